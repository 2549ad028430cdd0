using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>Writes elements, and the transformations that they need.</summary>
internal sealed class ElementScript(StructuralModel model, SectionScript sections)
{
    private readonly Dictionary<(Geometry, Vector3D), int> transformationTags = [];
    private readonly Dictionary<int, Node> nodes = model.Nodes.ToDictionary(node => node.Id);

    public TclText Transformations { get; } = new();

    public TclText Elements { get; } = new();

    public void Write(Element element)
    {
        var (type, arguments) = element switch
        {
            ElasticBeamColumn beam => Elastic(beam),
            FibreBeamColumn beam => Inelastic(beam),
            Truss truss => Truss(truss),
            Link link => Link(link),
            _ => throw new NotSupportedException($"{element.GetType().Name} has no form in OpenSees."),
        };
        Elements.Line("element", type, element.Id, element.Start, element.End, arguments,
            element is BeamColumn ? Mass("-mass", element.MassPerLength) : null);
    }

    private static object[]? Mass(string option, double mass) => mass == 0 ? null : [option, mass];

    private static ModelException Fault(Element element, string text) => new($"Element {element.Id} {text}", element: element.Id);

    private static double[] Components(Vector3D v) => [v.X, v.Y, v.Z];

    // G is given as 1, so that J and the shear areas are the stiffnesses themselves.
    private (string, object?[]) Elastic(ElasticBeamColumn beam)
    {
        var s = beam.Section;
        double[]? inSpace = model.IsSpatial ? [s.TorsionalStiffness, s.InertiaY] : null;
        double?[] shear = model.IsSpatial ? [s.ShearStiffnessY, s.ShearStiffnessZ] : [s.ShearStiffnessY];

        // OpenSees 3.8 shakes the mass of its elastic elements twice over.
        if (beam.MassPerLength == 0 && shear.All(stiffness => stiffness is null))
        {
            return ("elasticBeamColumn", [s.Area, s.Modulus, model.IsSpatial ? 1 : null, inSpace, s.InertiaZ, TransformationOf(beam)]);
        }

        // Three Lobatto points integrate an elastic force-based member exactly.
        return beam is { Geometry: Geometry.Linear, MassPerLength: 0, Load: (0, 0, 0) } && shear.All(stiffness => stiffness is not null)
            ? ("ElasticTimoshenkoBeam", [s.Modulus, 1, s.Area, inSpace, s.InertiaZ, shear, TransformationOf(beam)])
            : ("forceBeamColumn", [3, sections.TagOf(s), TransformationOf(beam)]);
    }

    private (string, object?[]) Inelastic(FibreBeamColumn beam)
    {
        int[] tags = [.. beam.Sections.Select(sections.TagOf)];
        object along = tags.Distinct().Count() == 1 ? tags[0] : new object[] { "-sections", tags };
        return (beam.Formulation == Formulation.Force ? "forceBeamColumn" : "dispBeamColumn",
            [tags.Length, along, TransformationOf(beam), "-integration", beam.Integration]);
    }

    /// <summary>OpenSees's truss has no P-Δ geometry, but an axial spring in a link does.</summary>
    private (string, object?[]) Truss(Truss truss)
    {
        if (truss.Geometry != Geometry.PDelta)
        {
            object?[] options = [Mass("-rho", truss.MassPerLength), truss.Damped ? "-doRayleigh 1" : null];
            return (truss.Geometry == Geometry.Linear ? "truss" : "corotTruss", [truss.Area, sections.TagOf(truss.Material), options]);
        }

        var spring = new Spring(Dofs.X, MaterialKinds.Scale(truss.Material, truss.Area, LengthOf(truss)));
        return Link(new Link(truss.Id, truss.Start, truss.End, [spring])
        {
            Geometry = Geometry.PDelta,
            ShearDistance = 0.5,
            Damped = truss.Damped,
            MassPerLength = truss.MassPerLength,
            Transverse = model.IsSpatial && nodes[truss.Start].Z == nodes[truss.End].Z ? new Vector3D(0, 0, 1) : null,
        });
    }

    private (string, object?[]) Link(Link link)
    {
        if (link.Geometry == Geometry.PDelta)
        {
            var soft = ElementCommands.MissingShear(link, model.IsSpatial).Select(direction => new Spring(direction, new Elastic(1e-9)));
            link = link with { Springs = [.. link.Springs, .. soft] };
        }

        var dofs = NodeCommands.FrameDofs(model.IsSpatial);
        object?[] springs =
        [
            "-mat", link.Springs.Select(spring => sections.TagOf(spring.Material)).ToArray(),
            "-dir", link.Springs.Select(spring => Array.IndexOf(dofs, spring.Direction) + 1),
        ];
        object?[]? orientation = link is { Axis: null, Transverse: null } ? null : Orientation(link);
        double length = LengthOf(link);
        if (link.ShearDistance is { } fraction)
        {
            string? pDelta = link.Geometry != Geometry.PDelta ? null : model.IsSpatial ? "-pDelta 0 0 0 0" : "-pDelta 0 0";
            return ("twoNodeLink", [springs, orientation, pDelta, "-shearDist", fraction, model.IsSpatial ? fraction : null,
                link.Damped ? "-doRayleigh" : null, Mass("-mass", link.MassPerLength * length)]);
        }

        // OpenSees 3.8 loses a -doRayleigh that follows the -orient of a zeroLength.
        return length > 0 && (link.Geometry == Geometry.PDelta || link.MassPerLength > 0)
            ? throw Fault(link, "is a zero-length element with P-Δ geometry or mass, which OpenSees lacks. Make it a two-node link.")
            : ("zeroLength", [springs, link.Damped ? "-doRayleigh 1" : null, orientation]);
    }

    private double LengthOf(Element element) => NodeCommands.Distance(nodes[element.Start], nodes[element.End]);

    private object?[] Orientation(Link link)
    {
        var (a, b) = (nodes[link.Start], nodes[link.End]);
        var axis = link.Axis
            ?? (link.ShearDistance is not null && LengthOf(link) > 0 ? new Vector3D(b.X - a.X, b.Y - a.Y, b.Z - a.Z) : new Vector3D(1, 0));
        var transverse = link.Transverse ?? (model.IsSpatial ? new Vector3D(0, 1) : new Vector3D(-axis.Y, axis.X));
        return !model.IsSpatial && link.ShearDistance is not null && (axis.X * transverse.Y) - (axis.Y * transverse.X) < 0
            ? throw Fault(link, "has local y clockwise from local x, which OpenSees ignores in a two-node link. Leave `transverse` out.")
            : ["-orient", Components(axis), Components(transverse)];
    }

    private int TransformationOf(BeamColumn beam)
    {
        var key = (beam.Geometry, model.IsSpatial ? beam.Orientation : default);
        if (!transformationTags.TryGetValue(key, out int tag))
        {
            transformationTags[key] = tag = transformationTags.Count + 1;
            Transformations.Line("geomTransf", beam.Geometry, tag, model.IsSpatial ? Components(beam.Orientation) : null);
        }

        return tag;
    }
}
