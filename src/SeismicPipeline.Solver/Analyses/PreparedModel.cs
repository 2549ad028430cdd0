using System.Collections.Concurrent;

namespace SeismicPipeline.Solver;

/// <summary>A model checked, compiled and loaded with gravity, once. Any number of threads may analyse it at the same time.</summary>
public sealed class PreparedModel
{
    /// <summary>Raised whenever a change to the solver changes its results, so that cached runs are computed again.</summary>
    public const int SolverVersion = 2;

    /// <summary>A run that does not converge is made again with its step divided by this.</summary>
    private const int RetryDivision = 4;

    private readonly CompiledModel compiled;
    private readonly ModelState underGravity;
    private readonly Floors floors;
    private readonly Readout readout;
    private readonly Dynamics dynamics;
    private readonly ConcurrentBag<ModelState> spareStates = [];
    private readonly ConcurrentDictionary<int, List<Eigenpair>> eigenpairs = [];

    internal PreparedModel(StructuralModel model, VectorWidth width)
    {
        compiled = new CompiledModel(model, width);
        floors = new Floors(compiled);
        underGravity = Gravity.Loaded(compiled);
        readout = new Readout(compiled, floors);
        dynamics = new Dynamics(compiled, new DampingModel(compiled, Eigenpairs));
    }

    public StructuralModel Model => compiled.Description;

    /// <summary>The floors above the base, lowest first.</summary>
    internal IReadOnlyList<Level> Levels => floors.Levels;

    /// <summary>The mass that moves along x, t.</summary>
    internal double TotalMass => MassAlong(Direction.X);

    /// <summary>The model's Rayleigh damping, with ratios turned into coefficients.</summary>
    internal RayleighCoefficients Rayleigh => dynamics.Damping.Rayleigh;

    /// <exception cref="ModelException">The model is inconsistent, a mechanism, without mass, or fails under gravity.</exception>
    public static PreparedModel Prepare(StructuralModel model) => new(model, Processor.Widest);

    /// <summary>The lowest modes, longest period first; fewer if the model has fewer.</summary>
    public IReadOnlyList<Mode> Modes(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return [.. Eigenpairs(count).Select(pair =>
        {
            double At(int node, int dof) => compiled.Dofs[node, dof].Sum(term => term.Factor * pair.Shape[term.Equation]);
            double Participation(int dof) => compiled.Masses.Where(mass => mass.Dof == dof).Sum(mass => mass.Mass * At(mass.Node, dof));
            return new Mode
            {
                Period = pair.Period,
                ParticipationX = Participation(0),
                ParticipationY = Model.IsSpatial ? Participation(1) : 0,
                Shape = Response(pair.Shape),
                NodeShape = [.. Model.Nodes.Select((_, n) => new DofValues(At(n, 0), At(n, 1), At(n, 2), At(n, 3), At(n, 4), At(n, 5)))],
            };
        })];
    }

    /// <summary>One nonlinear time history from the state after gravity. The same arguments give the same result, bit for bit.</summary>
    public TimeHistoryResult Run(GroundMotion motion, TimeHistorySettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new();
        TimeHistory.Check(motion, settings, Model.IsSpatial);
        TimeHistoryResult Attempt(TimeHistorySettings with) =>
            WithState(state => new TimeHistory(state, dynamics, readout, motion, with).Run(cancellation) with { Passes = state.Passes });

        var first = Attempt(settings);
        if (first.Status != RunStatus.Unconverged)
        {
            return first;
        }

        var second = Attempt(settings with { Substeps = settings.Substeps * RetryDivision });
        return second with { Retried = true, Steps = first.Steps + second.Steps, Passes = first.Passes + second.Passes };
    }

    public PushoverResult Pushover(PushoverSettings settings, CancellationToken cancellation = default) =>
        WithState(state => Solver.Pushover.Run(state, floors, readout, settings, cancellation));

    /// <summary>The mass that moves in a direction, t.</summary>
    internal double MassAlong(Direction direction) =>
        compiled.Masses.Where(mass => mass.Dof == (int)direction && mass.Dof < compiled.Nodes.Vertical).Sum(mass => mass.Mass);

    /// <summary>A mode's effective mass as a share of the mass that moves in that direction; 0 where none does.</summary>
    internal double MassRatio(Mode mode, Direction direction) =>
        MassAlong(direction) is > 0 and var mass ? Math.Pow(direction == Direction.X ? mode.ParticipationX : mode.ParticipationY, 2) / mass : 0;

    /// <summary>Periods of the lowest modes of a model that need have no floors, with or without its gravity loads.</summary>
    internal static double[] Periods(StructuralModel model, int count, bool afterGravity)
    {
        var compiled = new CompiledModel(model, Processor.Widest);
        return [.. Eigenproblem.Solve(afterGravity ? Gravity.Loaded(compiled) : Gravity.Unloaded(compiled), count).Select(pair => pair.Period)];
    }

    /// <summary>The linear response to one load on each of the <see cref="Levels"/>.</summary>
    internal FloorResponse LinearResponse(IReadOnlyList<FloorLoad> loads)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(loads.Count, Levels.Count);
        var forces = loads.SelectMany((load, i) => Model.IsSpatial
            ? [.. floors.Motion(i + 1, 0, load.X), .. floors.Motion(i + 1, 1, load.Y), .. floors.Rotation(i + 1, load.Torque)]
            : floors.Motion(i + 1, 0, load.X));
        return Response(underGravity.Solve(compiled.Dofs.Combine(forces)));
    }

    /// <summary>An element's axial force under gravity at its more compressed end, tension positive, kN.</summary>
    internal double GravityAxialForce(int element)
    {
        double force = compiled.Elements.AxialRows.TryGetValue(element, out int row) ? underGravity[compiled.Rows.Force[row]] : 0;
        if (!compiled.Elements.Loads.ContainsKey(element))
        {
            return force;
        }

        // The row holds the force at the end of a force-based member, and at the middle of any other.
        var member = (BeamColumn)Model.Elements.First(candidate => candidate.Id == element);
        double load = member.Load.X * LocalAxes.Of(member, compiled.Nodes, Model.IsSpatial).Length;
        return force + Math.Min(load, 0) - (member is FibreBeamColumn { Formulation: Formulation.Force } ? 0 : load / 2);
    }

    /// <summary>Kept for each count, since the last digits depend on how many are asked for.</summary>
    private List<Eigenpair> Eigenpairs(int count) => eigenpairs.GetOrAdd(count, wanted => Eigenproblem.Solve(underGravity, wanted));

    private FloorResponse Response(double[] displacements) => WithState(state =>
    {
        state.Perturb(displacements);
        return readout.Response(readout.Read(state));
    });

    /// <summary>Lends out a copy of the state under gravity. States are pinned, so they are reused rather than left to the collector.</summary>
    private TResult WithState<TResult>(Func<ModelState, TResult> analysis)
    {
        if (spareStates.TryTake(out var state))
        {
            state.CopyFrom(underGravity);
        }

        state ??= new ModelState(compiled, underGravity);
        try
        {
            return analysis(state);
        }
        finally
        {
            spareStates.Add(state);
        }
    }
}
