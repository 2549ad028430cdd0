using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeismicPipeline.Solver;

/// <summary>
/// One step of Hilber, Hughes and Taylor (1977), with γ = 3/2 − α and β = (2 − α)²/4. At α = 1 it is Newmark's average acceleration.
/// <code>M·a(n+1) = α·F(n+1) + (1 − α)·F(n),   F = loads − damping forces − restoring forces</code>
/// </summary>
internal sealed unsafe class TimeStep : Equilibrium
{
    /// <summary>A prediction that missed by less than this many tolerances met no change of branch.</summary>
    private const double SmoothError = 10;

    /// <summary>
    /// Damping on the current tangent jumps where a fibre's tangent does, and a step may then have no equilibrium
    /// on either side of the jump. From this iteration on, the damping matrix is held.
    /// </summary>
    private const int HoldDamping = 4;

    private readonly Dynamics dynamics;
    private readonly StepMatrix matrix;
    private readonly double alpha, gamma, beta;
    private double step, velocityFactor, accelerationFactor;
    private Vector3D ground;
    private bool restarted;

    public TimeStep(ModelState state, Dynamics dynamics, double alpha, double tolerance)
        : base(state, tolerance)
    {
        (this.dynamics, matrix) = (dynamics, new StepMatrix(state, dynamics));
        (this.alpha, gamma, beta) = (alpha, 1.5 - alpha, (2 - alpha) * (2 - alpha) / 4);
        Arrays.Copy(state[state.Model.Rows.Deformation], state[Regions.RowStart], state.RowCount);
        UpdateDamping(Regions.CommittedStiffness);
    }

    /// <summary>Advances to a ground acceleration and commits, or fails and changes nothing.</summary>
    [MethodImpl(Jit.Hot)]
    public bool TryAdvance(double duration, Vector3D groundAcceleration)
    {
        if (duration != step)
        {
            (step, velocityFactor, accelerationFactor) = (duration, gamma / (beta * duration), 1 / (beta * duration * duration));
            matrix.SetFactors(accelerationFactor / alpha, velocityFactor);
        }

        ground = groundAcceleration;
        if (!TryConverge())
        {
            return false;
        }

        UpdateMotion();
        UpdateRates(converged: true);
        double* inertial = State[Regions.Inertial], carried = State[Regions.CarriedOver];
        for (nint i = 0; i < State.Unknowns; i += Vector512<double>.Count)
        {
            Arrays.At(carried, i) = (1 - alpha) / alpha * Arrays.At(inertial, i);
        }

        State.Commit();
        return true;
    }

    [MethodImpl(Jit.Hot)]
    protected override void Begin(bool restarted)
    {
        this.restarted = restarted;
        double* acceleration = State.Memory + Regions.Ground.Offset;
        (acceleration[0], acceleration[1], acceleration[2]) = (ground.X, ground.Y, ground.Z);
        UpdateMotion();
        UpdateRates(converged: false);
        if (!dynamics.Damping.IsConstant)
        {
            UpdateDamping(Regions.CommittedStiffness);
        }

        SumForces();
    }

    [MethodImpl(Jit.Hot)]
    protected override void FormResidual(int iteration)
    {
        UpdateMotion();
        UpdateRates(converged: false);
        if (dynamics.Damping.FollowsTangent && !restarted && iteration < HoldDamping)
        {
            UpdateDamping(State.Model.Rows.Stiffness);
        }

        SumForces();
    }

    [MethodImpl(Jit.Hot)]
    protected override void SolveCorrection(int iteration)
    {
        matrix.Solve(iteration, restarted, Tolerance);
        double* correction = State[Regions.Correction], error = State[Regions.PredictorError];
        if (iteration == 0)
        {
            // Where the response is smooth, the prediction misses by much the same as in the step before.
            double limit = SmoothError * Tolerance;
            bool repeats = dynamics.PredictsError && !restarted && Arrays.Dot(error, error, State.Unknowns) < limit * limit;
            Arrays.Combine(error, error, repeats ? 0 : -1, error, State.Unknowns);
            Arrays.Combine(correction, correction, 1, error, State.Unknowns);
            return;
        }

        Arrays.Combine(error, error, 1, correction, State.Unknowns);
    }

    /// <summary>Newmark's velocities and accelerations for the trial displacements.</summary>
    [MethodImpl(Jit.Hot)]
    private void UpdateMotion()
    {
        double* u = State[Regions.Displacement], v = State[Regions.Velocity], a = State[Regions.Acceleration];
        double* inertial = State[Regions.Inertial], carried = State[Regions.CarriedOver];
        nint committed = (nint)(State.Committed - State.Memory);
        Vector512<double> dt = Vector512.Create(step), onChange = Vector512.Create(accelerationFactor), overAlpha = Vector512.Create(1 / alpha);
        Vector512<double> carry = (0.5 - beta) * dt * dt, before = (1 - gamma) * dt, after = gamma * dt;
        for (nint i = 0, count = State.Unknowns; i < count; i += Vector512<double>.Count)
        {
            Vector512<double> v0 = Arrays.At(v, committed + i), a0 = Arrays.At(a, committed + i);
            var acceleration = onChange * (Arrays.At(u, i) - Arrays.At(u, committed + i) - (dt * v0 + carry * a0));
            Arrays.At(a, i) = acceleration;
            Arrays.At(v, i) = v0 + before * a0 + after * acceleration;
            Arrays.At(inertial, i) = overAlpha * acceleration - Arrays.At(carried, i);
        }
    }

    /// <summary>Rows are linear in the displacements, so their rates follow the same rule, which costs less than mapping the velocities.</summary>
    [MethodImpl(Jit.Hot)]
    private void UpdateRates(bool converged)
    {
        double* w = State[State.Model.Rows.Deformation], start = State[Regions.RowStart], v = State[Regions.RowVelocity], a = State[Regions.RowAcceleration];
        double* rate = converged ? v : State[Regions.Rate];
        Vector512<double> onChange = Vector512.Create(velocityFactor), onVelocity = Vector512.Create(1 - gamma / beta);
        Vector512<double> onAcceleration = Vector512.Create(step * (1 - gamma / (2 * beta)));
        double perGamma = 1 / gamma, perStep = 1 / step;
        for (nint i = 0, count = State.RowCount; i < count; i += Vector512<double>.Count)
        {
            Vector512<double> v0 = Arrays.At(v, i), a0 = Arrays.At(a, i);
            var velocity = Arrays.At(rate, i) = onChange * (Arrays.At(w, i) - Arrays.At(start, i)) + onVelocity * v0 + onAcceleration * a0;
            if (converged)
            {
                Arrays.At(a, i) = perGamma * (perStep * (velocity - v0) - (1 - gamma) * a0);
                Arrays.At(start, i) = Arrays.At(w, i);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void UpdateDamping(Region tangent)
    {
        double* damping = State[Regions.Damping], current = State[tangent];
        double* initial = State[Regions.InitialStiffness], committed = State[Regions.CommittedStiffness];
        double* onCurrent = dynamics.Damping.OnCurrent.Start, onInitial = dynamics.Damping.OnInitial.Start, onCommitted = dynamics.Damping.OnCommitted.Start;
        for (nint i = 0, count = State.EntryCount; i < count; i += Vector512<double>.Count)
        {
            Arrays.At(damping, i) = Arrays.At(onCurrent, i) * Arrays.At(current, i)
                + Arrays.At(onInitial, i) * Arrays.At(initial, i) + Arrays.At(onCommitted, i) * Arrays.At(committed, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void SumForces()
    {
        Arrays.Copy(State[State.Model.Rows.Force], State[Regions.TotalForce], State.RowCount);
        dynamics.Damping.Product.AddTo(State[Regions.TotalForce], State[Regions.Damping], State[Regions.Rate]);
        dynamics.Equations.ModalVelocities.Apply(State.Memory);
        dynamics.Equations.Residual.Apply(State.Memory);
    }
}
