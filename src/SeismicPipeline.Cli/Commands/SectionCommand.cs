using System.CommandLine;
using SeismicPipeline.Assessment;
using SeismicPipeline.Models;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;
using SeismicPipeline.Solver;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

internal sealed class SectionCommand : Command
{
    private readonly ModelArgument model;
    private readonly KeyOptions keys;
    private readonly TableOutput output;

    public SectionCommand()
        : base("section", "Gives a fibre section's moment-curvature curve, N-M interaction and curvature ductility.")
    {
        model = new ModelArgument(this);
        keys = new KeyOptions(this,
        [
            ("--wall", "The base of this wall. By default the model's only wall."),
            ("--section", "A section by its name, such as wall/2."),
            ("--element", "The foot of the member with this number."),
            ("--axial", "The axial load, compression positive. By default the member's under gravity."),
            ("--angle", "Where the compressed side lies, in degrees from local y towards local z; several with commas. By default each side in turn."),
            ("--steel-class", "The reinforcement's class: B or C (the default)."),
            ("--steel-strain", "The steel's ultimate strain. By default 0.05 in class B and 0.075 in class C."),
            ("--concrete-strain", "The concrete's ultimate strain, if less than its law's."),
            ("--q0", "The basic behaviour factor, for the required ductility. Or give --system and --ductility."),
            .. KeyOptions.Behaviour,
            ("--tc", "The spectrum's corner period TC, for the required ductility."),
            ("--period", "T1, for the required ductility. By default the model's."),
        ]);
        output = new TableOutput(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var map = keys.Map(parsed, BehaviourKeys.Keys, "angle");
        var steel = map["steel_class"]?.Choice<SteelClass>() ?? SteelClass.C;
        var limits = new StrainLimits(
            map["concrete_strain"]?.Number(0.001, 0.1), map["steel_strain"]?.Number(0.003, 0.25) ?? CurvatureDemand.UltimateStrain(steel));
        output.Check(parsed);

        var loaded = model.Load(parsed);
        var prepared = new Lazy<PreparedModel>(loaded.Prepare);
        var choice = SectionChoice.Of(loaded, map);
        double axial = map["axial"]?.Quantity(Dimension.Force) ?? (choice.Element is int element
            ? -prepared.Value.GravityAxialForce(element)
            : throw new InputException(
                new Place("--axial"), $"no member has the section {choice.Name}, so gravity gives it no load.",
                "Give `--axial`, even if it is 0."));
        var demand = Demand(map, steel, prepared);
        var tables = new SectionTables(choice.Name, choice.Section, axial, map["axial"]?.Place ?? new Place(loaded.File), limits, demand);
        foreach (double angle in map["angle"]?.List().Select(item => item.Number(-360, 360)).Distinct()
            ?? (loaded.Model.IsSpatial ? [0, 90, 180, 270] : [0, 180]))
        {
            tables.Add(angle);
        }

        string source = map.Has("axial") ? "" : $", the gravity load of element {choice.Element}";
        Terminal.Result($"Section {choice.Name} under {axial:F1} kN of compression{source}");
        tables.Ductility.ForEach(row => Print(tables, row, demand));
        output.Write(
            parsed, tables.Files,
            () => [StaticCharts.MomentCurvature(tables.Curve, tables.Points), StaticCharts.Interaction(tables.Interaction, axial)]);
        return ExitCode.Done;
    }

    private static CurvatureDemand? Demand(YamlMap map, SteelClass steel, Lazy<PreparedModel> model)
    {
        map.AtMostOneOf("q0", "ductility");
        var behaviour = BehaviourKeys.Read(map);
        if ((map["q0"] ?? map["ductility"]) is not { } source)
        {
            return (map["tc"] ?? map["period"]) is { } idle
                ? throw idle.Error("the required ductility needs a behaviour factor.", "Add `--q0`, or `--system` and `--ductility`.")
                : null;
        }

        double corner = map["tc"]?.Positive(Dimension.Time)
            ?? throw source.Error("the required ductility depends on T1 and TC.", "Add `--tc`, the spectrum's corner period.");

        // The shorter of the directions' periods asks for more ductility.
        double ModelPeriod(ModalBasis basis) => basis.Directions.Min(direction => basis.Fundamental(direction).Period);
        double period = map["period"]?.Positive(Dimension.Time) ?? ModelPeriod(ModalBasis.Of(model.Value));
        return new CurvatureDemand(map["q0"]?.Number(1, 10) ?? behaviour.Basic(model.Value.Levels.Count), period, corner, steel);
    }

    private static void Print(SectionTables tables, CurvatureDuctilityRow result, CurvatureDemand? demand)
    {
        Terminal.Result($"\nMoment-curvature at {result.Angle:G4} degrees ({MomentCurvature.Clause}){(result.Note is null ? "" : ": OUTSIDE ITS LIMITS")}");
        Terminal.Table(
            ["point", "curvature (1/m)", "moment (kNm)", "governed by"],
            tables.Points.Where(row => row.Angle == result.Angle)
                .Select(IReadOnlyList<object?> (row) => [row.Point, row.Curvature, Rounded(row.Moment), row.GovernedBy]));
        string required = demand is null
            ? ""
            : $"; {demand.Ductility:G3} required for q0 {demand.BasicFactor:G3}, T1 {demand.Period:G3} s and class {demand.Steel} steel "
            + $"({CurvatureDemand.Clause}): {result.Verdict ?? "no verdict"}";
        Terminal.Result($"Curvature ductility {(result.Available is { } available ? $"{available:G3}" : "none")}{required}");
        if (tables.Interaction.FindAll(row => row.Angle == result.Angle && row.Point is not null) is [_, ..] named)
        {
            Terminal.Result($"\nInteraction at {result.Angle:G4} degrees ({InteractionCurve.Clause})");
            Terminal.Table(
                ["point", "axial (kN)", "moment (kNm)"],
                named.Select(IReadOnlyList<object?> (row) => [row.Point, row.Axial, Rounded(row.Moment)]));
        }

        if (result.Note is { } caveat)
        {
            Terminal.Warning($"at {result.Angle:G4} degrees: {caveat}");
        }
    }

    // A symmetric section's zero moment comes out as rounding noise.
    private static double Rounded(double moment) => Math.Round(moment, 6) + 0.0;
}
