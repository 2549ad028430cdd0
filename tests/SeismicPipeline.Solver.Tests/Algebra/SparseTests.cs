using MathNet.Numerics.LinearAlgebra;

namespace SeismicPipeline.Solver.Tests;

/// <summary>The sparse kernels at each vector width, on seeded patterns, against a dense library.</summary>
public unsafe class SparseTests
{
    public static TheoryData<int> Widths => [2, 4, 8];

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_map_gives_the_product_and_leaves_the_lanes_between_its_targets_alone(int width)
    {
        var random = new Random(width);
        var layout = new Layout(Kernels.For((VectorWidth)width));
        Region source = layout.Add(), target = layout.Add();
        source.Take(37);
        target.Take(29);
        layout.Fix();
        var dense = Matrix<double>.Build.Dense(29, 37, (i, _) => i % 3 > 0 && random.Next(3) == 0 ? 2 * random.NextDouble() - 1 : 0);
        var builder = new LinearMap.Builder(layout);
        foreach (var (i, j, factor) in dense.EnumerateIndexed().Where(entry => entry.Item1 % 3 > 0))
        {
            builder.Add(target[i], source[j], factor);
        }

        var x = Vector<double>.Build.Random(37, seed: width);
        var memory = new AlignedBuffer(layout.Length);
        x.AsArray().CopyTo(memory.Span[source.Start..]);
        memory.Span.Slice(target.Start, 29).Fill(7);
        var map = builder.Build();
        map.Apply(memory.Start);
        map.Add(memory.Start);
        Assert.All(Enumerable.Range(0, 29), i => Assert.Equal(i % 3 > 0 ? 2 * (dense * x)[i] : 7, memory.Span[target[i].Offset], 1e-13));
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_condensed_matrix_solves_for_each_new_varying_part(int width)
    {
        // Four linear chains of 12 equations, each hung from the 12 that vary.
        const int Order = 60, FirstVarying = 48;
        static bool Joined(int i, int j) => i >= FirstVarying ? j >= FirstVarying || j % 12 == i % 12 : i / 12 == j / 12 && i - j <= 2;
        var random = new Random(width);
        var constant = Matrix<double>.Build.Dense(Order, Order, (i, j) => i == j ? 10 : i > j && Joined(i, j) ? random.NextDouble() : 0);
        constant += constant.Transpose();
        var graph = Enumerable.Range(0, Order).Select(i => Enumerable.Range(0, Order).Where(j => j != i && constant[i, j] != 0).ToHashSet());
        var pattern = BlockPattern.Cheapest([.. graph], Enumerable.Range(FirstVarying, 12).ToHashSet(), width);
        Assert.Equal(FirstVarying / width, pattern.ConstantColumns);

        var ldl = Kernels.For((VectorWidth)width).Factorisation(pattern);
        AlignedBuffer values = new(ldl.Size), x = new(AlignedBuffer.RoundUp(Order));
        void Assemble(Matrix<double> part)
        {
            foreach (var (i, j, value) in part.EnumerateIndexed().Where(entry => entry.Item3 != 0))
            {
                if (ldl.Holds(pattern.Numbers[i], pattern.Numbers[j]))
                {
                    values.Span[ldl.IndexOf(pattern.Numbers[i], pattern.Numbers[j])] += value;
                }
            }
        }

        Assemble(constant);
        ldl.Condense(values.Start);
        double[] condensed = values.Span[ldl.VaryingStart..ldl.MatrixSize].ToArray();
        foreach (double stiffness in new[] { 5.0, -60 })
        {
            var varying = Matrix<double>.Build.Dense(Order, Order, (i, j) => Math.Min(i, j) >= FirstVarying ? stiffness / (1 + Math.Abs(i - j)) : 0);
            condensed.CopyTo(values.Span[ldl.VaryingStart..]);
            Assemble(varying);
            ldl.Factorise(values.Start);
            var load = Vector<double>.Build.Random(Order, seed: width);
            Array.ForEach([.. Enumerable.Range(0, Order)], i => x.Span[pattern.Numbers[i]] = load[i]);
            ldl.Solve(values.Start, x.Start);
            var expected = (constant + varying).Solve(load);
            Assert.All(Enumerable.Range(0, Order), i => Assert.Equal(expected[i], x.Span[pattern.Numbers[i]], 1e-10));
        }

        GC.KeepAlive(values);
    }
}
