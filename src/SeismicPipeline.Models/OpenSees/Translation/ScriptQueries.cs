using System.Globalization;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>Answers to what a script asks of OpenSees. A list stands in square brackets.</summary>
/// <param name="placeholder">The size of the numbers given for the results of analyses, which are not run.</param>
internal sealed class ScriptQueries(double placeholder)
{
    private int answered;

    /// <summary>
    /// The queries for results. Scripts mostly print them; <see cref="OpenSeesImport"/> checks that the model does not depend on them.
    /// </summary>
    public static string[] Results { get; } =
    [
        "nodeDisp", "nodeVel", "nodeAccel", "nodeReaction", "nodeResponse", "nodeUnbalance", "nodeEigenvector", "eleResponse",
        "eleForce", "localForce", "basicForce", "basicDeformation", "sectionForce", "sectionDeformation", "testIter", "testNorm",
        "testNorms", "numIter", "systemSize",
    ];

    /// <summary>The first query that got a placeholder.</summary>
    public ScriptCommand? FirstPlaceholder { get; private set; }

    public int Modes { get; private set; }

    /// <summary>Where the last eigen command stands, and whether gravity had been applied by then.</summary>
    public (Place Place, bool AfterGravity) LastEigen { get; private set; }

    /// <summary>Always with a point or an exponent, or Tcl would divide it as an integer.</summary>
    public static string Number(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture) is var text && text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0";

    public static string List(IEnumerable<int> values) => $"[{string.Join(' ', values)}]";

    public static string List(IEnumerable<double> values) => $"[{string.Join(' ', values.Select(Number))}]";

    public static string Ends(Element element) => List([element.Start, element.End]);

    public static string Coordinates(ScriptCommand c, NodeCommands nodes)
    {
        var node = nodes.Nodes.Read(c);
        return c.Take("X", "x") ? Number(node.X)
            : c.Take("Y", "y") ? Number(node.Y)
            : nodes.IsSpatial && c.Take("Z", "z") ? Number(node.Z)
            : ListOrEntry(c, nodes.IsSpatial ? [node.X, node.Y, node.Z] : [node.X, node.Y]);
    }

    public static string Mass(ScriptCommand c, NodeCommands nodes)
    {
        var node = nodes.Nodes.Read(c);
        return ListOrEntry(c, [.. nodes.NodeDofs.Select(dof => node.Mass[NodeCommands.Index(dof)])]);
    }

    public static string LoadFactor(ScriptCommand c, ScriptModel model)
    {
        var pattern = model.Loads.Patterns.Read(c);
        return Number(pattern.Applied ?? pattern.FactorAt(model.Analyses.Time));
    }

    /// <summary>The box around the nodes and the origin.</summary>
    public static string Bounds(Node[] nodes)
    {
        double[][] axes = [[0, .. nodes.Select(node => node.X)], [0, .. nodes.Select(node => node.Y)], [0, .. nodes.Select(node => node.Z)]];
        return List([.. axes.Select(axis => axis.Min()), .. axes.Select(axis => axis.Max())]);
    }

    /// <summary>ω² of the lowest modes, from our solver, under the loads that the script has applied so far.</summary>
    public string Eigen(ScriptCommand c, ScriptModel model, bool isComplete, List<InputException> findings)
    {
        while (c.Remaining > 1)
        {
            if (c.Take("-standard", "standard", "-findLargest"))
            {
                findings.Add(c.Unsupported("with -standard or -findLargest", "Leave the option out."));
            }
            else
            {
                c.Word("option");
            }
        }

        Modes = c.Count("number of modes", 1, 10_000);
        LastEigen = (c.Place, model.Loads.AreApplied && !model.Analyses.IsReset);
        try
        {
            if (isComplete)
            {
                var loaded = model.Build(pattern => LastEigen.AfterGravity ? pattern.Applied ?? 0 : 0);

                // A model with fewer modes has infinite eigenvalues for the rest.
                double[] periods = PreparedModel.Periods(loaded, Modes, LastEigen.AfterGravity);
                return List(Enumerable.Range(0, Modes).Select(i => i < periods.Length ? Math.Pow(2 * Math.PI / periods[i], 2) : 1e100));
            }
        }
        catch (ModelException exception)
        {
            findings.Add(c.Error("finds no modes.", exception.Message));
        }

        // The import has failed already. Any answer lets the script go on to its other faults.
        return List(Enumerable.Range(1, Modes).Select(mode => 40.0 * mode * mode));
    }

    public string Result(ScriptCommand c, ScriptModel model)
    {
        FirstPlaceholder ??= c;
        int[] given = c.Integers("tag");
        if (c.Name == "nodeDisp" && given is [var node, var dof] && model.Analyses.Pushed.TryGetValue((node, dof), out double pushed))
        {
            return Number(pushed);
        }

        // Results grow during a pushover, so that a loop that waits for a displacement ends.
        double growth = Math.Pow(1 + model.Analyses.PushoverCalls, 2);
        int dofs = model.Nodes.NodeDofs.Length;
        var (indices, length) = c.Name switch
        {
            "nodeEigenvector" => (3, dofs),
            "nodeDisp" or "nodeVel" or "nodeAccel" or "nodeReaction" or "nodeResponse" or "nodeUnbalance" => (2, dofs),
            "eleForce" or "localForce" or "basicForce" or "basicDeformation" => (2, 2 * dofs),
            "sectionForce" or "sectionDeformation" => (3, dofs),
            "eleResponse" or "testNorm" or "testNorms" => (int.MaxValue, 2 * dofs),
            _ => (0, 1),
        };
        return indices == 0
            ? "1"
            : given.Length >= indices ? Number(growth * Next()) : List(Enumerable.Range(0, length).Select(_ => growth * Next()));
    }

    /// <summary>The list, or the one entry that the command goes on to ask for.</summary>
    private static string ListOrEntry(ScriptCommand c, double[] values) =>
        c.Remaining > 0 ? Number(values[c.Count("index", 1, values.Length) - 1]) : List(values);

    /// <summary>Neither the ratio nor the difference of two placeholders stays the same when their size changes.</summary>
    private double Next() => placeholder * (1 + (Math.Abs(Math.Sin(++answered * placeholder)) / 2));
}
