namespace SeismicPipeline.Solver;

/// <summary>Three points of a backbone on one side, as magnitudes.</summary>
public sealed record TrilinearBackbone(double Stress1, double Strain1, double Stress2, double Strain2, double Stress3, double Strain3)
{
    internal string? Fault =>
        !(Strain1 > 0 && Strain2 > Strain1 && Strain3 > Strain2 && double.IsFinite(Strain3))
            ? $"strains {Strain1:G6}, {Strain2:G6}, {Strain3:G6} do not rise from zero. Give three strains, each larger than the one before."
        : !(Stress1 > 0 && Stress2 >= 0 && Stress3 >= 0 && double.IsFinite(Stress1 + Stress2 + Stress3))
            ? $"stresses are {Stress1:G6}, {Stress2:G6}, {Stress3:G6}. Give them as magnitudes, the first above zero."
        : null;
}

/// <summary>A trilinear, peak-oriented law with pinching, damage and degrading unloading (OpenSees's Hysteretic).</summary>
public sealed record Hysteretic(
    TrilinearBackbone Positive, TrilinearBackbone Negative, double PinchStrain = 1, double PinchStress = 1,
    double DuctilityDamage = 0, double EnergyDamage = 0, double UnloadingExponent = 0) : Material
{
    internal override string? Fault =>
        Positive.Fault is { } positive ? "the positive backbone's " + positive
        : Negative.Fault is { } negative ? "the negative backbone's " + negative
        : !(PinchStrain is >= 0 and <= 1 && PinchStress is >= 0 and <= 1)
            ? $"the pinching factors are {PinchStrain:G6} and {PinchStress:G6}. Give each from 0 to 1; 1 and 1 is no pinching."
        : !(DuctilityDamage >= 0 && EnergyDamage >= 0 && UnloadingExponent >= 0)
            ? "a damage factor or the unloading exponent is negative. Give 0 to switch it off."
        : null;

    internal override Law Law => BranchingLaw<HystereticLaw>.Of(new(this));
}
