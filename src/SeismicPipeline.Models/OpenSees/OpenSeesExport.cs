using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>Writes a model, and optionally one run of it, as a single Tcl script that OpenSees runs unchanged.</summary>
internal static class OpenSeesExport
{
    private const int PrintedModes = 4;

    /// <summary>A script that prints the periods after gravity and, given a motion, the peaks of that run.</summary>
    public static string Write(
        PreparedModel prepared, GroundMotion? motion = null, TimeHistorySettings? settings = null, params IEnumerable<string> comments)
    {
        settings ??= new TimeHistorySettings();
        return string.Concat(comments.Append("Units: kN, m, t, s. Run it with: OpenSees FILE").Select(TclText.Comment))
            + UnderGravity(prepared, settings) + PrintPeriods(prepared)
            + (motion is null ? "" : Motion(prepared, motion, settings) + "shakeAndReport\n");
    }

    /// <summary>The model, loaded and damped, ready for a time history.</summary>
    public static string UnderGravity(PreparedModel prepared, TimeHistorySettings settings)
    {
        var text = new TclText();
        text.Line(ModelScript.Write(prepared.Model, prepared.Rayleigh));
        text.Line(Procedures(prepared.Model, settings));
        text.Line("applyGravity");
        if (prepared.Model.ModalDamping is { Count: > 0 } ratios)
        {
            if (ConstraintHandler.NeedsMultipliers(prepared.Model))
            {
                throw new ModelException(
                    "OpenSees needs Lagrange multipliers for this model's ties or rigid floors, and then finds false modes, "
                    + "so it cannot damp them. Use Rayleigh damping.");
            }

            int modes = prepared.Modes(ratios.Count).Count;
            text.Line("findPeriods", modes);
            text.Line("modalDamping", ratios.Take(modes));
        }

        return text.ToString();
    }

    /// <summary>The procedures of analysis.tcl, and settings for them that suit the model.</summary>
    public static string Procedures(StructuralModel model, TimeHistorySettings settings)
    {
        var text = new TclText();
        text.Line(EmbeddedScript.Text("analysis.tcl"));
        text.Line("array set settings {");
        text.Line("    constraints", ConstraintHandler.Of(model));
        text.Line("    numberer RCM");

        // Modal damping fills the whole matrix.
        text.Line("    system", model.ModalDamping.Count > 0 ? "FullGeneral" : "UmfPack");

        // OpenSees does not undo a failed step exactly, which can move later peaks. Plain Newton fails more often than this does.
        text.Line("    algorithm KrylovNewton");
        text.Line("    tolerance", settings.Tolerance);
        text.Line("    masses", model.Nodes.Sum(node => Enumerable.Range(0, 6).Count(dof => node.Mass[dof] > 0)));
        text.Line("}");
        return text.ToString();
    }

    /// <summary>Modal damping acts on the modes of the last eigen command, so their number must stay as it is.</summary>
    public static string PrintPeriods(PreparedModel prepared)
    {
        if (ConstraintHandler.NeedsMultipliers(prepared.Model))
        {
            return "puts \"No periods: this model's constraints need Lagrange multipliers, with which eigen finds false modes.\"\n";
        }

        int wanted = prepared.Model.ModalDamping is { Count: > 0 } damped ? damped.Count : PrintedModes;
        return $"puts \"period_s [findPeriods {prepared.Modes(wanted).Count}]\"\n";
    }

    /// <summary>The ground motion, the settings of its run, and where to read the response.</summary>
    public static string Motion(PreparedModel prepared, GroundMotion motion, TimeHistorySettings settings)
    {
        var text = new TclText();
        ResponseScript.Write(text, prepared);
        (string Name, ReadOnlyMemory<double> Samples)[] components = prepared.Model.IsSpatial
            ? [("x", motion.X), ("y", motion.Y), ("vertical", motion.Vertical)]
            : [("x", motion.X), ("vertical", motion.Vertical)];
        long steps = components.Max(component => component.Samples.Length) - 1 + (long)Math.Round(settings.Tail / motion.TimeStep);
        text.Heading("The run, and the ground acceleration in m/s2 with its first sample at t = 0");
        text.Line("array set settings", TclText.Braced(
            "scale", motion.ScaleFactor, "recordStep", motion.TimeStep,
            "dt", motion.TimeStep / settings.Substeps, "steps", steps * settings.Substeps,
            "alpha", settings.Alpha, "collapse", Math.Min(settings.CollapseDrift, double.MaxValue)));
        foreach (var (index, (name, samples)) in components.Index().Where(component => !component.Item.Samples.IsEmpty))
        {
            text.Line($"set ground({name}) {{");
            foreach (double[] line in samples.ToArray().Append(0).Chunk(6))
            {
                text.Line("   ", line);
            }

            text.Line("}");
            text.Line("timeSeries Path", index + 1, $"-dt $settings(recordStep) -factor $settings(scale) -values $ground({name})");
            text.Line("pattern UniformExcitation", index + 2, index + 1, "-accel", index + 1);
        }

        return text.ToString();
    }
}
