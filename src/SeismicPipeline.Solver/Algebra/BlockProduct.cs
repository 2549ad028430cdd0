using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>The product of a symmetric matrix of small blocks, one for each element, with a vector. The pattern is fixed and the values are not.</summary>
internal abstract unsafe class BlockProduct
{
    /// <summary>result += values · vector.</summary>
    public abstract void AddTo(double* result, double* values, double* vector);
}

internal sealed unsafe class BlockProduct<T> : BlockProduct
    where T : unmanaged, ILanes<T>
{
    private const int TagBits = 3;

    private readonly long[] code;
    private readonly AlignedBuffer table;

    /// <param name="entries">Each pair of rows once, with the index of its value.</param>
    public BlockProduct(IEnumerable<StiffnessEntry> entries)
    {
        // One vector tells each lane where its operands are. With those tags cleared it is 1, or 0 in an idle lane.
        static long Tags(ShuffleTerm term, bool used) =>
            BitConverter.DoubleToInt64Bits(used ? 1 : 0) | (long)(term.Value % T.Width << TagBits | term.Source % T.Width);
        var program = new ShuffleProgram(T.Width);
        var terms = entries.SelectMany(e =>
            new ShuffleTerm[] { new(e.Row, e.Column, Value: e.Index), new(e.Column, e.Row, Value: e.Index) }.Distinct());
        (code, table) = program.Compile(terms, step =>
        [
            ShuffleProgram.Pair(program.VectorOf(step, term => term.Source), program.VectorOf(step, term => term.Value)),
            program.Constant(step, Tags),
        ]);
    }

    [MethodImpl(Jit.Hot)]
    public override void AddTo(double* result, double* values, double* vector)
    {
        double* constants = table.Start;
        T untag = BitConverter.Int64BitsToDouble(-1L << 2 * TagBits);
        fixed (long* start = code)
        {
            for (ulong* next = (ulong*)start, end = next + code.Length; next < end;)
            {
                ulong* last = next + 2 + 2 * *next;
                T* target = (T*)(result + (uint)next[1]);
                T sum = *target;
                for (next += 2; next < last; next += 2)
                {
                    ulong offsets = next[0];
                    T tags = *(T*)(constants + next[1]);
                    T value = T.Pick(*(T*)(values + (offsets >> 32)), T.ShiftRight(tags, TagBits)) * (tags & untag);
                    sum = T.MulAdd(T.Pick(*(T*)(vector + (uint)offsets), tags), value, sum);
                }

                *target = sum;
            }
        }
    }
}

/// <summary>Where an element's stiffness between two of its deformation rows is kept.</summary>
internal sealed record StiffnessEntry(int Index, int Row, int Column);
