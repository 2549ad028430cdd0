namespace SeismicPipeline.Solver;

/// <summary>Applies the gravity load in ten steps, and refuses a model that is a mechanism or does not stand up.</summary>
internal sealed unsafe class Gravity : StaticStep
{
    private const int Steps = 10;

    /// <summary>A pivot this small beside the largest may be rounding error.</summary>
    private const double Suspect = 1e-8;
    private const int MaxSuspects = 1000;

    /// <summary>No member that is fit for an earthquake is strained this far by gravity. Hardening steel would otherwise hold up crushed concrete.</summary>
    private const double FailureStrain = 0.02;

    private Gravity(ModelState state)
        : base(state)
    {
    }

    /// <summary>The unloaded state, with its tangent factorised.</summary>
    public static ModelState Unloaded(CompiledModel model)
    {
        var state = new ModelState(model);
        foreach (var entry in model.Rows.Entries.Where(entry => !double.IsFinite(state[model.Rows.Stiffness][entry.Index])))
        {
            int id = model.Rows[entry.Row].Element.Id;
            throw new ModelException($"Element {id} has a section without axial or bending stiffness. "
                + "Give it fibres at several depths, in each direction of bending.", element: id);
        }

        if (FirstUnstable(state) is var (node, motion))
        {
            throw new ModelException($"The model is a mechanism: nothing holds node {node} {motion}. Add a support, a tie or a member there.", node);
        }

        return state;
    }

    /// <summary>The state under gravity, with its tangent factorised.</summary>
    public static ModelState Loaded(CompiledModel model)
    {
        var state = Unloaded(model);
        var gravity = new Gravity(state);
        for (int step = 1; step <= Steps; step++)
        {
            if (!gravity.AdvanceTo((double)step / Steps))
            {
                throw gravity.Failure();
            }

            gravity.RequireIntact();
        }

        return FirstUnstable(state) is var (node, motion)
            ? throw new ModelException(
                $"The model buckles under gravity: node {node} is unstable {motion}. Check the loads and their units, or stiffen it.", node)
            : state;
    }

    protected override void Begin(bool restarted)
    {
        State[Regions.GravityFactor] = Target;

        // The force-based members take their share of the load themselves.
        State.Model.Elements.Respond(State.Memory);
        FormResidual(0);
    }

    /// <summary>Factorises the tangent, and finds the first unknown whose pivot is not positive, or is no more than rounding error.</summary>
    private static (int Node, string Motion)? FirstUnstable(ModelState state)
    {
        var model = state.Model;
        state.FactoriseTangent();
        double[] pivots = [.. Enumerable.Range(0, state.Unknowns).Select(i => state[model.Regions.Matrix[model.Factorisation.PivotOf(i)]])];
        int first = Array.FindIndex(pivots, pivot => !(pivot > 0));
        if (first < 0)
        {
            // A small pivot may be true: a soft member beside a very stiff one. It is false if the members do not store the work of a load there.
            var scratch = new ModelState(model, state);
            bool IsFalse(int equation)
            {
                double[] displacements = state.Solve([new(equation, 1)]);
                scratch.Perturb(displacements);
                return !(Math.Abs(Arrays.Dot(scratch[model.Rows.Force], scratch[model.Rows.Deformation], state.RowCount) / displacements[equation] - 1) < 0.1);
            }

            double suspect = Suspect * pivots.Max();
            first = Enumerable.Range(0, pivots.Length).Where(i => pivots[i] < suspect).OrderBy(i => pivots[i]).Take(MaxSuspects).FirstOrDefault(IsFalse, -1);
            GC.KeepAlive(scratch);
        }

        return first < 0 ? null : model.Dofs.Describe(first);
    }

    private void RequireIntact()
    {
        foreach (var (id, sections) in State.Model.Elements.Sections)
        {
            if (sections.Any(section => section.Section is FibreSection && Math.Abs(State[section.Deformation(0)]) > FailureStrain))
            {
                throw new ModelException(
                    FormattableString.Invariant(
                        $"Element {id} fails under gravity: at {100 * Reached:F0} % of the load its axial strain passes {FailureStrain}. ")
                    + "Check the loads and their units, or strengthen it.",
                    element: id);
            }
        }
    }

    /// <summary>Names the node that a little more load would move furthest.</summary>
    private ModelException Failure()
    {
        var dofs = State.Model.Dofs;
        State.FactoriseTangent();
        double[] move = State.Solve(dofs.Combine(State.Model.GravityLoads));
        var (node, motion) = dofs.Describe(Enumerable.Range(0, move.Length).MaxBy(i => Math.Abs(move[i])));
        return new ModelException(
            FormattableString.Invariant($"The model fails under gravity: at {100 * Reached:F0} % of the load, node {node} gives way {motion}. ")
            + "Check the loads and their units, or strengthen the members there.",
            node);
    }
}
