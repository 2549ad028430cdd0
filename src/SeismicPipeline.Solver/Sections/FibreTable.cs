namespace SeismicPipeline.Solver;

/// <summary>
/// One fibre group from each section of a vector, laid out in lanes. Each fibre's area and arms are kept once for each different shape,
/// not for each lane, and like vectors share one table, which keeps it in the cache. Lanes with fewer fibres, or none, are filled with fibres of no area.
/// </summary>
internal sealed unsafe class FibreTable
{
    private readonly Law[] laws;

    // The pointers below are good while this field keeps the buffer alive.
    private readonly AlignedBuffer table;

    public FibreTable(FibreGroup?[] lanes, int order)
    {
        int width = lanes.Length, size = SmallSymmetric.Size(order);
        Law = lanes.First(group => group is not null)!.Law;
        laws = [.. lanes.Select(group => group?.Law ?? Law)];
        Count = lanes.Max(group => group?.Fibres.Count ?? 0);
        List<FibreGroup?> shapes = [.. lanes.Distinct<FibreGroup?>(ReferenceEqualityComparer.Instance)];
        Shapes = shapes.Count;
        var fibres = shapes.SelectMany(group => group?.Fibres ?? []).ToList();
        (ReachZ, ReachY) = (fibres.Max(fibre => Math.Abs(fibre.ArmZ)), fibres.Max(fibre => Math.Abs(fibre.ArmY)));

        // The sweep reads one fibre past the last, and reads whole vectors.
        int moments = Law.Constants.Length * width, geometry = moments + size * width;
        table = new AlignedBuffer(geometry + 3 * width + (Count + 1) * order * Shapes);
        Constants = table.Start;
        AreaMoments = Constants + moments;
        Geometry = Constants + geometry;
        for (int lane = 0; lane < width; lane++)
        {
            int shape = shapes.FindIndex(group => ReferenceEquals(group, lanes[lane]));
            laws[lane].Constants.Write(table.Span, lane, width);
            table.Span[geometry + lane] = lanes[lane] is { Axial: true } ? 1 : 0;
            table.Span[geometry + width + lane] = Permutation.From(shape);
            if (lanes[lane] is { } group)
            {
                new LaneData(group.AreaMoments[..size], []).Write(table.Span[moments..], lane, width);
                WriteFibres(group, table.Span[(geometry + 2 * width + shape)..], order);
            }
        }
    }

    public Law Law { get; }

    /// <summary>Fibres in a lane.</summary>
    public int Count { get; }

    public int Shapes { get; }

    /// <summary>The longest arms.</summary>
    public double ReachZ { get; }

    public double ReachY { get; }

    /// <summary>The law's.</summary>
    public double* Constants { get; }

    /// <inheritdoc cref="FibreGroup.AreaMoments"/>
    public double* AreaMoments { get; }

    /// <summary>A 1 in the lanes that feel the axial strain, which shape each lane has, and then each fibre's area and arms.</summary>
    public double* Geometry { get; }

    /// <summary>Writes the history of one unloaded fibre.</summary>
    public void WriteHistory(Span<double> history)
    {
        for (int lane = 0; lane < laws.Length; lane++)
        {
            laws[lane].History.Write(history, lane, laws.Length);
        }
    }

    private void WriteFibres(FibreGroup group, Span<double> geometry, int order)
    {
        for (int i = 0; i < Count; i++)
        {
            // A filler stays at the last real fibre's place, so it takes no rare branch that that one does not take.
            var fibre = group.Fibres[Math.Min(i, group.Fibres.Count - 1)];
            ReadOnlySpan<double> values = [i < group.Fibres.Count ? fibre.Area : 0, fibre.ArmZ, fibre.ArmY];
            for (int j = 0; j < order; j++)
            {
                geometry[(i * order + j) * Shapes] = values[j];
            }
        }
    }
}
