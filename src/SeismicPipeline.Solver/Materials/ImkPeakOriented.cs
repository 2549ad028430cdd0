namespace SeismicPipeline.Solver;

/// <summary>The modified Ibarra-Medina-Krawinkler law with peak-oriented loops (OpenSees's IMKPeakOriented).</summary>
public sealed record ImkPeakOriented(
    double Stiffness, ImkBackbone Positive, ImkBackbone Negative, ImkDeterioration Strength, ImkDeterioration PostCapping,
    ImkDeterioration Reloading, ImkDeterioration Unloading) : Material
{
    internal override string? Fault => ImkBackbone.Fault(Stiffness, Positive, Negative, Strength, PostCapping, Reloading, Unloading);

    internal override Law Law => BranchingLaw<ImkLaw>.Of(new(this));
}
