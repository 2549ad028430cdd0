using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>Reads a model from an OpenSees script. Whatever would change the response and cannot be carried over is an error.</summary>
internal static class OpenSeesImport
{
    public const double DefaultSeconds = 30;

    /// <summary>Evaluates a Tcl script in a safe interpreter.</summary>
    /// <param name="path">The script.</param>
    /// <param name="units">The units it is written in.</param>
    /// <param name="floors">One node a level, the base first; null or empty to find the floors from the masses.</param>
    public static ImportedModel ReadTcl(string path, ScriptUnits units, IReadOnlyList<int>? floors = null) =>
        Read(Interpreter.Tcl, path, units, floors, TimeSpan.FromSeconds(DefaultSeconds));

    /// <summary>With <see cref="Interpreter.Python"/> this runs the script with all the user's rights.</summary>
    public static ImportedModel Read(Interpreter interpreter, string path, ScriptUnits units, IReadOnlyList<int>? floors, TimeSpan limit)
    {
        if (!File.Exists(path))
        {
            throw new InputException(new Place(path), "there is no such file.", "Check the path of the script.");
        }

        var imported = Evaluate(placeholder: 1e-3, out var session);
        if (session.MayDependOnResults && !IsIndependentOfResults())
        {
            throw session.Answers.FirstPlaceholder!.Error(
                "or a later query returns a result of an analysis, and the model depends on it. Only `eigen` is answered here.",
                "Put the value itself in the script.");
        }

        var model = floors is { Count: > 0 } ? imported.Model with { Floors = floors } : imported.Model;
        return imported with
        {
            Model = model,
            Warnings = [.. imported.Warnings, .. Plausibility.Warnings(model).Select(warning => $"{path}: {warning}")],
        };

        ImportedModel Evaluate(double placeholder, out ScriptSession session)
        {
            session = new ScriptSession(units, placeholder);
            return Conclude(path, session, ScriptProcess.Evaluate(interpreter, path, limit, session));
        }

        // Given quite other results, the script must build the same model.
        bool IsIndependentOfResults()
        {
            try
            {
                return ModelHash.Of(Evaluate(placeholder: 0.37, out _).Model) == ModelHash.Of(imported.Model);
            }
            catch (InputException)
            {
                return false;
            }
        }
    }

    private static ImportedModel Conclude(string path, ScriptSession session, ScriptEnding? ending)
    {
        var script = session.Model;
        List<InputException> findings = [.. session.Findings];
        List<string> notes = [], warnings = [];
        if (findings.Count == 0)
        {
            script.Analyses.Explain(notes, warnings, findings);
        }

        // What follows a pushover often reads or plots results, of which there are none.
        if (ending is { IsScriptError: true } && script.Analyses.Pushover is not null)
        {
            warnings.Add(
                $"{ending.Error.Message.Split('\n')[0]}. That is after its pushover has begun, so the model is taken as it stood then.");
        }
        else if (ending is not null)
        {
            findings.Add(ending.Error);
        }

        if (session.Staged is { } staged)
        {
            findings.Add(staged.Unsupported("after the gravity analysis",
                "Gravity acts on the whole model at once: define all of it before the analysis."));
        }

        if (findings.Count == 0 && script.Elements.Elements.Count == 0)
        {
            findings.Add(new InputException(new Place(path), "the script defines no elements.",
                "Name the script that builds the model, or one that sources it."));
        }

        if (findings.Count > 0)
        {
            throw new InputException(findings);
        }

        var model = script.Build(script.Analyses.GravityFactor);
        if (model.IsSpatial && script.IsYUp)
        {
            notes.Add($"{path}: the script has Y up. The model is turned to Z up: x stays x, and y is the script's -z.");
        }

        return new ImportedModel(model)
        {
            Notes = [.. notes, .. session.Notes],
            Warnings = [.. warnings, .. Differences(session, model)],
            IsTurned = model.IsSpatial && script.IsYUp,
            NodePlaces = script.Nodes.Nodes.Places,
            ElementPlaces = script.Elements.Elements.Places,
        };
    }

    /// <summary>Where OpenSees would answer otherwise for this script than we do for its model.</summary>
    private static IEnumerable<string> Differences(ScriptSession session, StructuralModel model)
    {
        var script = session.Model;
        if (model.ModalDamping.Count > 0 && session.Answers.LastEigen is (var eigen, false)
            && script.Loads.All.Any(p => script.Analyses.GravityFactor(p) != 0))
        {
            yield return $"{eigen}: the script's modal damping rests on the modes before gravity; here it rests on those after gravity.";
        }

        if (script.Beams.DoubledMass is { } member)
        {
            yield return $"{member.Place}: OpenSees 3.8 applies the ground's acceleration twice to the -mass of an `{member.Title}`. "
                + "Here it acts once, so time histories differ.";
        }

        if (script.Elements.DampingWarning is { } damping)
        {
            yield return damping;
        }

        if (script.Analyses.Handler is var (place, handler) && ConstraintHandler.MayBeWrong(handler, model))
        {
            yield return $"{place}: under `constraints {handler}`, OpenSees 3.8 can get ties and rigid floors such as this model's wrong. "
                + "Here they are exact, so results may differ. Compare under `constraints Lagrange`.";
        }
    }
}
