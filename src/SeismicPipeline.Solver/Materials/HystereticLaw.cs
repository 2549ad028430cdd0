using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// The rules of <see cref="Hysteretic"/>. The spring unloads to zero stress with the stiffness K₀·μ^−β, reloads through a
/// pinching point towards the furthest point reached on the other side, and follows the backbone from there. Damage moves
/// that target outwards. Each rule is written once, for a step towards the side "ahead", mirrored so that it is positive.
/// </summary>
internal readonly struct HystereticLaw(Hysteretic material) : IScalarLaw
{
    private readonly Side positive = new(material.Positive);
    private readonly Side negative = new(material.Negative);
    private readonly double pinchStrain = material.PinchStrain, pinchStress = material.PinchStress;
    private readonly double ductilityDamage = material.DuctilityDamage, energyDamage = material.EnergyDamage;
    private readonly double unloadingExponent = material.UnloadingExponent;

    public static int StateSize => Unsafe.SizeOf<State>() / sizeof(double);

    public double InitialStiffness => positive.Stiffness;

    /// <summary>Damage remembers even elastic peaks, and unequal stiffnesses put a kink at zero.</summary>
    public double LinearRange =>
        ductilityDamage == 0 && energyDamage == 0 && Math.Abs(negative.Stiffness / positive.Stiffness - 1) < 1e-12
            ? Math.Min(positive.YieldStrain, negative.YieldStrain)
            : 0;

    public void Initialise(Span<double> state)
    {
    }

    [MethodImpl(Jit.Hot)]
    public Branch ChangeBranch(Span<double> state, SpringPoint from, double strain)
    {
        ref var s = ref MemoryMarshal.Cast<double, State>(state)[0];
        bool up = strain > from.Strain;
        double sign = up ? 1 : -1;
        ref readonly Side ahead = ref up ? ref positive : ref negative;
        ref readonly Side behind = ref up ? ref negative : ref positive;
        ref History front = ref up ? ref s.Positive : ref s.Negative;
        ref History back = ref up ? ref s.Negative : ref s.Positive;
        double x0 = sign * from.Strain, y0 = sign * from.Stress, x = sign * strain;

        back.Target = Math.Max(back.Target, -x0);
        double unloading = UnloadingStiffness(behind, back.Target);
        if (s.Heading == -sign && y0 <= 0)
        {
            front.Start = Math.Max(x0 - y0 / unloading, back.Target >= behind.Exhausted ? -behind.Exhausted : double.MinValue);
            if (back.Target > behind.YieldStrain)
            {
                double dissipated = from.Work - 0.5 * y0 * y0 / unloading;
                front.Target *= 1 + ductilityDamage * (back.Target / behind.YieldStrain - 1)
                    + energyDamage * dissipated / (positive.Area + negative.Area);
            }
        }

        front.Target = Math.Max(front.Target, ahead.YieldStrain);
        Branch branch;
        if (x < front.Start && y0 <= 0)
        {
            branch = new Branch(0, 0, front.Start).Limit(x, y0 + unloading * (x - x0), unloading);
        }
        else
        {
            double stiffness = UnloadingStiffness(ahead, front.Target);
            double elastic = x0 < front.Start && y0 <= 0 ? stiffness * (x - front.Start) : y0 + stiffness * (x - x0);
            branch = (x >= front.Target ? ahead.Backbone(x) : Reloading(ahead, front, stiffness, x)).Limit(x, elastic, stiffness);
        }

        s.Heading = sign;
        return new(sign * branch.Stress, branch.Slope, sign * branch.End);
    }

    private double UnloadingStiffness(in Side side, double target) =>
        unloadingExponent == 0 || target <= side.YieldStrain
            ? side.Stiffness
            : side.Stiffness * Math.Pow(target / side.YieldStrain, -unloadingExponent);

    /// <summary>
    /// The pinching point has the fraction PinchStress of the target's stress. It lies the fraction PinchStrain of the way
    /// from the start to where unloading from the target would reach that stress.
    /// </summary>
    private Branch Reloading(in Side side, History history, double stiffness, double x)
    {
        double targetStress = side.Backbone(history.Target).Stress;
        double pinched = pinchStress * targetStress;
        double pinch = history.Start + pinchStrain * (history.Target - (targetStress - pinched) / stiffness - history.Start);
        return x < pinch
            ? Branch.Between(history.Start, 0, pinch, pinched, x)
            : Branch.Between(pinch, pinched, history.Target, targetStress, x);
    }

    private readonly struct Side(TrilinearBackbone points)
    {
        private readonly double x1 = points.Strain1, x2 = points.Strain2, x3 = points.Strain3;
        private readonly double y1 = points.Stress1, y2 = points.Stress2, y3 = points.Stress3;

        public double YieldStrain => x1;

        public double Stiffness { get; } = points.Stress1 / points.Strain1;

        /// <summary>The strain at which the backbone is down to zero stress, if it ever is.</summary>
        public double Exhausted => y3 > 0 ? double.MaxValue : y2 > 0 ? x3 : x2;

        /// <summary>Under the backbone up to its third point: the reference for damage by energy.</summary>
        public double Area => 0.5 * (y1 * x1 + (y1 + y2) * (x2 - x1) + (y2 + y3) * (x3 - x2));

        /// <summary>Beyond the third point a rising backbone goes on rising, and a falling one keeps its last stress.</summary>
        public Branch Backbone(double x) =>
            x < x2 ? Branch.Between(x1, y1, x2, y2, x)
            : x < x3 || y3 > y2 ? Branch.Between(x2, y2, x3, y3, x)
            : new Branch(y3, 0, Branch.Endless);
    }

    /// <summary>What one side remembers, mirrored: the strain that reloading aims at, and the strain at which it leaves zero stress.</summary>
    private struct History
    {
        public double Target, Start;
    }

    private struct State
    {
        public double Heading;
        public History Positive, Negative;
    }
}
