namespace SeismicPipeline.Solver;

/// <summary>A model turned into flat maps and kernels. It is immutable and shared; each run has a <see cref="ModelState"/> of its own.</summary>
internal sealed class CompiledModel
{
    public CompiledModel(StructuralModel model, VectorWidth width)
    {
        Description = model;
        Nodes = new NodeIndex(model);
        ModelChecks.Check(model, Nodes);
        Dofs = new DofMap(model, Nodes);
        Masses = LumpedMasses.Of(model, Nodes, Dofs);
        Layout = new Layout(Kernels.For(width));
        var gravityFactor = Layout.Add(restored: true).Take();
        Elements = new ElementSet(new ElementBuilder(Layout, Nodes, model.IsSpatial, gravityFactor), model.Elements);
        Rows = Elements.Rows;
        Regions = new StateRegions(Layout, gravityFactor, Rows, Dofs.Count, model.ModalDamping.Count);
        var terms = Rows.Defined.ToDictionary(row => row.Index, row => Dofs.Combine(row.Terms));
        var pattern = OrderEquations(terms, (int)width);
        Dofs.Renumber(pattern.Numbers);
        RowTerms = terms.ToDictionary(row => row.Key, row => row.Value.ConvertAll(term => term with { Equation = pattern.Numbers[term.Equation] }));
        Factorisation = Kernels.Factorisation(pattern);
        Regions.Matrix.Take(Factorisation.Size);
        Regions.Condensed.Take(Factorisation.MatrixSize - Factorisation.VaryingStart);
        Outputs = Layout.Add();
        Outputs.Take(Readout.Capacity(model));
        Peaks = Layout.AddBeside(Outputs);
        Layout.Fix();

        Elements.Build();
        Compatibility = MapToRows();
        StiffnessProduct = Kernels.Product(Rows.Entries);
        GravityLoads = [.. Elements.Loads.Values.SelectMany(loads => loads), .. model.Nodes.SelectMany((node, i) =>
            Enumerable.Range(0, 6).Where(dof => node.Load[dof] != 0).Select(dof => new NodeTerm(i, dof, node.Load[dof])))];
        Statics = new Equations(this, damping: null);
    }

    public StructuralModel Description { get; }

    public Layout Layout { get; }

    public NodeIndex Nodes { get; }

    public DofMap Dofs { get; }

    public Kernels Kernels => Layout.Kernels;

    public ElementSet Elements { get; }

    public Rows Rows { get; }

    public StateRegions Regions { get; }

    /// <summary>Room for what a <see cref="Readout"/> reads.</summary>
    public Region Outputs { get; }

    /// <summary>Room for their peaks, which are zero in the state that a run starts from.</summary>
    public Region Peaks { get; }

    public BlockLdl Factorisation { get; }

    public IReadOnlyList<LumpedMass> Masses { get; }

    public IReadOnlyList<NodeTerm> GravityLoads { get; }

    /// <summary>A: each defined row in terms of the unknowns.</summary>
    public IReadOnlyDictionary<int, List<EquationTerm>> RowTerms { get; }

    /// <summary>w = A·u.</summary>
    public LinearMap Compatibility { get; }

    public BlockProduct StiffnessProduct { get; }

    public Equations Statics { get; }

    private LinearMap MapToRows()
    {
        var map = new LinearMap.Builder(Layout);
        foreach (var (row, terms) in RowTerms)
        {
            terms.ForEach(term => map.Add(Rows.Deformation[row], Regions.Displacement[term.Equation], term.Factor));
        }

        return map.Build();
    }

    private BlockPattern OrderEquations(Dictionary<int, List<EquationTerm>> terms, int width)
    {
        var neighbours = Enumerable.Range(0, Dofs.Count).Select(_ => new HashSet<int>()).ToArray();
        void Join(IReadOnlyList<EquationTerm> these, IReadOnlyList<EquationTerm> those)
        {
            foreach (var a in these)
            {
                foreach (var b in those.Where(b => b.Equation != a.Equation))
                {
                    neighbours[a.Equation].Add(b.Equation);
                    neighbours[b.Equation].Add(a.Equation);
                }
            }
        }

        HashSet<int> varying = [];
        foreach (var (index, row, column) in Rows.Entries)
        {
            Join(terms[row], terms[column]);
            if (!Elements.IsConstant(index))
            {
                varying.UnionWith(terms[row].Concat(terms[column]).Select(term => term.Equation));
            }
        }

        foreach (var mass in Masses)
        {
            Join(Dofs[mass.Node, mass.Dof], Dofs[mass.Node, mass.Dof]);
        }

        return BlockPattern.Cheapest(neighbours, varying, width)
            ?? throw new ModelException($"The model's {Dofs.Count} unknowns are too many, or too closely coupled, for time histories. Use a coarser model.");
    }
}
