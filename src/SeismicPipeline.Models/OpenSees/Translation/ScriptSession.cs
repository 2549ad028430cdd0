using SeismicPipeline.Motions;

namespace SeismicPipeline.Models;

/// <summary>Stands in for OpenSees: takes a script's commands one by one, and collects all that it cannot accept.</summary>
internal sealed class ScriptSession
{
    private const int MostFindings = 100;

    /// <summary>A pushover's loop may wait for a result that never comes, since nothing is analysed.</summary>
    private const int MostPushoverCalls = 20_000;

    /// <summary>Output, display and solution settings, none of which changes the response.</summary>
    private static readonly string[] Ignored =
    [
        "algorithm", "numberer", "system", "test", "initialize", "record", "reactions", "domainChange", "print",
        "printModel", "printA", "printB", "printGID", "logFile", "setPrecision", "start", "stop", "stripXML", "convertBinaryToText",
        "convertTextToBinary", "modalProperties", "database", "save", "barrier", "setNumThreads", "defaultUnits", "groundMotion",
        "display", "prp", "vrp", "vup", "vpn", "viewWindow", "plane", "port", "projection", "fill",
    ];

    /// <summary>Commands that may follow a pushover, because they have no bearing on it.</summary>
    private static readonly string[] Dynamic = ["mass", "rayleigh", "region", "modalDamping", "seismic"];

    private readonly ScriptUnits units;
    private readonly Dictionary<string, Action<ScriptCommand>> definitions;
    private readonly Dictionary<string, Action<ScriptCommand>> steps;
    private readonly Dictionary<string, Func<ScriptCommand, string>> queries;
    private readonly HashSet<string> reported = [];
    private bool wiped;

    public ScriptSession(ScriptUnits units, double placeholder)
    {
        this.units = units;
        Model = new ScriptModel(units);
        Answers = new ScriptQueries(placeholder);
        definitions = new()
        {
            ["node"] = c => Model.Nodes.Node(c),
            ["mass"] = c => Model.Nodes.Mass(c),
            ["fix"] = c => Model.Nodes.Fix(c),
            ["fixX"] = c => Model.Nodes.FixAt(c, node => node.X),
            ["fixY"] = c => Model.Nodes.FixAt(c, node => node.Y),
            ["fixZ"] = c => Model.Nodes.FixAt(c, node => node.Z),
            ["equalDOF"] = c => Model.Nodes.EqualDof(c),
            ["rigidDiaphragm"] = c => Model.Nodes.RigidDiaphragm(c),
            ["uniaxialMaterial"] = c => Model.Materials.Define(c),
            ["section"] = c => Model.Sections.Define(c),
            ["fiber"] = c => Model.Sections.Fibre(c),
            ["patch"] = c => Model.Sections.Patch(c),
            ["layer"] = c => Model.Sections.Layer(c),
            ["geomTransf"] = c => Model.Beams.GeomTransf(c),
            ["beamIntegration"] = c => Model.Beams.BeamIntegration(c),
            ["element"] = c => Model.Elements.Define(c),
            ["rayleigh"] = c => Model.Damping.Rayleigh(c),
            ["region"] = c => Model.Damping.Region(c),
            ["modalDamping"] = c => Model.Damping.ModalDamping(c, Answers.Modes),
            ["seismic"] = c => Model.Outputs.Define(c),
        };
        steps = new()
        {
            ["model"] = StartModel,
            ["timeSeries"] = c => Model.Loads.TimeSeries(c),
            ["pattern"] = c => Model.Loads.Pattern(c),
            ["load"] = c => Model.Loads.Load(c),
            ["eleLoad"] = c => Model.Loads.EleLoad(c),
            ["sp"] = c => Model.Loads.Impose(c),
            ["imposedMotion"] = c => Model.Loads.Impose(c),
            ["imposedSupportMotion"] = c => Model.Loads.Impose(c),
            ["integrator"] = c => Model.Analyses.Integrator(c),
            ["constraints"] = c => Model.Analyses.Constraints(c),
            ["analysis"] = c => Model.Analyses.Analysis(c),
            ["loadConst"] = c => Model.Analyses.LoadConst(c),
            ["setTime"] = c => Model.Analyses.SetTime(c),
            ["reset"] = _ => Model.Analyses.Reset(),
            ["wipeAnalysis"] = _ => Model.Analyses.WipeAnalysis(),
            ["wipe"] = _ => wiped = true,
            ["remove"] = Remove,
        };
        queries = new()
        {
            ["analyze"] = Analyze,
            ["eigen"] = c => Answers.Eigen(c, Model, isComplete: Findings.Count == 0, Findings),
            ["recorder"] = Recorder,
            ["getTime"] = _ => ScriptQueries.Number(Model.Analyses.Time),
            ["getLoadFactor"] = c => ScriptQueries.LoadFactor(c, Model),
            ["getNodeTags"] = _ => ScriptQueries.List(Model.Nodes.Nodes.Tags.Order()),
            ["getEleTags"] = _ => ScriptQueries.List(Model.Elements.Elements.Tags.Order()),
            ["eleNodes"] = c => ScriptQueries.Ends(Model.Elements.Elements.Read(c)),
            ["nodeCoord"] = c => ScriptQueries.Coordinates(c, Model.Nodes),
            ["nodeMass"] = c => ScriptQueries.Mass(c, Model.Nodes),
            ["nodeBounds"] = _ => ScriptQueries.Bounds([.. Model.Nodes.Nodes.Values]),
            ["getPID"] = _ => "0",
            ["getNP"] = _ => "1",
            ["version"] = _ => "3.8.0",
        };
        foreach (string name in Ignored) steps[name] = _ => { };
        foreach (string name in ScriptQueries.Results) queries[name] = c => Answers.Result(c, Model);
    }

    public IEnumerable<string> Commands => definitions.Keys.Concat(steps.Keys).Concat(queries.Keys);

    /// <summary>The commands that the script waits for an answer to.</summary>
    public IEnumerable<string> Queries => queries.Keys;

    public ScriptModel Model { get; private set; }

    public ScriptQueries Answers { get; }

    public List<InputException> Findings { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Whether anything was defined or loaded after the script was given a placeholder for a result.</summary>
    public bool MayDependOnResults { get; private set; }

    /// <summary>The first member, support or constraint that the script adds to a structure already under load.</summary>
    public ScriptCommand? Staged { get; private set; }

    /// <summary>Whether the rest of the script has nothing more to say about the model.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Returns the answer, if the command is one of the <see cref="Queries"/>.</summary>
    public string? Handle(ScriptCommand command)
    {
        if (command.Name == "exit")
        {
            Exit(command);
            return null;
        }

        try
        {
            if (queries.TryGetValue(command.Name, out var query))
            {
                return query(command);
            }

            Carry(command);
        }
        catch (InputException finding)
        {
            // A command in a loop is reported once.
            if (reported.Add($"{command.Place} {command.Title}")) Findings.Add(finding);
            IsFinished |= Findings.Count >= MostFindings;
        }
        catch (AlreadyRefusedException)
        {
            // The cause is among the findings.
        }

        return queries.ContainsKey(command.Name) ? "1" : null;
    }

    private static string Recorder(ScriptCommand c) =>
        c.Type() is "Collapse" or "ElementRemoval" or "NodeRemoval" ? throw c.Unsupported(remedy: "It removes members: take it out.") : "0";

    private void Carry(ScriptCommand command)
    {
        bool defines = definitions.TryGetValue(command.Name, out var action);
        if (!defines && !steps.TryGetValue(command.Name, out action))
        {
            throw command.Error(
                "is not supported, or is not a command at all.", "Check its spelling against the commands that docs/opensees.md lists.");
        }

        if (defines && (wiped || Model.Nodes.Dimensions == 0))
        {
            throw Findings.Count > 0
                ? new AlreadyRefusedException()
                : command.Error("comes before the `model` command.", "Start with `model basic -ndm 2 -ndf 3`, or -ndm 3 -ndf 6.");
        }

        if (defines && Model.Analyses.Pushover is { } pushover && !Dynamic.Contains(command.Name))
        {
            throw command.Unsupported($"after the pushover at {pushover}", "Define the whole model before the pushover.");
        }

        if (command.Name is "element" or "fix" or "equalDOF" or "rigidDiaphragm" && Model.Loads.AreApplied)
        {
            Staged ??= command;
        }

        MayDependOnResults |= Answers.FirstPlaceholder is not null && (defines || command.Name is "load" or "eleLoad" or "integrator");
        action!(command);
    }

    /// <summary>A wipe takes effect here, so that the last one of a script leaves its model to be imported.</summary>
    private void StartModel(ScriptCommand c)
    {
        if (wiped && Model.Analyses.Pushover is not null)
        {
            Notes.Add($"{c.Place}: the script starts on another model, which is left out.");
            IsFinished = true;
            return;
        }

        if (wiped && Model.Elements.Elements.Count > 0)
        {
            Notes.Add($"{c.Place}: the script wipes its model and starts on another. The earlier one is left out.");
        }

        (Model, Staged) = wiped ? (new ScriptModel(units), null) : (Model, Staged);
        wiped = false;
        Model.Nodes.Model(c);
    }

    private string Analyze(ScriptCommand c)
    {
        Model.Analyses.Analyze(c);
        IsFinished |= Model.Analyses.Earthquake is not null;
        if (Model.Analyses.PushoverCalls == MostPushoverCalls)
        {
            Notes.Add($"{c.Place}: the script is not read beyond this loop.");
            IsFinished = true;
        }

        return "0";
    }

    private void Exit(ScriptCommand c)
    {
        IsFinished = true;
        if (Answers.FirstPlaceholder is { } query && Model.Analyses.Pushover is null)
        {
            Notes.Add($"{c.Place}: the script exits here. It got placeholders for results from `{query.Name}` at {query.Place} on; "
                + "check that they did not end it early.");
        }
    }

    private void Remove(ScriptCommand c)
    {
        switch (c.Type())
        {
            case "recorder" or "recorders":
                break;
            case "loadPattern" or "pattern":
                int tag = c.Integer("tag");
                if (Model.Loads.All.Any(pattern => pattern.Tag == tag && pattern.Applied is not null))
                {
                    Notes.Add($"{c.Place}: the script removes pattern {tag}, so its loads are not in the model.");
                }

                Model.Loads.Patterns.Remove(tag);
                break;
            case "timeSeries":
                Model.Loads.RemoveSeries(c.Integer("tag"));
                break;
            default:
                throw c.Unsupported(remedy: "Leave out of the model what the script would remove.");
        }
    }
}
