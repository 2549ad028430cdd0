namespace SeismicPipeline.Solver;

/// <summary>The maps that form the residual and the matrix of the whole structure, with or without its mass and damping.</summary>
internal sealed class Equations
{
    public Equations(CompiledModel model, DampingModel? damping)
    {
        var (regions, pattern) = (model.Regions, model.Factorisation);
        LinearMap.Builder residual = new(model.Layout), constant = new(model.Layout), varying = new(model.Layout), modal = new(model.Layout);
        void Resist(IEnumerable<EquationTerm> terms, Slot force, double factor)
        {
            foreach (var term in terms)
            {
                residual.Add(regions.Residual[term.Equation], force, -factor * term.Factor);
            }
        }

        void Assemble(IReadOnlyList<EquationTerm> left, IReadOnlyList<EquationTerm> right, Slot value, double factor, bool isConstant = true)
        {
            foreach (var a in left)
            {
                foreach (var b in right.Where(b => pattern.Holds(a.Equation, b.Equation)))
                {
                    (isConstant ? constant : varying).Add(regions.Matrix[pattern.IndexOf(a.Equation, b.Equation)], value, factor * a.Factor * b.Factor);
                }
            }
        }

        Resist(model.Dofs.Combine(model.GravityLoads), regions.GravityFactor, -1);
        foreach (var (row, terms) in model.RowTerms)
        {
            Resist(terms, regions.TotalForce[row], 1);
        }

        foreach (var (index, row, column) in model.Rows.Entries)
        {
            Assemble(model.RowTerms[row], model.RowTerms[column], regions.Effective[index], 1, model.Elements.IsConstant(index));
            if (row != column)
            {
                Assemble(model.RowTerms[column], model.RowTerms[row], regions.Effective[index], 1, model.Elements.IsConstant(index));
            }
        }

        foreach (var mass in damping is null ? [] : model.Masses)
        {
            var terms = model.Dofs[mass.Node, mass.Dof];
            double viscosity = mass.Mass * (mass.Damping ?? damping!.Rayleigh.Mass);
            Assemble(terms, terms, regions.MassFactor, mass.Mass);
            Assemble(terms, terms, regions.DampingFactor, viscosity);
            Resist(mass.Dof < 3 ? terms : [], regions.Ground + mass.Dof, mass.Mass);
            foreach (var term in terms)
            {
                Resist(terms, regions.Inertial[term.Equation], mass.Mass * term.Factor);
                Resist(terms, regions.Velocity[term.Equation], viscosity * term.Factor);
            }
        }

        // Modal damping is a full matrix. It acts in the residual alone, and the iteration makes up for its absence from the tangent.
        for (int mode = 0; mode < damping?.Modes.Count; mode++)
        {
            var (inertia, viscosity) = damping.Modes[mode];
            inertia.ForEach(term => modal.Add(regions.ModalVelocity + mode, regions.Velocity[term.Equation], term.Factor));
            Resist(inertia, regions.ModalVelocity + mode, viscosity);
        }

        (Residual, ConstantMatrix, VaryingMatrix, ModalVelocities) = (residual.Build(), constant.Build(), varying.Build(), modal.Build());
    }

    /// <summary>The loads less the restoring, damping and inertial forces.</summary>
    public LinearMap Residual { get; }

    /// <summary>The masses and the elastic members.</summary>
    public LinearMap ConstantMatrix { get; }

    /// <summary>The other members.</summary>
    public LinearMap VaryingMatrix { get; }

    public LinearMap ModalVelocities { get; }
}
