using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>Tells the exported analysis where to read floor displacements and base shear, so that its peaks mean what ours do.</summary>
internal static class ResponseScript
{
    public static void Write(TclText text, PreparedModel prepared)
    {
        var model = prepared.Model;
        var compiled = new CompiledModel(model, Processor.Widest);
        var floors = new Floors(compiled);
        string[] directions = model.IsSpatial ? ["x", "y"] : ["x"];

        text.Heading("Storey heights; then each level's displacement, the base first, as a sum over {node dof weight ...}");
        text.Line("set heights", TclText.Braced(floors.Levels.Select(level => level.StoreyHeight)));
        text.Line("set readings {");
        foreach (var (direction, name) in directions.Index())
        {
            Reading(name, level => floors.Motion(level, direction));
            foreach (var point in model.PlanPoints)
            {
                Reading($"{name} at {point.Name}", level => floors.Motion(level, direction, point));
            }
        }

        text.Line("}");
        text.Heading("Base shear as a sum of end forces over {element index mass ...}, less the ground's push on the mass lumped at that end");
        text.Line("set supports {");
        foreach (var (direction, name) in directions.Index())
        {
            text.Line("   ", name, TclText.Braced(EndsOnGround(compiled, direction)));
        }

        text.Line("}");

        void Reading(string name, Func<int, IEnumerable<NodeTerm>> motion)
        {
            var levels = Enumerable.Range(0, floors.Levels.Count + 1).Select(level => TclText.Braced(motion(level).Select(Words)));
            text.Line("   ", TclText.Quoted(name), TclText.Braced(levels));
        }

        object[] Words(NodeTerm term) => [model.Nodes[term.Node].Id, term.Dof + 1, term.Factor];
    }

    /// <summary>The element ends at supports, and at nodes that are tied to one.</summary>
    private static IEnumerable<object[]> EndsOnGround(CompiledModel compiled, int dof)
    {
        var (model, nodes) = (compiled.Description, compiled.Nodes);
        foreach (var element in model.Elements)
        {
            var (start, end) = (nodes.Of(element.Start), nodes.Of(element.End));

            // The end forces of links and corotational trusses are free of that push already.
            double mass = element is Link or Truss { Geometry: not Geometry.Linear }
                ? 0
                : element.MassPerLength * NodeCommands.Distance(nodes[start], nodes[end]) / 2;
            if (compiled.Dofs[start, dof].Length == 0) yield return [element.Id, dof, mass];
            if (compiled.Dofs[end, dof].Length == 0) yield return [element.Id, dof + (model.IsSpatial ? 6 : 3), mass];
        }
    }
}
