using System.Numerics;

namespace SeismicPipeline.Solver;

/// <summary>Refuses a description that is inconsistent, before anything is computed from it.</summary>
internal static class ModelChecks
{
    public const int MaxNodes = 50_000;
    public const int MaxElements = 100_000;
    public const int MaxFibres = 20_000_000;
    public const int MaxIntegrationPoints = 20;

    public static void Check(StructuralModel model, NodeIndex nodes)
    {
        long fibres = model.Elements.OfType<FibreBeamColumn>().SelectMany(member => member.Sections).OfType<FibreSection>().Sum(s => (long)s.Fibres.Count);
        if (nodes.Count > MaxNodes || model.Elements.Count > MaxElements || fibres > MaxFibres)
        {
            throw new ModelException(
                $"The model has {nodes.Count} nodes, {model.Elements.Count} elements and {fibres} fibres; "
                + $"the limits are {MaxNodes}, {MaxElements} and {MaxFibres}. Use a coarser model.");
        }

        foreach (var node in model.Nodes)
        {
            if (NodeFault(node, model.IsSpatial) is { } fault)
            {
                throw new ModelException($"Node {node.Id} {fault}", node.Id);
            }
        }

        HashSet<int> ids = [];
        HashSet<Section> sound = new(ReferenceEqualityComparer.Instance);
        foreach (var element in model.Elements)
        {
            if ((ids.Add(element.Id) ? ElementFault(element, nodes, model.IsSpatial, sound) : "is defined twice. Give each element its own id.") is { } fault)
            {
                throw new ModelException($"Element {element.Id} {fault}", element: element.Id);
            }
        }

        RequireNodes("A tie", model.Ties.SelectMany(tie => new[] { tie.Leader, tie.Follower }), nodes);
        RequireNodes("A rigid floor", model.RigidFloors.SelectMany(floor => floor.Followers.Append(floor.Leader)), nodes);
        RequireNodes("The list of floors", model.Floors, nodes);
        foreach (var floor in model.IsSpatial ? model.RigidFloors : [])
        {
            foreach (int id in floor.Followers.Where(id => Math.Abs(nodes.Height(nodes.Of(id)) - nodes.Height(nodes.Of(floor.Leader))) > Floors.SameHeight))
            {
                throw new ModelException(
                    $"Node {id} is not at the height of node {floor.Leader}, whose rigid floor it follows. Mend the id or the height.", id);
            }
        }

        if (ModelFault(model) is { } modelFault)
        {
            throw new ModelException(modelFault);
        }
    }

    private static void RequireNodes(string owner, IEnumerable<int> ids, NodeIndex nodes)
    {
        foreach (int id in ids.Where(id => !nodes.Has(id)))
        {
            throw new ModelException($"{owner} names node {id}, which does not exist. Define the node, or mend the id.", id);
        }
    }

    private static string? ModelFault(StructuralModel model)
    {
        static bool IsRatio(double ratio) => ratio is >= 0 and < 1;
        static bool FeedsEnergy(RayleighCoefficients? c) =>
            c is not (null or { Mass: >= 0, Current: >= 0, Initial: >= 0, Committed: >= 0 })
                || c?.Mass + c?.Current + c?.Initial + c?.Committed is double.PositiveInfinity;
        HashSet<int> members = [.. model.Elements.OfType<BeamColumn>().Select(member => member.Id)];
        return model switch
        {
            { Elements.Count: 0 } => "The model has no elements. Add its members.",
            { IsSpatial: false } when model.RigidFloors.Count + model.PlanPoints.Count > 0 =>
                "Rigid floors and plan points need a spatial model. In a planar one, tie the nodes along x.",
            { Damping: RayleighRatios r } when !(r.FirstMode > 0 && r.SecondMode > 0 && IsRatio(r.FirstRatio) && IsRatio(r.SecondRatio)) =>
                "Damping needs modes counted from 1 and ratios from 0 to below 1. Write 5 % as 0.05.",
            _ when model.Elements.Select(element => element.Damping).Append(model.Damping as RayleighCoefficients).Any(FeedsEnergy) =>
                "A Rayleigh coefficient is negative or not finite, which would feed energy into the building. Mend the damping.",
            _ when !model.ModalDamping.All(IsRatio) => "A modal damping ratio is not from 0 to below 1. Write 5 % as 0.05.",
            _ when model.Walls.FirstOrDefault(wall => wall.Elements.Count == 0 || !wall.Elements.All(members.Contains)) is { } wall =>
                $"Wall {wall.Name} lists no elements, or one that is no beam-column of the model. List its elements from the base up.",
            _ => null,
        };
    }

    private static string? NodeFault(Node node, bool spatial)
    {
        int[] dofs = [0, 1, 2, 3, 4, 5];
        return !double.IsFinite(node.X + node.Y + node.Z + (node.MassDamping ?? 0) + dofs.Sum(dof => node.Load[dof] + node.Mass[dof]))
            ? "has a coordinate, mass or load that is not a finite number. Mend it."
            : dofs.Any(dof => node.Mass[dof] < 0) || node.MassDamping < 0 ? "has a negative mass or damping. Give zero or more."
            : !spatial && (node.Z != 0 || node.Load.Z != 0 || node.Load.Rx != 0 || node.Load.Ry != 0)
            ? "lies or is loaded out of the x-y plane of a planar model. Y is up in a planar model."
            : null;
    }

    private static string? ElementFault(Element element, NodeIndex nodes, bool spatial, HashSet<Section> sound) => element switch
    {
        _ when !nodes.Has(element.Start) || !nodes.Has(element.End) =>
            $"joins node {(nodes.Has(element.Start) ? element.End : element.Start)}, which does not exist. Define the node, or mend the id.",
        _ when element.Start == element.End => $"joins node {element.Start} to itself. Give two nodes.",
        _ when !(element.MassPerLength >= 0 && double.IsFinite(element.MassPerLength)) => "has a negative mass. Give zero or more.",
        { Geometry: Geometry.Corotational } when spatial || element is Link => "has corotational geometry, which is for planar members only. Use P-Δ.",
        BeamColumn beam when !double.IsFinite(beam.Load.X + beam.Load.Y + beam.Load.Z) || (!spatial && beam.Load.Z != 0) =>
            "has a load that is not finite, or out of the plane of a planar model. Mend it.",
        ElasticBeamColumn beam => SectionFault(beam.Section, spatial),
        FibreBeamColumn beam when beam.Sections.Count is < 2 or > MaxIntegrationPoints =>
            $"has {beam.Sections.Count} integration points. Give from 2 to {MaxIntegrationPoints}.",
        FibreBeamColumn { Formulation: Formulation.Displacement } beam when beam.Sections.Any(s => (s.ShearStiffnessY ?? s.ShearStiffnessZ) is not null) =>
            "is displacement-based, and such a member has no shear deformation. Make it force-based, or leave the shear stiffness out.",
        FibreBeamColumn beam => beam.Sections.Where(sound.Add).Select(section => SectionFault(section, spatial)).FirstOrDefault(fault => fault is not null),
        Truss truss => IsPositive(truss.Area) ? MaterialFault([truss.Material]) : "has no area. Give one above zero.",
        Link link => LinkFault(link, spatial),
        _ => null,
    };

    private static string? LinkFault(Link link, bool spatial) =>
        link.Springs.Count == 0 || link.Springs.Any(s => !BitOperations.IsPow2((int)s.Direction) || (s.Direction & ~(spatial ? Dofs.All : Dofs.Planar)) != 0)
            ? "needs springs that each act in one degree of freedom of the model (x, y or rz in a planar one)."
            : link.Geometry == Geometry.PDelta && link.Springs.All(spring => spring.Direction != Dofs.X)
            ? "has P-Δ geometry but no axial spring to carry the load. Add one along its local x."
            : link.ShearDistance is not (null or (>= 0 and <= 1)) ? "has its shear springs outside its length. Give a distance from 0 to 1."
            : MaterialFault(link.Springs.Select(spring => spring.Material));

    private static string? SectionFault(Section section, bool spatial) => section switch
    {
        _ when !IsPositive(section.ShearStiffnessY ?? 1) || !IsPositive(section.ShearStiffnessZ ?? 1) =>
            "has a shear stiffness that is not above zero. Leave it out for a member without shear deformation.",
        _ when spatial && !(section.TorsionalStiffness >= 0 && double.IsFinite(section.TorsionalStiffness)) =>
            "has a negative torsional stiffness. Give zero or more.",
        ElasticSection e when !(IsPositive(e.Modulus) && IsPositive(e.Area) && e.InertiaZ >= 0 && e.InertiaY >= 0
            && double.IsFinite(e.InertiaZ + e.InertiaY)) =>
            "needs a modulus and an area above zero, and moments of inertia of zero or more.",
        ResultantSection { BendingY: null } when spatial => "has a section without a law for bending about y. Give one.",
        ResultantSection laws => MaterialFault([laws.Axial, laws.BendingZ, laws.BendingY ?? laws.BendingZ]),
        FibreSection f when !IsPositive(f.Fibres.Sum(fibre => fibre.Area)) || !double.IsFinite(f.Fibres.Sum(fibre => fibre.Y + fibre.Z)) =>
            "has a section without area, or with a fibre that is not at a finite place. Mend the section.",
        FibreSection f => MaterialFault(f.Fibres.Select(fibre => fibre.Material)),
        _ => null,
    };

    private static string? MaterialFault(IEnumerable<Material> materials) => materials.Distinct()
        .Where(material => material.Fault is not null)
        .Select(material => $"has a material ({material.GetType().Name}) that cannot be used: {material.Fault}").FirstOrDefault();

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);
}
