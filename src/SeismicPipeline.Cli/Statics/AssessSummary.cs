using SeismicPipeline.Assessment;
using SeismicPipeline.Results;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

/// <summary>The tables of one model's static methods, for the terminal. A figure outside its method's limits is marked where it stands.</summary>
internal static class AssessSummary
{
    public static void Print(AssessTables tables)
    {
        foreach (var forces in tables.LateralForce.GroupBy(row => row.Direction))
        {
            PrintLateralForces(tables, [.. forces]);
            PrintModal(tables, forces.Key);
        }

        PrintPlan(tables);
        PrintChecks(tables);
        Section(
            $"N2 target displacement ({N2Method.Clause})",
            ["curve", "m* (t)", "gamma", "first T* (s)", "first roof (m)", "T* (s)", "roof (m)", "base shear (kN)", "largest drift", "status"],
            tables.N2,
            row =>
            [
                Curve(row.Pattern, row.Sense, row.Direction), row.Mass, row.Gamma, row.FirstPeriod, row.FirstTarget,
                row.Period, row.TargetDisplacement, row.BaseShear, row.MaxIdr, row.Status,
            ]);
        Section(
            $"Overstrength and period-based ductility ({PushoverDuctility.Clause})",
            ["curve", "peak (kN)", "design (kN)", "overstrength", "yield (m)", "ultimate (m)", "ductility", "status"],
            tables.Overstrength,
            row =>
            [
                Curve(row.Pattern, row.Sense, row.Direction), row.PeakShear, row.DesignShear, row.Overstrength,
                row.YieldDisplacement, row.UltimateDisplacement, row.Ductility, row.Status,
            ]);
    }

    private static void PrintLateralForces(AssessTables tables, List<LateralForceRow> forces)
    {
        var first = forces[0];
        var response = Response(tables, LinearResult.LateralForce, first.Direction, first.Direction);
        Section(
            $"Lateral force method, {first.Direction} ({first.Clause}){Mark(first.Status)}\n"
                + $"T1 {first.Period:G3} s, Sd {first.Acceleration:G3} m/s2, mass {forces.Sum(row => row.Mass):F1} t, "
                + $"lambda {first.Lambda:G3}: base shear {first.BaseShear:F1} kN",
            ["storey", "force (kN)", "shear (kN)", "displacement (m)", "drift"],
            forces.Zip(response),
            row => [row.First.Storey, row.First.Force, row.Second.Shear, row.Second.Displacement, row.Second.Idr]);
    }

    private static void PrintModal(AssessTables tables, string direction)
    {
        var modes = tables.Modal.FindAll(row => row.Direction == direction);
        var cqc = Response(tables, LinearResult.Cqc, direction, direction);
        var srss = Response(tables, LinearResult.Srss, direction, direction);
        Section(
            $"Modal response spectrum, {direction} ({modes[0].Clause}){Mark(cqc[0].Status)}\n"
                + $"{modes.Count} modes with {100 * modes[^1].CumulativeMassRatio:F1} % of the mass; those with 1 % or more:",
            ["mode", "period (s)", "effective mass (t)", "of the mass (%)", "Sd (m/s2)", "base shear (kN)"],
            modes.Where(row => row.MassRatio >= 0.01),
            row => [row.Mode, row.Period, row.EffectiveMass, 100 * row.MassRatio, row.Acceleration, row.BaseShear]);
        Section(
            $"Combined mode by mode, {direction}" + (srss[0].Status == cqc[0].Status ? "" : " (SRSS is outside its limits)"),
            ["storey", "CQC shear (kN)", "CQC displacement (m)", "CQC drift", "SRSS shear (kN)", "SRSS drift"],
            cqc.Zip(srss),
            row => [row.First.Storey, row.First.Shear, row.First.Displacement, row.First.Idr, row.Second.Shear, row.Second.Idr]);
    }

    private static void PrintPlan(AssessTables tables)
    {
        var x = Response(tables, LinearResult.Cqc, LinearRows.BothComponents, "x");
        Section(
            $"CQC of both components, 100/30 (EN 1998-1 4.3.3.5.1){Mark(x.FirstOrDefault()?.Status)}\n"
                + "Accidental torsion is only what the model's masses give.",
            ["storey", "shear x (kN)", "shear y (kN)", "drift x", "drift y", "rotation (rad)"],
            x.Zip(Response(tables, LinearResult.Cqc, LinearRows.BothComponents, "y")),
            row => [row.First.Storey, row.First.Shear, row.Second.Shear, row.First.Idr, row.Second.Idr, row.First.Rotation]);
        Section(
            $"Centres of mass and stiffness, and torsional radii, in m ({FloorPlan.Clause})",
            ["floor", "mass x", "mass y", "stiffness x", "stiffness y", "rx", "ry", "ls"],
            tables.Plans,
            row =>
            [
                row.Storey, Mm(row.MassX), Mm(row.MassY), Mm(row.StiffnessX), Mm(row.StiffnessY),
                row.TorsionalRadiusX, row.TorsionalRadiusY, row.GyrationRadius,
            ]);
        Section(
            $"Walls' shares of the base shear, in % ({WallShares.Clause})",
            ["forces", "wall", "stiffness method", "spatial model", "status"],
            tables.Shares.Where(row => row.Storey == 1),
            row => [row.Direction, row.Wall, Percent(row.SimplifiedShare), Percent(row.SpatialShare), row.Status]);
    }

    // Of each check, the storey that fares worst.
    private static void PrintChecks(AssessTables tables) => Section(
        "Checks, each at its worst storey",
        ["check", "method", "direction", "storey", "value", "limit", "verdict", "clause", "note"],
        tables.Checks.GroupBy(row => (row.Check, row.Method, row.Direction)).Select(rows => rows.MaxBy(row => (
            row.Verdict switch { Check.Fail => 2, Check.Flag => 1, _ => 0 },
            row.Check is "theta" or "damage_limitation" or "eccentricity" ? row.Value / row.Limit : row.Limit / row.Value))!)
            .OrderBy(row => row.Check, StringComparer.Ordinal),
        row =>
        [
            row.Check, row.Method, row.Direction, row.Storey, row.Value, row.Limit, row.Verdict, row.Clause,
            row.Status == MethodStatus.Ok ? row.Note : "The method is outside its limits.",
        ]);

    private static void Section<TRow>(string title, string[] header, IEnumerable<TRow> rows, Func<TRow, IReadOnlyList<object?>> cells)
    {
        if (rows.Select(cells).ToList() is [_, ..] lines)
        {
            Terminal.Result("\n" + title);
            Terminal.Table(header, lines);
        }
    }

    private static List<StaticStoreyRow> Response(AssessTables tables, string method, string excitation, string direction) =>
        tables.Storeys.FindAll(row => (row.Method, row.Excitation, row.Direction, row.Point) == (method, excitation, direction, null));

    private static string Mark(string? status) => status == MethodStatus.OutsideLimits ? ": OUTSIDE ITS LIMITS" : "";

    private static string Curve(string pattern, string sense, string direction) => $"{pattern} {(sense == "negative" ? '-' : '+')}{direction}";

    private static double Mm(double metres) => Math.Round(metres, 3) + 0.0;

    private static double? Percent(double? share) => share is { } value ? Math.Round(100 * value, 1) + 0.0 : null;
}
