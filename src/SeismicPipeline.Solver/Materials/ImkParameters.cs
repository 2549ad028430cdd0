namespace SeismicPipeline.Solver;

/// <summary>One side of an Ibarra-Medina-Krawinkler backbone, as magnitudes, with its rate of deterioration D.</summary>
public sealed record ImkBackbone(
    double PlasticDeformation, double PostCappingDeformation, double UltimateDeformation, double YieldStrength, double CappingRatio,
    double ResidualRatio, double DeteriorationRate = 1)
{
    /// <summary>What is wrong with the parameters of either IMK law, or null.</summary>
    internal static string? Fault(double stiffness, ImkBackbone positive, ImkBackbone negative, params ImkDeterioration[] modes) =>
        !(stiffness > 0 && double.IsFinite(stiffness)) ? $"the stiffness is {stiffness:G6}. Give one above zero."
        : positive.Fault(stiffness) is { } first ? "on the positive side " + first
        : negative.Fault(stiffness) is { } second ? "on the negative side " + second
        : modes.Any(mode => !(mode.Capacity == 0 || (mode.Capacity > 0 && mode.Exponent > 0)))
            ? "a mode of deterioration has a negative capacity, or an exponent that is not above zero. Give a capacity of 0 to switch a mode off."
        : null;

    private string? Fault(double stiffness) =>
        !(PlasticDeformation > 0 && PostCappingDeformation > 0 && UltimateDeformation > 0 && YieldStrength > 0)
            ? "a deformation or the yield strength is not above zero. Give them as magnitudes."
        : !(CappingRatio > 0 && (CappingRatio - 1) * YieldStrength < stiffness * PlasticDeformation)
            ? $"the capping ratio {CappingRatio:G6} is not above zero, or makes hardening stiffer than the elastic branch. "
                + "Give capping over yield strength, such as 1.1."
        : !(ResidualRatio >= 0 && ResidualRatio <= Math.Min(1, CappingRatio))
            ? $"the residual ratio is {ResidualRatio:G6}. Give a fraction of the yield strength, from 0 to 1 and not above the capping ratio."
        : DeteriorationRate is not (>= 0 and <= 1) ? $"the rate of deterioration is {DeteriorationRate:G6}. Give one from 0 to 1."
        : null;
}

/// <summary>One mode of cyclic deterioration: its energy capacity Λ, as a deformation (0 switches it off), and its exponent c.</summary>
public readonly record struct ImkDeterioration(double Capacity, double Exponent);
