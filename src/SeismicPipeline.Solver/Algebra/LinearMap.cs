using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// A constant sparse matrix between slots of the state: target = Σ factor·source. Compatibility, equilibrium,
/// integration along members and assembly are all such maps, worked out once when the model is compiled.
/// </summary>
internal abstract unsafe class LinearMap
{
    /// <summary>No target may also be a source.</summary>
    public abstract void Apply(double* memory);

    /// <summary>Adds the sums to their targets.</summary>
    public abstract void Add(double* memory);

    internal sealed class Builder(Layout layout)
    {
        private readonly Dictionary<Slot, Dictionary<Slot, double>> sums = [];

        /// <summary>A factor of zero still makes <paramref name="target"/> a target, which the map then clears.</summary>
        public void Add(Slot target, Slot source, double factor)
        {
            if (!sums.TryGetValue(target, out var sum))
            {
                sums[target] = sum = [];
            }

            if (factor != 0)
            {
                sum[source] = sum.GetValueOrDefault(source) + factor;
            }
        }

        public void AddConstant(Slot target, double value) => Add(target, layout.One, value);

        /// <summary>Once the layout is fixed.</summary>
        public LinearMap Build()
        {
            List<ShuffleTerm> terms = [];
            foreach (var (target, sum) in sums)
            {
                int before = terms.Count;
                foreach (var (source, factor) in sum)
                {
                    if (factor != 0)
                    {
                        terms.Add(new(target.Offset, source.Offset, factor));
                    }
                }

                if (terms.Count == before)
                {
                    terms.Add(new(target.Offset, layout.One.Offset));
                }
            }

            return layout.Kernels.Map(terms);
        }
    }
}

/// <summary>
/// The loop is bound by its loads, so a step has only three: its two offsets, its sources, and its factors. The three lowest bits
/// of each factor say which source goes with it. That rounds the factor to 15 digits, and leaves equal factors equal.
/// </summary>
internal sealed unsafe class LinearMap<T> : LinearMap
    where T : unmanaged, ILanes<T>
{
    private const long Tag = AlignedBuffer.Line - 1;

    private readonly long[] code;
    private readonly AlignedBuffer table;

    public LinearMap(IEnumerable<ShuffleTerm> terms)
    {
        static long Rounded(double factor) => (BitConverter.DoubleToInt64Bits(factor) + Tag / 2) & ~Tag;
        var program = new ShuffleProgram(T.Width);
        (code, table) = program.Compile(terms, step =>
        [
            ShuffleProgram.Pair(
                program.VectorOf(step, term => term.Source),
                program.Constant(step, (term, used) => (used ? Rounded(term.Factor) : 0) | (long)(term.Source % T.Width))),
        ]);
    }

    [MethodImpl(Jit.Hot)]
    public override void Apply(double* memory) => Run(memory, adds: false);

    [MethodImpl(Jit.Hot)]
    public override void Add(double* memory) => Run(memory, adds: true);

    [MethodImpl(Jit.Inline)]
    private void Run(double* memory, bool adds)
    {
        double* constants = table.Start;
        T untag = BitConverter.Int64BitsToDouble(~Tag);
        fixed (long* start = code)
        {
            for (ulong* next = (ulong*)start, end = next + code.Length; next < end;)
            {
                // Two sums advance in turn, which hides half the latency of the additions.
                ulong head = next[1];
                ulong* last = next + 1 + *next;
                T even = 0, odd = 0;
                for (next += 2; next < last; next += 2)
                {
                    even = Step(memory, constants, next[0], untag, even);
                    odd = Step(memory, constants, next[1], untag, odd);
                }

                if (next == last)
                {
                    even = Step(memory, constants, *next++, untag, even);
                }

                T* target = (T*)(memory + (uint)head);
                *target = adds ? *target + (even + odd) : T.Select(*(T*)(constants + (head >> 32)), even + odd, *target);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static T Step(double* memory, double* constants, ulong offsets, T untag, T sum)
    {
        T factors = *(T*)(constants + (offsets >> 32));
        return T.MulAdd(T.Pick(*(T*)(memory + (uint)offsets), factors), factors & untag, sum);
    }
}
