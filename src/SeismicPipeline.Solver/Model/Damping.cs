namespace SeismicPipeline.Solver;

/// <summary>Rayleigh damping, given by its coefficients or by ratios at two modes.</summary>
public abstract record Damping
{
    private protected Damping()
    {
    }
}

/// <summary>C = Mass·M + Current·K + Initial·K0 + Committed·K(last step). K0 has no P-Δ term.</summary>
public sealed record RayleighCoefficients(double Mass = 0, double Current = 0, double Initial = 0, double Committed = 0) : Damping;

/// <summary>Damping ratios at two modes, counted from 1 and taken after gravity.</summary>
public sealed record RayleighRatios(
    int FirstMode, double FirstRatio, int SecondMode, double SecondRatio, DampingStiffness Stiffness = DampingStiffness.Committed) : Damping;

public enum DampingStiffness
{
    Committed,
    Initial,
    Current,
}
