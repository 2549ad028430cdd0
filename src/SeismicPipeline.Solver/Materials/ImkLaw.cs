using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Both IMK laws, bilinear and peak-oriented (Ibarra, Medina and Krawinkler 2005; Lignos and Krawinkler 2011). An excursion that
/// dissipates Eᵢ deteriorates a quantity by β = (Eᵢ / (Λ·Fy − ΣE))^c: the unloading stiffness when the spring turns back,
/// and the side ahead when the force changes sign. Each rule is written for a step towards that side, mirrored to be positive.
/// </summary>
internal readonly struct ImkLaw : IScalarLaw
{
    private readonly double stiffness;
    private readonly ImkSide positive, negative;
    private readonly ImkDeterioration strength, postCapping, reloading, unloading;
    private readonly bool peakOriented;

    public ImkLaw(ImkBilinear material)
    {
        (stiffness, strength, postCapping, unloading) = (material.Stiffness, material.Strength, material.PostCapping, material.Unloading);
        (positive, negative) = (new ImkSide(material.Positive, stiffness), new ImkSide(material.Negative, stiffness));
    }

    public ImkLaw(ImkPeakOriented material)
        : this(new ImkBilinear(
            material.Stiffness, material.Positive, material.Negative, material.Strength, material.PostCapping, material.Unloading)) =>
        (reloading, peakOriented) = (material.Reloading, true);

    public static int StateSize => Unsafe.SizeOf<State>() / sizeof(double);

    public double InitialStiffness => stiffness;

    public double LinearRange => 0;

    public void Initialise(Span<double> state) =>
        MemoryMarshal.Cast<double, State>(state)[0] = new State { Unloading = stiffness, Positive = positive, Negative = negative };

    [MethodImpl(Jit.Hot)]
    public Branch ChangeBranch(Span<double> state, SpringPoint from, double strain)
    {
        ref var s = ref MemoryMarshal.Cast<double, State>(state)[0];
        bool up = strain > from.Strain;
        double sign = up ? 1 : -1;
        ref ImkSide ahead = ref up ? ref s.Positive : ref s.Negative;
        ref ImkSide behind = ref up ? ref s.Negative : ref s.Positive;
        double x0 = sign * from.Strain, y0 = sign * from.Stress, x = sign * strain;

        if (s.Heading == -sign && y0 < 0 && s.Yielding != 0)
        {
            TurnBack(ref behind, -x0, -y0, from, ref s);
        }

        double elastic = y0 + s.Unloading * (x - x0);
        if (y0 <= 0 && elastic > 0 && s.HasYielded != 0 && s.Fractured == 0)
        {
            ahead.Start = x0 - y0 / s.Unloading;
            Deteriorate(ref ahead, up ? positive : negative, from.Work, ref s);
        }

        if (x >= ahead.Ultimate)
        {
            Fracture(ref ahead, ref behind, ref s);
        }

        var bound = elastic <= 0 ? new Branch(0, 0, Branch.Endless)
            : peakOriented && s.HasYielded != 0 && x < ahead.Target ? ahead.Reloading(x, stiffness)
            : ahead.Backbone(x, stiffness);
        if (elastic > 0 && bound.Stress <= 0 && s.Fractured == 0)
        {
            s.Failed = 1;
        }

        var branch = s.Failed != 0 ? new Branch(0, 0, Branch.Endless) : bound.Limit(x, elastic, s.Unloading);
        s.Yielding = branch.Stress < elastic ? 1 : 0;
        s.HasYielded = Math.Max(s.HasYielded, s.Yielding);
        s.Heading = sign;
        return new(sign * branch.Stress, branch.Slope, sign * Math.Min(branch.End, ahead.Ultimate));
    }

    private void TurnBack(ref ImkSide side, double deformation, double force, SpringPoint from, ref State s)
    {
        (side.Target, side.TurnDeformation, side.TurnForce) = (Math.Max(side.Target, deformation), deformation, force);
        double dissipated = from.Work - 0.5 * force * force / s.Unloading;
        s.Unloading *= 1 - Beta(unloading, dissipated - s.WorkAtCrossing, dissipated, ref s);

        // Once a bilinear spring has been down to its residual strength, it unloads with half its first stiffness for good.
        if (!peakOriented && (s.Softened != 0 || (from.Tangent == 0 && force <= side.Residual)))
        {
            (s.Softened, s.Unloading) = (1, stiffness / 2);
        }
    }

    // Past its ultimate deformation a peak-oriented spring carries nothing. A bilinear one keeps the other side's residual strength.
    private void Fracture(ref ImkSide broken, ref ImkSide other, ref State s)
    {
        (broken.CapIntercept, broken.CapSlope, broken.Residual, broken.Ultimate) = (0, 0, 0, Branch.Endless);
        (other.CapIntercept, other.CapSlope) = (0, 0);
        (s.Fractured, s.Softened, s.Unloading) = (1, 1, stiffness / 2);
        s.Failed = peakOriented ? 1 : s.Failed;
    }

    // The excursion is counted up to the last step before the force changed sign.
    private void Deteriorate(ref ImkSide side, in ImkSide intact, double work, ref State s)
    {
        double excursion = work - s.WorkAtCrossing;
        s.WorkAtCrossing = work;
        double kept = 1 - side.Rate * Beta(strength, excursion, work, ref s);
        side.YieldStrength *= kept;
        side.Hardening *= kept;
        side.CapIntercept *= 1 - side.Rate * Beta(postCapping, excursion, work, ref s);
        side.Target *= 1 + side.Rate * Beta(reloading, excursion, work, ref s);
        if (!peakOriented)
        {
            // The post-capping line flattens as the yield strength comes down to the residual.
            side.YieldStrength = Math.Max(side.YieldStrength, side.Residual);
            double margin = intact.YieldStrength - side.Residual;
            side.CapSlope = intact.CapSlope * (margin > 0 ? (side.YieldStrength - side.Residual) / margin : 1);
            side.KeepAboveResidual(side.Start + side.Residual / s.Unloading, stiffness);
        }
    }

    private double Beta(ImkDeterioration mode, double excursion, double dissipated, ref State s)
    {
        if (mode.Capacity == 0 || excursion <= 0)
        {
            return 0;
        }

        // The spring fails once an excursion takes all the capacity that is left.
        double left = mode.Capacity * positive.YieldStrength - dissipated;
        if (excursion >= left)
        {
            s.Failed = 1;
            return 0;
        }

        return Math.Pow(excursion / left, mode.Exponent);
    }

    private struct State
    {
        public double Heading, Unloading, WorkAtCrossing;

        // Flags, as 0 or 1.
        public double Yielding, HasYielded, Softened, Fractured, Failed;
        public ImkSide Positive, Negative;
    }
}
