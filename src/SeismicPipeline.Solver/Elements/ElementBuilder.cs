namespace SeismicPipeline.Solver;

/// <summary>What the kinds of element share while a model is compiled: rows, maps, loads and geometry.</summary>
internal sealed class ElementBuilder
{
    /// <summary>In fibres, once merged.</summary>
    private const int LargeSection = 40;

    private readonly NodeIndex nodes;
    private readonly Dictionary<Section, SectionShape> shapes = new(ReferenceEqualityComparer.Instance);

    public ElementBuilder(Layout layout, NodeIndex nodes, bool spatial, Slot gravityFactor)
    {
        (Layout, this.nodes, IsSpatial, GravityFactor) = (layout, nodes, spatial, gravityFactor);
        Rows = new Rows(layout);
        Constants = new(layout);
        Strains = new(layout);
        Responses = new(layout);
    }

    public Layout Layout { get; }

    public Kernels Kernels => Layout.Kernels;

    public bool IsSpatial { get; }

    public Slot GravityFactor { get; }

    public Rows Rows { get; }

    /// <summary>Applied once: values that never change.</summary>
    public LinearMap.Builder Constants { get; }

    /// <summary>From rows to the deformations of sections and springs that follow them directly.</summary>
    public LinearMap.Builder Strains { get; }

    /// <summary>From the sections' response, or straight from the rows' deformations, to the rows' forces and stiffness.</summary>
    public LinearMap.Builder Responses { get; }

    public HashSet<int> ConstantEntries { get; } = [];

    public List<SectionBank> Banks { get; } = [];

    /// <summary>By element id: the nodal equivalents of its load.</summary>
    public Dictionary<int, List<NodeTerm>> Loads { get; } = [];

    public List<PDelta> PDeltas { get; } = [];

    public List<Corotational> Corotationals { get; } = [];

    /// <summary>By element id: the row of its axial force.</summary>
    public Dictionary<int, int> AxialRows { get; } = [];

    /// <summary>By element id: its sections from start to end.</summary>
    public Dictionary<int, PlacedSection[]> Sections { get; } = [];

    /// <summary>Deformations of a section.</summary>
    public int SectionOrder => IsSpatial ? 3 : 2;

    /// <summary>Basic deformations of a beam, twist aside.</summary>
    public int BasicOrder => 2 * SectionOrder - 1;

    public LocalAxes Axes(Element element) => LocalAxes.Of(element, nodes, IsSpatial);

    public SectionBank AddBank(IReadOnlyList<SectionShape> sections, int order)
    {
        Banks.Add(Kernels.Sections(Layout, sections, order));
        return Banks[^1];
    }

    /// <summary>One bank for all the sections of these members, which <see cref="Sections"/> then lists.</summary>
    public SectionBank AddBank(IReadOnlyList<FibreBeamColumn> members)
    {
        // The maps want a vector to hold the same point of several members. The fibres want it to hold neighbours, which yield together
        // and leave the other vectors on their usual path. With large sections the fibres count for more.
        var points = members.SelectMany(member => member.Sections.Select((_, i) => new { Member = member, Point = i }))
            .OrderBy(at => Shape(at.Member.Sections[0]).FibreCount < LargeSection ? at.Point : -1).ToList();
        var bank = AddBank([.. points.Select(at => Shape(at.Member.Sections[at.Point]))], SectionOrder);
        foreach (var indices in Enumerable.Range(0, points.Count).GroupBy(index => points[index].Member.Id))
        {
            var member = points[indices.First()].Member;
            var rule = Quadrature.Rule(member.Integration, member.Sections.Count);
            Sections[member.Id] = [.. indices.Select((index, i) =>
                new PlacedSection(member.Sections[i], Shape(member.Sections[i]), bank, index, rule[i].Position, rule[i].Weight))];
        }

        return bank;
    }

    /// <summary>Ties a member's basic rows to its nodes through its geometry.</summary>
    /// <param name="element">A beam-column, or a truss with its one row.</param>
    /// <param name="axes">Its axes.</param>
    /// <param name="basic">Its reserved rows.</param>
    /// <param name="entries">Their stiffness entries, packed.</param>
    public void Connect(Element element, LocalAxes axes, int[] basic, int[] entries)
    {
        if (element.Geometry == Geometry.Corotational)
        {
            AxialRows[element.Id] = basic[0];
            Corotationals.Add(new Corotational(Rows, element, axes, basic, entries));
            return;
        }

        for (int i = 0; i < basic.Length; i++)
        {
            Rows.Define(basic[i], element, axes.Basic(i));
        }

        SetAxialRow(element, axes, basic[0]);
    }

    /// <summary>Names the row of an element's axial force, and adds its P-Δ effect if it has one.</summary>
    public void SetAxialRow(Element element, LocalAxes axes, int axial)
    {
        AxialRows[element.Id] = axial;
        for (int dof = 1; dof < SectionOrder && element.Geometry == Geometry.PDelta && axes.Length > 0; dof++)
        {
            int sway = Rows.Add(element, axes.Difference(dof));
            PDeltas.Add(new PDelta(axial, sway, Rows.AddEntry(sway, sway), 1 / axes.Length));
        }
    }

    /// <summary>A constant stiffness between two rows. Returns its entry.</summary>
    public int AddElastic(int row, int column, double stiffness)
    {
        int entry = Rows.AddEntry(row, column);
        ConstantEntries.Add(entry);
        Constants.AddConstant(Rows.Stiffness[entry], stiffness);
        Responses.Add(Rows.Force[row], Rows.Deformation[column], stiffness);
        if (row != column)
        {
            Responses.Add(Rows.Force[column], Rows.Deformation[row], stiffness);
        }

        return entry;
    }

    /// <summary>Elastic torsion, in a spatial model.</summary>
    public void AddTwist(BeamColumn member, LocalAxes axes, double stiffness)
    {
        if (IsSpatial)
        {
            int twist = Rows.Add(member, axes.Difference(3));
            AddElastic(twist, twist, stiffness / axes.Length);
        }
    }

    /// <summary>
    /// A uniform load as loads on the nodes: those of a clamped beam, or those of a simply supported one
    /// where the element works out the end moments itself.
    /// </summary>
    public void AddLoad(BeamColumn member, LocalAxes axes, bool clamped)
    {
        var (w, length) = (member.Load, axes.Length);
        if (w == default)
        {
            return;
        }

        var loads = Loads[member.Id] = [];
        foreach (var (node, sign) in new[] { (axes.Start, 1), (axes.End, -1) })
        {
            loads.AddRange(axes.At(node, 0, w.X * length * (clamped ? 0.5 : sign > 0 ? 1 : 0)));
            loads.AddRange(axes.At(node, 1, w.Y * length / 2));
            loads.AddRange(axes.At(node, 2, w.Z * length / 2));
            if (clamped)
            {
                loads.AddRange(axes.At(node, 5, sign * w.Y * length * length / 12));
                loads.AddRange(axes.At(node, 4, -sign * w.Z * length * length / 12));
            }
        }
    }

    public SectionShape Shape(Section section) =>
        shapes.TryGetValue(section, out var shape) ? shape : shapes[section] = SectionShape.Of(section, IsSpatial);
}

/// <summary>A section at an integration point. Position and weight are fractions of the member's length.</summary>
internal sealed record PlacedSection(Section Section, SectionShape Shape, SectionBank Bank, int Index, double Position, double Weight)
{
    /// <summary>Which of a section's deformations (ε, κz, κy) a basic deformation goes with.</summary>
    public static int ComponentOf(int basic) => (basic + 1) / 2;

    public Slot Deformation(int component) => Bank.Deformation(Index, component);
}
