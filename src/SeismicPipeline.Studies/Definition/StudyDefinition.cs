using SeismicPipeline.Assessment;
using SeismicPipeline.Models;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Studies;

/// <summary>A study file, read and checked as far as that can be done without its models and records. It opens no path itself.</summary>
internal sealed class StudyDefinition
{
    private static readonly string[] Keys =
    [
        "name", "model", "models", "records", "metadata", "processing", "select", "target", "scaling", "analysis", "excitation",
        "collapse_idr", "limits", "fragility", "solver", "spectra", "histories", "walls", "assess", "$schema",
    ];

    private readonly bool? walls;

    private StudyDefinition(YamlMap map, Func<YamlNode, (string Name, byte[] Bytes)> open)
    {
        Map = map;
        map.AtMostOneOf("model", "models");
        Models = map["models"] ?? map.Required("model", "Name a model file, as in `model: wall4.yaml`.");
        Name = map["name"]?.Text() ?? Path.GetFileNameWithoutExtension(map.Place.File);
        Analysis = map["analysis"] is { } analysis ? AnalysisSpec.Read(analysis) : new AnalysisSpec(AnalysisType.Suite, map.Place);
        Records = ReadRecords();
        Target = map["target"] is { } target ? TargetKeys.Read(target, open) : null;
        Selection = map["select"] is { } select ? SelectKeys.Read(select) : null;
        Scaling = ReadScaling(open);
        Excitation = map["excitation"] is { } excitation ? Excitation.Read(excitation) : Excitation.Default;
        Solver = map["solver"] is { } solver ? SolverKeys.Read(solver) : new TimeHistorySettings();
        Solver = Solver with { CollapseDrift = map["collapse_idr"]?.Ratio() ?? Solver.CollapseDrift };
        Limits = [.. map["limits"]?.Entries().Select(Limit.Read) ?? []];
        Fragility = map["fragility"] is { } fragility ? FragilityKeys.Read(fragility, open) : FragilitySpec.Default;
        Spectra = SpectraSpec.Read(map["spectra"], Target?.Damping ?? ResponseSpectrum.StandardDamping);
        Histories = map["histories"]?.Flag() ?? false;
        walls = map["walls"]?.Flag();
        Assess = map["assess"] is { } assess ? AssessSpec.Read(assess) : null;
        Levels = Analysis.Search is null ? [.. Enumerable.Range(1, Math.Max(1, Analysis.Stripes.Count))] : [];
        CheckTogether();
        Warnings.AddRange(IdleKeys.Of(this));
    }

    public YamlMap Map { get; }

    public string Name { get; }

    /// <summary>The value of <c>model</c> or <c>models</c>, which only the user's machine can follow.</summary>
    public YamlNode Models { get; }

    public IReadOnlyList<RecordEntry> Records { get; }

    public TargetSpectrum? Target { get; }

    /// <summary>Where the analysis sets the intensity itself, only FEMA P695 and the selection use it.</summary>
    public ScalingSpec Scaling { get; }

    public SelectionSpec? Selection { get; }

    public AnalysisSpec Analysis { get; }

    /// <summary>The levels that are known beforehand, from 1.</summary>
    public IReadOnlyList<int> Levels { get; }

    public Excitation Excitation { get; }

    public TimeHistorySettings Solver { get; }

    public IReadOnlyList<Limit> Limits { get; }

    public FragilitySpec Fragility { get; }

    public SpectraSpec Spectra { get; }

    public bool Histories { get; }

    public AssessSpec? Assess { get; }

    public List<string> Warnings { get; } = [];

    /// <param name="root">The file's content.</param>
    /// <param name="open">Gives a table that the study names.</param>
    public static StudyDefinition Read(YamlNode root, Func<YamlNode, (string Name, byte[] Bytes)> open) =>
        root.IsMap && (root.Peek("storeys") ?? root.Peek("nodes")) is not null && (root.Peek("model") ?? root.Peek("models")) is null
            ? throw root.Error("this is a model file, not a study.", "Give a study that names it as its `model`. `seismic init` writes one.")
            : new(root.Map(Keys), open);

    public TimeHistorySettings SettingsFor(PackagedModel model) =>
        Solver with { RecordWalls = walls ?? (model.Spatial || Limits.Any(limit => limit.IsAtWallBase)) };

    public IntensityMeasure MeasureFor(double firstPeriod) => Analysis.Measure with
    {
        Period = Analysis.Measure.Period > 0 ? Analysis.Measure.Period
            : Scaling is { Method: ScalingMethod.P695, Period: { } period } ? period
            : firstPeriod,
    };

    /// <summary>Only a suite is held against the code's rules, so the other analyses use the target only to select and scale.</summary>
    public SuiteScaling ScalingFor(BuildingPeriods building) =>
        new(
            Scaling,
            Analysis.Type == AnalysisType.Suite || Scaling.NeedsTarget || Selection is not null ? Target : null,
            building,
            Map["scaling"]?.Place ?? Map.Place);

    /// <summary>The next intensity of an IDA, or null when the curve is done.</summary>
    public double? NextIntensity(IReadOnlyCollection<FragilityRun> curve) =>
        Analysis.Search!.Next(curve, Limits.Select(limit => limit.State));

    private List<RecordEntry> ReadRecords()
    {
        var processing = Map["processing"] is { } keys ? ProcessingKeys.Read(keys) : null;
        var ofStripes = Analysis.Stripes.SelectMany(
            (stripe, i) => stripe.Records is { } own ? RecordEntry.ReadAll(own, processing, i + 1) : []);
        if (Analysis.Stripes.Count == 0 || Analysis.Stripes.Any(stripe => stripe.Records is null))
        {
            var shared = Map.Required("records", "Name a file, a folder, a glob or a zip, as in `records: peer/`.");
            return [.. RecordEntry.ReadAll(shared, processing, null), .. ofStripes];
        }

        return Map["records"] is { } idle
            ? throw idle.Error(
                "every level has records of its own, so these would not be run.", "Remove `records`, or add a level without its own.")
            : [.. ofStripes];
    }

    private ScalingSpec ReadScaling(Func<YamlNode, (string Name, byte[] Bytes)> open)
    {
        var scaling = Map["scaling"] is { } node ? ScalingKeys.Read(node, open) : ScalingSpec.AsRecorded;
        if (Analysis.SetsIntensity && Selection is { NeedsTarget: true } && Target is not null && !Map.Has("scaling"))
        {
            // Records that will be scaled anyway are to be chosen for their shape, not for their size as recorded.
            return new ScalingSpec(ScalingMethod.Sa) { Period = Analysis.Measure.Period > 0 ? Analysis.Measure.Period : null };
        }

        // Filters alone take no more from the scaling than its period and its limits on factors.
        bool selects = Selection is not null && (Selection.NeedsTarget || (scaling.Period ?? scaling.MinFactor ?? scaling.MaxFactor) is not null);
        if (!Analysis.SetsIntensity || selects || scaling.Method is ScalingMethod.None or ScalingMethod.P695)
        {
            return scaling;
        }

        Warnings.Add(
            $"{Map["scaling"]!.Place}: `scaling` is not used, since this analysis scales each record to its own levels of intensity.");
        return ScalingSpec.AsRecorded;
    }

    private void CheckTogether()
    {
        if (Analysis.SetsIntensity && Scaling.Method == ScalingMethod.P695
            && MeasureFor(0) != new IntensityMeasure(IntensityKind.Sa, Scaling.Period!.Value))
        {
            throw new InputException(
                Analysis.Place,
                "FEMA P695 measures intensity as the set's median Sa at the period under `scaling`.",
                "Remove the measure and its keys from `analysis`.");
        }

        if (Selection is not null && Records.Any(entry => entry.Stripe is not null))
        {
            throw Map["select"]!.Error(
                "`select` cannot choose among levels that have their own records.",
                "Choose each level's records beforehand with `seismic select`.");
        }

        if (Assess is not null && Target is null)
        {
            throw Map["assess"]!.Error("`assess` needs a `target`.", "Add one, such as `target: {code: EC8, type: 1, ground: C, ag: 0.85}`.");
        }

        if (walls == false && Limits.FirstOrDefault(limit => limit.IsAtWallBase) is { } strain)
        {
            throw new InputException(
                strain.Place,
                $"the limit `{strain.Name}` needs the walls' response, which `walls: false` leaves out.",
                "Remove one of the two.");
        }

        if (Analysis.Type != AnalysisType.Suite)
        {
            FragilityKeys.Check(Fragility, Analysis.Measure);
        }
    }
}
