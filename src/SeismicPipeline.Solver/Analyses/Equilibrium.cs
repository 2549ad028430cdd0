using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Finds the equilibrium of one step. Newton's method is the fast path; behind it stands a ladder of slower, surer
/// iterations, each starting again from the last committed state. All of them pass the same convergence test.
/// </summary>
internal abstract class Equilibrium(ModelState state, double tolerance)
{
    /// <summary>The square of a correction, in m, from which an iteration does not come back.</summary>
    private const double Diverged = 1e6;

    /// <summary>
    /// The share of the squared tolerance that may go to sections that have all but stopped moving. Their fibres are not visited again,
    /// and the whole of their move since the last visit counts in the convergence test.
    /// </summary>
    private const double Settled = 0.8;

    /// <summary>Squares of corrections that differ by less than this fraction are taken as the same.</summary>
    private const double Repeats = 1e-3;

    private static readonly Rung Newton = new(Tangent.Newton, MaxIterations: 12);

    private static readonly Rung[] Ladder =
    [
        new(new(Stiffening: 1e-4, Floor: 0), MaxIterations: 200, LineSearch: true),
        new(Tangent.Newton, MaxIterations: 12, ElementIterations: 8),
        new(new(Stiffening: 0.02), MaxIterations: 200, LineSearch: true),
        new(new(Stiffening: 1), MaxIterations: 1000),
    ];

    private readonly double squaredTolerance = tolerance * tolerance;

    protected double Tolerance { get; } = tolerance;

    protected ModelState State { get; } = state;

    protected StateRegions Regions { get; } = state.Model.Regions;

    /// <summary>Leaves the state either converged and ready to commit, or as it was at the last commit.</summary>
    [MethodImpl(Jit.Hot)]
    protected bool TryConverge()
    {
        Begin(restarted: false);
        return Iterate(Newton) || TryLadder();
    }

    /// <summary>Sets the step's loads and forms its first residual.</summary>
    /// <param name="restarted">Whether the state has just been rolled back, which leaves the factorised matrix and the tangent out of date.</param>
    protected abstract void Begin(bool restarted);

    protected abstract void FormResidual(int iteration);

    protected abstract void SolveCorrection(int iteration);

    private bool TryLadder()
    {
        foreach (var rung in Ladder)
        {
            Restart(rung.Tangent);
            Begin(restarted: true);
            if (Iterate(rung))
            {
                return true;
            }
        }

        Restart(Tangent.Newton);
        return false;
    }

    private void Restart(Tangent tangent)
    {
        State.RollBack();
        State.Evaluate(tangent);
    }

    [MethodImpl(Jit.Hot)]
    private bool Iterate(Rung rung)
    {
        // Iteration 0 predicts on the last step's linearisation. The fibres have not seen its result, so it cannot converge.
        double last = 0, beforeLast = 0;
        for (int iteration = 0; iteration <= rung.MaxIterations; iteration++)
        {
            SolveCorrection(iteration);
            double norm = State.ApplyCorrection();
            if (iteration > 0 && norm <= squaredTolerance)
            {
                if (!ReferenceEquals(rung.Tangent, Tangent.Newton))
                {
                    // The next step, and its damping, need the true tangent.
                    State.Evaluate(Tangent.Newton);
                }

                State.Settle();
                return true;
            }

            // Newton's method can jump to and fro across a kink for ever, with the same two corrections in turn.
            if (!(norm < Diverged) || (ReferenceEquals(rung, Newton) && Math.Abs(norm - beforeLast) < Repeats * norm))
            {
                return false;
            }

            (beforeLast, last) = (last, norm);

            if (rung.LineSearch && iteration > 0)
            {
                SearchLine(rung, iteration + 1);
                continue;
            }

            State.Evaluate(rung.Tangent, iteration > 0 && ReferenceEquals(rung, Newton) ? Settled * squaredTolerance : 0);
            bool balanced = false;
            for (int inner = 0; inner < rung.ElementIterations && !balanced; inner++)
            {
                balanced = State.CorrectSections() <= squaredTolerance;
                State.Evaluate(rung.Tangent);
            }

            FormResidual(iteration + 1);
        }

        return false;
    }

    /// <summary>Cuts or stretches a correction towards the point where the unbalanced forces do no work along it (Crisfield, 1991).</summary>
    private void SearchLine(Rung rung, int iteration)
    {
        // The last lengths found too short and too long, in corrections, with the work there as a share of that at the start.
        double start = State.UnbalancedWork(), length = 1;
        (double Length, double Work) under = (0, 1), over = (double.NaN, 0);
        for (int trial = 0; ; trial++)
        {
            State.Evaluate(rung.Tangent);
            FormResidual(iteration);
            double work = State.UnbalancedWork() / length / start;
            if (Math.Abs(work) < 0.5 || trial == 6)
            {
                return;
            }

            (under, over) = work > 0 ? ((length, work), over) : (under, (length, work));
            double next = double.IsNaN(over.Length)
                ? length * (work < 0.75 ? 1 / (1 - work) : 4)
                : under.Length + (over.Length - under.Length) * Math.Clamp(under.Work / (under.Work - over.Work), 0.1, 0.9);
            State.Rescale(next / length);
            length = next;
        }
    }

    private sealed record Rung(Tangent Tangent, int MaxIterations, int ElementIterations = 0, bool LineSearch = false);
}
