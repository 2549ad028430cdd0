using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeismicPipeline.Solver;

/// <summary>The matrix of the time steps. It is factorised again only when the old factor would cost an iteration.</summary>
internal sealed unsafe class StepMatrix(ModelState state, Dynamics dynamics)
{
    /// <summary>The factor is kept for the next step while no member's stiffness has changed by more than this fraction.</summary>
    private const double StaleTangent = 1e-3;

    /// <summary>From this iteration on, the matrix is always new.</summary>
    private const int SlowIteration = 4;

    private readonly StateRegions regions = state.Model.Regions;
    private double dampingFactor;
    private bool condensed, current;

    /// <summary>The matrix is the stiffness plus these multiples of the mass and the damping.</summary>
    public void SetFactors(double mass, double damping)
    {
        state[regions.MassFactor] = mass;
        state[regions.DampingFactor] = dampingFactor = damping;
        condensed = current = false;
    }

    /// <summary>The correction for the residual.</summary>
    /// <param name="iteration">0 for the prediction.</param>
    /// <param name="restarted">Whether this is a rung of the ladder, whose tangent is not the one to keep.</param>
    /// <param name="tolerance">Of the convergence test.</param>
    [MethodImpl(Jit.Hot)]
    public void Solve(int iteration, bool restarted, double tolerance)
    {
        bool fresh = !current || restarted || iteration >= SlowIteration || (iteration == 1 && IsStale(StaleTangent));
        if (fresh)
        {
            Factorise();
            current = !restarted;
        }

        state.Solve();

        // Later on, an old matrix will do while the error that it puts in this correction is within the tolerance.
        double* correction = state[regions.Correction];
        double size = fresh || iteration < 2 ? 0 : Math.Sqrt(Arrays.Dot(correction, correction, state.Unknowns));
        if (size > tolerance && IsStale(tolerance / size))
        {
            Factorise();
            state.Solve();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Factorise()
    {
        Arrays.Combine(state[regions.Effective], state[state.Model.Rows.Stiffness], dampingFactor, state[regions.Damping], state.EntryCount);
        if (!condensed)
        {
            state.CondenseConstantPart(dynamics.Equations);
            condensed = true;
        }

        state.Factorise(dynamics.Equations);
    }

    [MethodImpl(Jit.Hot)]
    private bool IsStale(double fraction)
    {
        double* stiffness = state[state.Model.Rows.Stiffness], damping = state[regions.Damping];
        double* factored = state[regions.Effective], watched = dynamics.Watched.Start;
        for (nint i = 0, count = state.EntryCount; i < count; i += Vector512<double>.Count)
        {
            var change = Arrays.At(stiffness, i) + dampingFactor * Arrays.At(damping, i) - Arrays.At(factored, i);
            if (Vector512.GreaterThanAny(Vector512.Abs(change) * Arrays.At(watched, i), fraction * Vector512.Abs(Arrays.At(factored, i))))
            {
                return true;
            }
        }

        return false;
    }
}
