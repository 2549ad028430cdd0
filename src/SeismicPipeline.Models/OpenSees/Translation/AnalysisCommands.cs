using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>
/// Follows a script's analyses without running them, in order to tell its gravity loads, at the factor that its own
/// gravity analysis takes them to, from the loads of a pushover or an earthquake.
/// </summary>
internal sealed class AnalysisCommands(ScriptModel model)
{
    private bool transient;
    private double? loadStep = 1;
    private bool adapts;
    private (int Node, int Dof, double Step)? control;

    public double Time { get; private set; }

    /// <summary>Whether reset has unloaded the structure, and no step has loaded it again.</summary>
    public bool IsReset { get; private set; }

    /// <summary>Where the first pushover starts.</summary>
    public Place? Pushover { get; private set; }

    public int PushoverCalls { get; private set; }

    /// <summary>The last constraints command. Here constraints are exact whatever it says.</summary>
    public (Place Place, string Name)? Handler { get; private set; }

    /// <summary>Where the time history starts.</summary>
    public Place? Earthquake { get; private set; }

    /// <summary>How far displacement control has moved each node, by its tag and degree of freedom, so that the script's loops end.</summary>
    public Dictionary<(int Node, int Dof), double> Pushed { get; } = [];

    private IEnumerable<LoadPattern> Patterns => model.Loads.All;

    public void Integrator(ScriptCommand c)
    {
        string type = c.Type();
        loadStep = type == "LoadControl" ? c.Number("load step") : null;
        adapts = loadStep is not null && c.Numbers() is [_, var least, var most, ..] && least != most;
        control = type == "DisplacementControl" ? (c.Integer("node"), c.Integer("degree of freedom"), c.Number("step")) : null;
    }

    public void Constraints(ScriptCommand c) => Handler = (c.Place, c.Type());

    public void Analysis(ScriptCommand c) => transient = c.Type() != "Static";

    public void WipeAnalysis() => (transient, loadStep, adapts, control) = (false, 1, false, null);

    public void SetTime(ScriptCommand c) => Time = c.Number("time");

    /// <summary>
    /// Takes the structure back to its unloaded state. Held loads return with the next step, and others with the next gravity
    /// analysis.
    /// </summary>
    public void Reset()
    {
        (Time, IsReset) = (0, true);
        Pushed.Clear();
    }

    public void LoadConst(ScriptCommand c)
    {
        foreach (var pattern in Patterns)
        {
            pattern.IsHeld = true;
        }

        Time = c.Take("-time") ? c.Number("time") : Time;
    }

    public void Analyze(ScriptCommand c)
    {
        int steps = (int)c.Number("number of steps");
        var active = Patterns.Where(pattern => !pattern.IsHeld).ToList();
        IsReset = false;
        if (transient)
        {
            Earthquake = c.Place;
            LeaveOut(active);
        }
        else if (loadStep is { } step && !active.Any(pattern => pattern.IsLeftOut || IsLateral(pattern)))
        {
            if (adapts)
            {
                throw c.Unsupported(
                    "of gravity with a load step that adapts", "Give LoadControl the step alone, so that the load it reaches is known.");
            }

            Time += steps * step;
            active.ForEach(pattern => pattern.Applied = Math.Round(pattern.FactorAt(Time), 12));
        }
        else
        {
            Pushover ??= c.Place;
            PushoverCalls++;
            Time += steps * (loadStep ?? 1);
            LeaveOut(active);
            if (control is var (node, dof, increment))
            {
                Pushed[(node, dof)] = Pushed.GetValueOrDefault((node, dof)) + (steps * increment);
            }
        }
    }

    /// <summary>The factor on a pattern in the finished model. Gravity that the script defines and never applies is applied in full.</summary>
    public double GravityFactor(LoadPattern pattern) => pattern.Applied ?? (pattern.IsLeftOut || IsLateral(pattern) ? 0 : pattern.FactorAt(1));

    /// <summary>Notes on what became of each pattern, and warnings where OpenSees would do something that was hardly meant.</summary>
    public void Explain(List<string> notes, List<string> warnings, List<InputException> findings)
    {
        foreach (var pattern in Patterns)
        {
            string name = $"{pattern.Place}: pattern {pattern.Tag}";
            double factor = GravityFactor(pattern);
            var (horizontal, vertical) = Totals(pattern);
            bool analysed = (Pushover ?? Earthquake) is not null;
            if (factor == 0 && pattern.Applied is null && vertical > horizontal && !Patterns.Any(other => GravityFactor(other) != 0))
            {
                findings.Add(new InputException(
                    pattern.Place,
                    $"pattern {pattern.Tag} holds the only vertical loads, but as part of a pushover or a load history, which is not supported.",
                    "Give gravity a pattern of its own on a Linear or Constant series, and apply it under LoadControl."));
            }
            else if (factor == 0)
            {
                notes.Add($"{name} is left out, {(pattern.Constant is null ? "since it is not gravity" : "but for its constant loads")}.");
            }
            else if (pattern.Applied is null && analysed)
            {
                warnings.Add($"{name} is taken as gravity and applied in full beforehand, though the script has no gravity analysis for it.");
            }
            else if (analysed && !pattern.IsHeld && pattern.Series.Kind == "Linear")
            {
                warnings.Add($"{name} is held constant here. The script lacks `loadConst`, so in OpenSees it goes on changing with time.");
            }
            else if (factor != pattern.Series.Factor)
            {
                notes.Add($"{name} is taken at {factor:G6} times its loads, which is where the script's gravity analysis leaves it.");
            }

            if (factor != 0 && horizontal > 0)
            {
                warnings.Add($"{name} has horizontal loads besides gravity. They are kept, and act throughout every analysis.");
            }
        }

        if (Pushover is { } pushover) notes.Add($"{pushover}: the pushover is left out; `seismic pushover` runs one.");
        if (Earthquake is { } earthquake)
        {
            notes.Add($"{earthquake}: the time history and all after it are left out; a study gives the records and the integrator.");
        }
    }

    private void LeaveOut(List<LoadPattern> active)
    {
        foreach (var pattern in active.Where(pattern => pattern.Applied is null))
        {
            pattern.IsLeftOut |= IsLateral(pattern) || (pattern.Series.Kind != "Constant" && (model.Loads.AreApplied || active.Count == 1));
        }
    }

    private bool IsLateral(LoadPattern pattern) =>
        pattern.IsMotion || pattern.Series.Kind is not ("Linear" or "Constant")
            || (Totals(pattern) is var (horizontal, vertical) && horizontal > 0 && horizontal >= vertical);

    /// <summary>
    /// The sums of the sizes of the loads. Those along members count as vertical, but for the share across an upright member.
    /// </summary>
    private (double Horizontal, double Vertical) Totals(LoadPattern pattern)
    {
        bool yUp = model.IsYUp;
        double horizontal = pattern.Nodal.Sum(p => Math.Abs(p.Load.X) + Math.Abs(yUp ? p.Load.Z : p.Load.Y));
        double vertical = pattern.Nodal.Sum(p => Math.Abs(yUp ? p.Load.Y : p.Load.Z));
        foreach (var (tag, w) in pattern.Uniform)
        {
            var element = model.Elements.Elements[tag];
            var (a, b) = (model.Nodes.Nodes[element.Start], model.Nodes.Nodes[element.End]);
            double length = NodeCommands.Distance(a, b), across = double.Hypot(w.Y, w.Z) * length;
            bool upright = Math.Abs(yUp ? b.Y - a.Y : b.Z - a.Z) > 0.99 * length;
            horizontal += upright ? across : 0;
            vertical += (Math.Abs(w.X) * length) + (upright ? 0 : across);
        }

        return (horizontal, vertical);
    }
}
