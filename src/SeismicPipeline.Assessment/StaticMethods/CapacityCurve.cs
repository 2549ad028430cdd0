using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment;

/// <summary>One pushover, read as a curve of straight pieces between its points.</summary>
/// <param name="Pattern">The name of the load pattern.</param>
internal sealed record CapacityCurve(string Pattern, PushoverSettings Settings, PushoverResult Result)
{
    public const string Clause = "EN 1998-1 4.3.3.4.2";

    /// <summary>The loss of strength that marks the ultimate displacement.</summary>
    public const double UltimateLoss = 0.2;

    public IReadOnlyList<PushoverPoint> Points => Result.Points;

    public PushoverPoint Peak => Points.MaxBy(point => point.BaseShear)!;

    public string Sense => Settings.Reversed ? "negative" : "positive";

    /// <summary>Such as "modal +x".</summary>
    public string Label => $"{Pattern} {(Settings.Reversed ? '-' : '+')}{Settings.Direction.Name()}";

    /// <summary>Where the base shear has fallen to 80 % of its peak; null if the curve ends before that.</summary>
    public double? UltimateDisplacement
    {
        get
        {
            var peak = Peak;
            double floor = (1 - UltimateLoss) * peak.BaseShear;
            return Points.Zip(Points.Skip(1))
                .Where(piece =>
                    piece.First.RoofDisplacement >= peak.RoofDisplacement && piece.First.BaseShear > floor && piece.Second.BaseShear <= floor)
                .Select(piece => (double?)double.Lerp(
                    piece.First.RoofDisplacement, piece.Second.RoofDisplacement,
                    (piece.First.BaseShear - floor) / (piece.First.BaseShear - piece.Second.BaseShear)))
                .FirstOrDefault();
        }
    }

    /// <summary>How far the curve can be used: to its ultimate displacement, or else to its end.</summary>
    public double Reach => UltimateDisplacement ?? Points[^1].RoofDisplacement;

    /// <summary>What happens at the <see cref="Reach"/>, to follow "the curve".</summary>
    public string Ending =>
        UltimateDisplacement is { } ultimate ? $"has lost 20 % of its strength at {ultimate:G4} m"
        : Result.End == PushoverEnd.Unconverged ? $"finds no equilibrium beyond {Reach:G4} m"
        : $"was stopped at {Reach:G4} m";

    /// <summary>Whether the push got under way at all.</summary>
    public bool HasStrength => Peak.BaseShear > 0 && Peak.RoofDisplacement > 0;

    /// <summary>Whether the user asked for a longer step than the default.</summary>
    public bool HasLongStep { get; init; }

    /// <summary>How far the floor forces pass beside the centres of mass, m.</summary>
    public double Offset { get; init; }

    public string? PeakCaveat => StepCaveat("its peak", Peak.RoofDisplacement);

    public string? OffsetCaveat => Offset > 0
        ? $"The forces along {Settings.Direction.Name()} act up to {Offset:G3} m beside the centre of mass, so the pushover twists the building "
            + "wrongly. List nodes at the centres of mass as `floors`, or none."
        : null;

    public static CapacityCurve Run(
        PreparedModel model, string pattern, IReadOnlyList<double> forces, Direction direction, bool reversed, PushoverRange range,
        CancellationToken cancellation)
    {
        var settings = new PushoverSettings(forces, range.StepFor(model), range.Limit(model))
        {
            Direction = direction,
            Reversed = reversed,
            StrengthLoss = range.StrengthLoss,
        };
        return new CapacityCurve(pattern, settings, model.Pushover(settings, cancellation))
        {
            HasLongStep = settings.Step > (range with { Step = null }).StepFor(model),
            Offset = FloorPlan.PushOffset(model, direction),
        };
    }

    /// <summary>A few long steps cut the curve's corners, and may pass over its peak altogether.</summary>
    public string? StepCaveat(string what, double displacement) => HasLongStep && HasStrength && displacement < 9.5 * Settings.Step
        ? $"The curve {Label} reaches {what} in fewer than 10 steps of {Settings.Step:G4} m, too few to trust. Give a shorter step."
        : null;

    /// <summary>At a roof displacement above zero and within the curve.</summary>
    public PushoverPoint At(double displacement)
    {
        int next = 1;
        while (next < Points.Count - 1 && Points[next].RoofDisplacement < displacement)
        {
            next++;
        }

        var (a, b) = (Points[next - 1], Points[next]);
        double share = (displacement - a.RoofDisplacement) / (b.RoofDisplacement - a.RoofDisplacement);
        return new PushoverPoint(
            displacement, double.Lerp(a.BaseShear, b.BaseShear, share), [.. a.Drift.Zip(b.Drift, (x, y) => double.Lerp(x, y, share))]);
    }

    /// <summary>The area under the curve and its largest base shear, up to a roof displacement.</summary>
    public (double Energy, double Strength) UpTo(double displacement)
    {
        List<PushoverPoint> part = [.. Points.TakeWhile(point => point.RoofDisplacement < displacement), At(displacement)];
        return (
            part.Zip(part.Skip(1), (a, b) => 0.5 * (a.BaseShear + b.BaseShear) * (b.RoofDisplacement - a.RoofDisplacement)).Sum(),
            part.Max(point => point.BaseShear));
    }
}
