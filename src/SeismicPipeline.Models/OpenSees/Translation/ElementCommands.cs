using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>The command element, and the trusses and springs among its kinds. Elements are kept in kN, m and t.</summary>
internal sealed class ElementCommands(ScriptUnits units, NodeCommands nodes, Tagged<Material> materials, BeamCommands beams)
{
    public Tagged<Element> Elements { get; } = new("element");

    /// <summary>About the first link whose -doRayleigh OpenSees 3.8 takes otherwise than it is written.</summary>
    public string? DampingWarning { get; private set; }

    /// <summary>The directions across a link that it has no spring in. OpenSees leaves P-Δ out of those.</summary>
    public static IEnumerable<Dofs> MissingShear(Link link, bool spatial) =>
        (spatial ? [Dofs.Y, Dofs.Z] : new[] { Dofs.Y }).Except(link.Springs.Select(spring => spring.Direction));

    public void Define(ScriptCommand c)
    {
        Func<int, int, int, Element>? read = c.Type() switch
        {
            "elasticBeamColumn" or "elasticBeam" => (id, i, j) => beams.Elastic(c, id, i, j),
            "ElasticTimoshenkoBeam" or "elasticTimoshenkoBeam" => (id, i, j) => beams.Timoshenko(c, id, i, j),
            "forceBeamColumn" or "nonlinearBeamColumn" => (id, i, j) => beams.Inelastic(c, id, i, j, Formulation.Force),
            "dispBeamColumn" => (id, i, j) => beams.Inelastic(c, id, i, j, Formulation.Displacement),
            "truss" or "Truss" => (id, i, j) => ReadTruss(c, id, i, j, Geometry.Linear),
            "corotTruss" or "CorotTruss" when !nodes.IsSpatial => (id, i, j) => ReadTruss(c, id, i, j, Geometry.Corotational),
            "zeroLength" or "ZeroLength" => (id, i, j) => ReadLink(c, new Link(id, i, j, [])),
            "twoNodeLink" => (id, i, j) => ReadLink(c, new Link(id, i, j, []) { ShearDistance = 0.5 }),
            _ => null,
        };
        Elements.Define(c, id => read is null ? throw c.Unsupported() : read(id, nodes.Nodes.Read(c).Id, nodes.Nodes.Read(c).Id));
    }

    private Truss ReadTruss(ScriptCommand c, int id, int start, int end, Geometry geometry)
    {
        if (c.CountNumbers() == 1)
        {
            throw c.Unsupported("on a section", "Give it an area and a material.");
        }

        var truss = new Truss(id, start, end, c.Number("A") * units.Area, MaterialKinds.Scale(materials.Read(c), units.Stress, 1))
        {
            Geometry = geometry,
        };
        while (c.Remaining > 0)
        {
            if (c.Take("-rho")) truss = truss with { MassPerLength = c.Number("mass per length") * units.Mass / units.Length };
            else if (c.Take("-doRayleigh")) truss = truss with { Damped = c.Integer("-doRayleigh flag") == 1 };
            else if (!c.Take("-cMass")) throw c.UnknownOption();
            else if (c.NumberOr(1) != 0) throw c.Unsupported("with consistent mass (`-cMass`)", "Take it out: mass is lumped at the nodes.");
        }

        return truss;
    }

    private Link ReadLink(ScriptCommand c, Link link)
    {
        bool twoNode = link.ShearDistance is not null;
        Material[] laws = [];
        int[] directions = [];
        while (c.Remaining > 0)
        {
            if (c.Take("-mat")) laws = [.. c.Integers("material").Select(tag => materials.Get(c, tag))];
            else if (c.Take("-dir", "-dof")) directions = c.Integers("direction");
            else if (c.Take("-orient")) link = Oriented(c, link);
            else if (c.Take("-doRayleigh")) link = WithDamping(c, link);
            else if (twoNode && c.Take("-shearDist")) link = link with { ShearDistance = ShearDistance(c) };
            else if (twoNode && c.Take("-mass")) link = link with { MassPerLength = SpreadMass(c, link) };
            else if (twoNode && c.Take("-pDelta")) link = link with { Geometry = PDelta(c) };
            else throw c.UnknownOption();
        }

        if (laws.Length == 0 || laws.Length != directions.Length)
        {
            throw c.Error($"has {laws.Length} materials for {directions.Length} directions.", "Give one -dir for each -mat.");
        }

        // By default local y leans towards Y, which leaves a link along Y to be turned anticlockwise, as in a plane.
        var (a, b) = (nodes.Nodes[link.Start], nodes.Nodes[link.End]);
        if (twoNode && nodes.IsSpatial && link.Transverse is null && (a.X, a.Z) == (b.X, b.Z) && a.Y != b.Y)
        {
            link = link with { Transverse = new Vector3D(Math.Sign(a.Y - b.Y), 0) };
        }

        link = link with { Springs = [.. directions.Zip(laws, (direction, law) => Spring(Direction(c, direction, twoNode), law))] };
        return link.Geometry == Geometry.PDelta && MissingShear(link, nodes.IsSpatial).Any()
            ? throw c.Unsupported("with `-pDelta` but no spring in a direction of shear", "Add one, however soft, or OpenSees leaves P-Δ out.")
            : link;
    }

    private Link WithDamping(ScriptCommand c, Link link)
    {
        link = link with { Damped = c.NumberOr(1) == 1 };
        DampingWarning ??= link switch
        {
            { Damped: true, ShearDistance: null, Axis: not null } =>
                $"{c.Place}: OpenSees 3.8's Tcl interpreter loses a -doRayleigh that follows the -orient of a zeroLength. "
                + "Here the spring is damped, so time histories differ. Put -doRayleigh first.",
            { Damped: false, ShearDistance: not null } =>
                $"{c.Place}: OpenSees 3.8 damps a twoNodeLink whatever number follows -doRayleigh. "
                + "Here the link is undamped, so time histories differ. Leave the option out.",
            _ => null,
        };
        return link;
    }

    /// <summary>A link's mass is given as a whole.</summary>
    private double SpreadMass(ScriptCommand c, Link link)
    {
        double mass = c.Number("mass") * units.Mass;
        double length = NodeCommands.Distance(nodes.Nodes[link.Start], nodes.Nodes[link.End]) * units.Length;
        return mass == 0 ? 0 : length > 0 ? mass / length : throw c.Unsupported("with `-mass` and no length", "Give the mass to its nodes.");
    }

    private Spring Spring(Dofs direction, Material law) =>
        new(direction, direction < Dofs.Rx ? MaterialKinds.Scale(law, units.Force, units.Length) : MaterialKinds.Scale(law, units.Moment, 1));

    /// <summary>In a plane, the rotation is direction 3; a zeroLength also takes 6 for it.</summary>
    private Dofs Direction(ScriptCommand c, int direction, bool twoNode)
    {
        var dofs = NodeCommands.FrameDofs(nodes.IsSpatial);
        return direction == 6 && !twoNode ? Dofs.Rz
            : direction >= 1 && direction <= dofs.Length ? dofs[direction - 1]
            : throw c.Error($"has a spring in direction {direction}, which this model's nodes lack.", $"Give 1 to {dofs.Length}.");
    }

    /// <summary>Versions of OpenSees differ over three numbers, and over a planar two-node link that is turned face down.</summary>
    private Link Oriented(ScriptCommand c, Link link)
    {
        if (c.Numbers() is not [var x1, var x2, var x3, var y1, var y2, var y3])
        {
            throw c.Unsupported("with other than six numbers after `-orient`", "Give the three components of local x, then those of local y.");
        }

        link = link with { Axis = new Vector3D(x1, x2, x3), Transverse = new Vector3D(y1, y2, y3) };
        if (link.ShearDistance is null)
        {
            return link;
        }

        if (!nodes.IsSpatial && (x1 * y2) - (x2 * y1) < 0)
        {
            throw c.Unsupported(
                "with local y clockwise from local x in `-orient`", "Reverse local y, which is what OpenSees 3.8 does without a word.");
        }

        // Local x along the nodes is the default.
        var (a, b) = (nodes.Nodes[link.Start], nodes.Nodes[link.End]);
        double along = (x1 * (b.X - a.X)) + (x2 * (b.Y - a.Y)) + (x3 * (b.Z - a.Z));
        return along > (1 - 1e-14) * NodeCommands.Distance(a, b) * double.Hypot(x1, double.Hypot(x2, x3)) ? link with { Axis = null } : link;
    }

    private static Geometry PDelta(ScriptCommand c) => c.Numbers().All(share => share == 0)
        ? Geometry.PDelta
        : throw c.Unsupported("with end moments in `-pDelta`", "Give zeros, so that a couple of shear forces carries it all.");

    private static double ShearDistance(ScriptCommand c) => c.Numbers().Distinct().ToList() is [var fraction]
        ? fraction
        : throw c.Unsupported("with two different values of `-shearDist`", "Use one link for each direction of shear.");
}
