using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Runs an <see cref="IScalarLaw"/> wherever a vector law can stand. Nearly every step is of a spring that has never yielded, or goes on
/// along the straight branch of the step before: that is the usual path. The law's own state follows the history, lane after lane.
/// </summary>
internal readonly unsafe struct BranchingLaw<TLaw> : IFibreLaw
    where TLaw : unmanaged, IScalarLaw
{
    public static int HistorySize => sizeof(History<double>) / sizeof(double) + TLaw.StateSize;

    public static int LastSize => sizeof(Point<double>) / sizeof(double);

    public static bool HasRarePath => true;

    public static Law Of(TLaw law)
    {
        double[] state = new double[TLaw.StateSize];
        law.Initialise(state);
        var history = new History<double> { Tangent = law.InitialStiffness, LinearRange = law.LinearRange };
        return new Law<BranchingLaw<TLaw>>(new([], Law.Pack(law)), new(Law.Pack(history), state));
    }

    [MethodImpl(Jit.Inline)]
    public static bool Trial<T>(T* constants, FibreMemory<T> memory, T strain, out T stress, out T tangent)
        where T : unmanaged, ILanes<T>
    {
        Point<T>* last = (Point<T>*)memory.Last, now = (Point<T>*)memory.Now;
        T step = strain - last->Strain;
        now->Strain = strain;
        now->Stress = stress = T.MulAdd(tangent = ((History<T>*)memory.History)->Tangent, step, last->Stress);
        now->Work = T.MulAdd((last->Stress + stress) * 0.5, step, last->Work);
        return T.Any(Leaves((History<T>*)memory.History, strain, step));
    }

    [MethodImpl(Jit.Inline)]
    public static Correction<T> Finish<T>(T* constants, FibreMemory<T> memory, T strain, RareWork<T>* work)
        where T : unmanaged, ILanes<T>
    {
        Point<T>* last = (Point<T>*)memory.Last, now = (Point<T>*)memory.Now;
        History<T>* history = (History<T>*)memory.History, next = (History<T>*)memory.NewHistory(HistorySize);
        for (int i = 0; i < HistorySize; i++)
        {
            ((T*)next)[i] = memory.History[i];
        }

        T usual = now->Stress, step = strain - last->Strain;
        work->First = Leaves(history, strain, step);
        ChangeBranches((double*)constants, last, now, next, (long*)&work->First);
        now->Work = T.MulAdd((last->Stress + now->Stress) * 0.5, step, last->Work);
        return new(now->Stress - usual, history->Tangent, next->Tangent);
    }

    [MethodImpl(Jit.Inline)]
    private static T Leaves<T>(History<T>* history, T strain, T step)
        where T : unmanaged, ILanes<T> =>
        (T.Abs(strain) >= history->LinearRange) & (step * (history->BranchEnd - strain) <= 0) & (T.Abs(step) > 0);

    [MethodImpl(Jit.Hot)]
    private static void ChangeBranches<T>(double* laws, Point<T>* last, Point<T>* now, History<T>* next, long* leaves)
        where T : unmanaged, ILanes<T>
    {
        int stride = AlignedBuffer.RoundUp(sizeof(TLaw), sizeof(double)) / sizeof(double);
        for (int lane = 0; lane < T.Width; lane++)
        {
            if (leaves[lane] != 0)
            {
                SpringPoint from = new(In(&last->Strain, lane), In(&last->Stress, lane), In(&next->Tangent, lane), In(&last->Work, lane));
                var state = new Span<double>((double*)(next + 1) + lane * TLaw.StateSize, TLaw.StateSize);
                var branch = ((TLaw*)(laws + lane * stride))->ChangeBranch(state, from, In(&now->Strain, lane));
                (In(&now->Stress, lane), In(&next->Tangent, lane), In(&next->BranchEnd, lane)) = (branch.Stress, branch.Slope, branch.End);
                In(&next->LinearRange, lane) = 0;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static ref double In<T>(T* vector, int lane)
        where T : unmanaged => ref ((double*)vector)[lane];

    private struct History<T>
    {
        public T Tangent, BranchEnd, LinearRange;
    }

    private struct Point<T>
    {
        public T Strain, Stress, Work;
    }
}
