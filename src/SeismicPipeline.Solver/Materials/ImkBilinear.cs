namespace SeismicPipeline.Solver;

/// <summary>The modified Ibarra-Medina-Krawinkler law with bilinear loops (OpenSees's IMKBilin).</summary>
public sealed record ImkBilinear(
    double Stiffness, ImkBackbone Positive, ImkBackbone Negative, ImkDeterioration Strength, ImkDeterioration PostCapping,
    ImkDeterioration Unloading) : Material
{
    internal override string? Fault => ImkBackbone.Fault(Stiffness, Positive, Negative, Strength, PostCapping, Unloading);

    internal override Law Law => BranchingLaw<ImkLaw>.Of(new(this));
}
