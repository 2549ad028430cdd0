using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment;

/// <summary>Ω = Vmax / V and the period-based ductility of one curve.</summary>
internal sealed record Overstrength(CapacityCurve Curve, double DesignShear, PushoverDuctility Ductility, string? Caveat)
{
    public double Factor => Curve.Peak.BaseShear / DesignShear;
}

/// <summary>Every pattern pushed both ways in each direction, with its N2 target and its FEMA P695 factors.</summary>
internal sealed class PushoverAssessment
{
    private static readonly bool[] Senses = [false, true];

    public PushoverAssessment(ModalBasis basis, LinearAssessment linear, StaticSettings settings, CancellationToken cancellation)
    {
        var model = basis.Model;
        var masses = settings.Masses ?? [.. model.Levels.Select(level => level.Mass)];
        string? torsion = linear.Plans.Any(plan => plan is not null && Math.Min(plan.TorsionalRadius.X, plan.TorsionalRadius.Y) < plan.Gyration)
            ? "The building is torsionally flexible, so a pushover may underestimate the displacements of its stiff side (EN 1998-1 4.3.3.4.2.7)."
            : null;
        IReadOnlyList<double> Shape(Direction direction) => settings.Shape ?? basis.Shape(direction);

        var pushes = (
            from direction in basis.Directions
            from pattern in settings.Patterns
            from reversed in Senses
            let forces = pattern.Forces(model.Levels, masses, () => Shape(direction))
            select (Direction: direction, Pattern: pattern, Reversed: reversed, Forces: forces)).ToList();
        var curves = new CapacityCurve[pushes.Count];
        Parallel.For(0, pushes.Count, new ParallelOptions { MaxDegreeOfParallelism = settings.Threads, CancellationToken = cancellation }, i =>
            curves[i] = CapacityCurve.Run(
                model, pushes[i].Pattern.Name, pushes[i].Forces, pushes[i].Direction, pushes[i].Reversed, settings.Range, cancellation));
        Curves = [.. curves];

        foreach (var ((direction, pattern, _, forces), curve) in pushes.Zip(curves).Where(push => push.Second.HasStrength))
        {
            var system = pattern.Given is not null && settings.Shape is { } given
                ? EquivalentSystem.Of(masses, given)
                : EquivalentSystem.OfForces(masses, forces);
            var n2 = N2Method.Solve(curve, system, linear.Action.Spectrum);
            Targets.Add(n2 with { Caveat = Remarks.Join(n2.Caveat, torsion, curve.OffsetCaveat) });
            Checks.Add(ReachCheck(n2));

            // FEMA P695 pushes in the modal pattern. Another stands in only where that one is not asked for.
            if (pattern == PushPattern.Modal || !settings.Patterns.Contains(PushPattern.Modal))
            {
                var design = linear.Forces[(int)direction];
                var ductility = PushoverDuctility.Of(
                    curve, masses, Shape(direction), Math.Max(settings.Period ?? 0, basis.Fundamental(direction).Period));
                string? caveat = Remarks.Join(ductility.Caveat, curve.PeakCaveat, settings.DesignShear is null ? design.Caveat : null);
                Overstrengths.Add(new Overstrength(curve, settings.DesignShear ?? design.BaseShear, ductility, caveat));
            }
        }
    }

    public List<CapacityCurve> Curves { get; }

    public List<N2Result> Targets { get; } = [];

    public List<Overstrength> Overstrengths { get; } = [];

    public List<Check> Checks { get; } = [];

    // Only a loss of strength fails the building. A curve that was stopped, or lost its equilibrium, leaves the question open.
    private static Check ReachCheck(N2Result n2)
    {
        var curve = n2.Curve;
        double ratio = curve.Reach / n2.Iterated.Target;
        string verdict = ratio >= 1.5 ? Check.Pass : ratio < 1 && curve.UltimateDisplacement is not null ? Check.Fail : Check.Flag;
        return new Check(
            "curve_over_target", curve.Settings.Direction, null, ratio, 1.5, verdict, "EN 1998-1 4.3.3.4.2.3(1)", $"The curve {curve.Label} {curve.Ending}.")
        {
            Method = "n2_" + curve.Pattern,
        };
    }
}
