using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// A = L·D·Lᵀ for a sparse symmetric matrix in dense blocks one vector wide, without pivoting; an indefinite matrix is fine.
/// The blocks hold many zeros, but whole vectors cost less than skipping them. This object is the pattern, worked out once.
/// The values are the caller's: each column of blocks from its diagonal down, then as much again for Lᵀ, then the pivots.
/// </summary>
internal abstract unsafe class BlockLdl
{
    private readonly int width, constantColumns;

    protected BlockLdl(BlockPattern pattern)
    {
        (width, Order, Columns) = (pattern.Width, pattern.Numbers.Length, pattern.Columns);
        ColumnStart = new int[Columns.Length + 1];
        for (int k = 0; k < Columns.Length; k++)
        {
            ColumnStart[k + 1] = ColumnStart[k] + 1 + Columns[k].Length;
        }

        MatrixSize = AlignedBuffer.RoundUp(ColumnStart[^1] * width * width);
        VaryingStart = ColumnStart[constantColumns = pattern.ConstantColumns] * width * width / AlignedBuffer.Line * AlignedBuffer.Line;
    }

    public int Order { get; }

    /// <summary>The doubles that the matrix takes.</summary>
    public int MatrixSize { get; }

    /// <summary>The start of the cache line where the columns after <see cref="BlockPattern.ConstantColumns"/> begin.</summary>
    public int VaryingStart { get; }

    /// <summary>The doubles that the factor takes.</summary>
    public int Size => 2 * MatrixSize + AlignedBuffer.RoundUp(Order);

    protected int[][] Columns { get; }

    /// <summary>In blocks.</summary>
    protected int[] ColumnStart { get; }

    /// <summary>Whether A[i, j] is kept: the diagonal blocks whole, and what lies below them.</summary>
    public bool Holds(int i, int j) => i / width >= j / width;

    /// <summary>Where it is among the values.</summary>
    public int IndexOf(int i, int j)
    {
        int below = i / width == j / width ? 0 : 1 + Array.BinarySearch(Columns[j / width], i / width);
        return ((ColumnStart[j / width] + below) * width + j % width) * width + i % width;
    }

    public int PivotOf(int equation) => 2 * MatrixSize + equation;

    /// <summary>Eliminates the constant columns. What is left of the others can be kept, and added to.</summary>
    public void Condense(double* values) => Factorise(values, 0, constantColumns);

    /// <summary>Eliminates the others.</summary>
    [MethodImpl(Jit.Inline)]
    public void Factorise(double* values) => Factorise(values, constantColumns, Columns.Length);

    /// <summary>Overwrites the right-hand side, which is padded with zeros to whole vectors, with the solution.</summary>
    public abstract void Solve(double* values, double* x);

    protected abstract void Factorise(double* values, int firstColumn, int endColumn);
}

/// <summary>A block is its columns, one vector each. The factor keeps D⁻¹ on the diagonal, L·D below it, and Lᵀ in the second half.</summary>
internal sealed unsafe class BlockLdl<T> : BlockLdl
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedBuffer tables = Tables();
    private readonly long[] sweeps;

    public BlockLdl(BlockPattern pattern)
        : base(pattern) => sweeps = Sweeps();

    [MethodImpl(Jit.Hot)]
    protected override void Factorise(double* values, int firstColumn, int endColumn)
    {
        int width = T.Width;
        T* blocks = (T*)values, transposed = (T*)(values + MatrixSize);
        for (int k = firstColumn; k < endColumn; k++)
        {
            int[] rows = Columns[k];
            T* diagonal = blocks + ColumnStart[k] * width, lower = diagonal + width, upper = transposed + (ColumnStart[k] + 1) * width;
            Invert(diagonal, Math.Min(width, Order - k * width), values + PivotOf(k * width));
            for (int j = 0; j < rows.Length; j++)
            {
                Multiply(upper + j * width, diagonal, (double*)(lower + j * width), subtract: false);
                int[] targetRows = Columns[rows[j]];
                T* target = blocks + ColumnStart[rows[j]] * width;
                for (int i = j, place = 0; i < rows.Length; i++)
                {
                    while (i > j && targetRows[place++] != rows[i])
                    {
                    }

                    Multiply(target + place * width, lower + i * width, (double*)(upper + j * width), subtract: true);
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Solve(double* values, double* x)
    {
        T* part = (T*)x;
        fixed (long* start = sweeps)
        {
            ulong* next = (ulong*)start;
            for (T* diagonal = part, end = part + Columns.Length; diagonal < end; diagonal++)
            {
                *diagonal = new Spread((double*)diagonal).Times((T*)(values + (*next >> 32)));
                next = Subtract(values, x, new((double*)diagonal), next);
            }

            for (T* found = part + Columns.Length - 1; found > part; found--)
            {
                next = Subtract(values, x, new((double*)found), next);
            }
        }
    }

    /// <summary>Takes a part of the solution, times some blocks, off other parts. Returns the rest of the program.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong* Subtract(double* values, double* x, Spread found, ulong* next)
    {
        ulong* end = next + 1 + (uint)*next;
        while (++next < end)
        {
            *(T*)(x + (uint)*next) -= found.Times((T*)(values + (*next >> 32)));
        }

        return end;
    }

    /// <summary>
    /// Down the columns of L·D, then up the rows of Lᵀ. For each, its number of blocks and the diagonal's offset; then for each block
    /// the offsets of the part that it changes and of the block. The part that is needed soonest comes first.
    /// </summary>
    private long[] Sweeps()
    {
        int width = T.Width, area = width * width;
        List<long> program = [];
        var above = Array.ConvertAll(Columns, _ => new Stack<long>());
        for (int k = 0; k < Columns.Length; k++)
        {
            program.Add(ShuffleProgram.Pair(Columns[k].Length, ColumnStart[k] * area));
            for (int i = 0; i < Columns[k].Length; i++)
            {
                int block = (ColumnStart[k] + 1 + i) * area;
                program.Add(ShuffleProgram.Pair(Columns[k][i] * width, block));
                above[Columns[k][i]].Push(ShuffleProgram.Pair(k * width, MatrixSize + block));
            }
        }

        for (int k = Columns.Length - 1; k > 0; k--)
        {
            program.AddRange([above[k].Count, .. above[k]]);
        }

        return [.. program];
    }

    /// <summary>For each lane, the unit vector and the permutation that spreads that lane over all.</summary>
    private static AlignedBuffer Tables()
    {
        var tables = new AlignedBuffer(2 * T.Width * T.Width);
        for (int lane = 0; lane < T.Width; lane++)
        {
            tables.Span[2 * lane * T.Width + lane] = 1;
            tables.Span.Slice((2 * lane + 1) * T.Width, T.Width).Fill(Permutation.From(lane));
        }

        return tables;
    }

    /// <summary>result −= a·b, or result = a·bᵀ, with a's columns in registers.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Multiply(T* result, T* a, double* b, bool subtract)
    {
        T a0 = a[0], a1 = a[1], a2 = a[2 % T.Width], a3 = a[3 % T.Width], a4 = a[4 % T.Width], a5 = a[5 % T.Width], a6 = a[6 % T.Width], a7 = a[7 % T.Width];
        nint down = subtract ? 1 : T.Width, across = subtract ? T.Width : 1;
        for (T* end = result + T.Width; result < end; result++, b += across)
        {
            T sum = T.MulAdd(a1, b[down], a0 * b[0]);
            if (T.Width > 2)
            {
                sum = T.MulAdd(a3, b[3 * down], T.MulAdd(a2, b[2 * down], sum));
            }

            if (T.Width > 4)
            {
                sum = T.MulAdd(a7, b[7 * down], T.MulAdd(a6, b[6 * down], T.MulAdd(a5, b[5 * down], T.MulAdd(a4, b[4 * down], sum))));
            }

            *result = subtract ? *result - sum : sum;
        }
    }

    /// <summary>
    /// Gauss-Jordan in registers, over the rows of the block that are equations; the rest are zero and stay so.
    /// Each step moves the columns one place along, so that the pivot's is always the first.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Invert(T* a, int count, double* pivots)
    {
        T a0 = a[0], a1 = a[1], a2 = a[2 % T.Width], a3 = a[3 % T.Width], a4 = a[4 % T.Width], a5 = a[5 % T.Width], a6 = a[6 % T.Width], a7 = a[7 % T.Width];
        T* table = (T*)tables.Start;
        T diagonal = 0;
        for (int p = 0; p < T.Width; p++, table += 2)
        {
            T unit = table[0], spread = table[1], others = 1 - unit, column = 0;
            if (p < count)
            {
                column = (unit - a0 * others) / T.Permute(a0, spread);
                diagonal = T.IfLess(0, unit, a0, diagonal);
            }

            a0 = Eliminate(a1, column, spread, others);
            a1 = T.Width > 2 ? Eliminate(a2, column, spread, others) : column;
            if (T.Width > 2)
            {
                (a2, a3) = (Eliminate(a3, column, spread, others), T.Width > 4 ? Eliminate(a4, column, spread, others) : column);
            }

            if (T.Width > 4)
            {
                (a4, a5) = (Eliminate(a5, column, spread, others), Eliminate(a6, column, spread, others));
                (a6, a7) = (Eliminate(a7, column, spread, others), column);
            }
        }

        // In a narrow block the first columns are written last.
        (a[7 % T.Width], a[6 % T.Width], a[5 % T.Width], a[4 % T.Width], a[3 % T.Width], a[2 % T.Width], a[1], a[0]) = (a7, a6, a5, a4, a3, a2, a1, a0);
        *(T*)pivots = diagonal;
    }

    [MethodImpl(Jit.Inline)]
    private static T Eliminate(T from, T column, T spread, T others) => T.MulAdd(T.Permute(from, spread), column, from * others);

    /// <summary>A vector with each entry spread over a register, so that a product with a block loads only the block.</summary>
    [method: MethodImpl(Jit.Inline)]
    private readonly struct Spread(double* x)
    {
        private readonly T x0 = x[0], x1 = x[1], x2 = x[2 % T.Width], x3 = x[3 % T.Width];
        private readonly T x4 = x[4 % T.Width], x5 = x[5 % T.Width], x6 = x[6 % T.Width], x7 = x[7 % T.Width];

        /// <summary>In short chains.</summary>
        [MethodImpl(Jit.Inline)]
        public T Times(T* a)
        {
            T even = a[0] * x0, odd = a[1] * x1;
            if (T.Width > 2)
            {
                even = T.MulAdd(a[2], x2, even);
                odd = T.MulAdd(a[3], x3, odd);
            }

            return T.Width > 4 ? even + odd + (T.MulAdd(a[6], x6, a[4] * x4) + T.MulAdd(a[7], x7, a[5] * x5)) : even + odd;
        }
    }
}
