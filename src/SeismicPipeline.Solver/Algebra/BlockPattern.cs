namespace SeismicPipeline.Solver;

/// <summary>An order of the equations, and the square blocks that the factor then fills.</summary>
internal sealed class BlockPattern
{
    /// <summary>About a second for each factorisation: far beyond a building, and of no use for time histories.</summary>
    private const long MaxMultiplications = 10_000_000_000;

    /// <summary>The search for a minimum-degree order is given up after about a second.</summary>
    private const long MaxOrderingOperations = 100_000_000;

    private BlockPattern(int[] numbers, int width, int[][] columns, int constantColumns) =>
        (Numbers, Width, Columns, ConstantColumns) = (numbers, width, columns, constantColumns);

    /// <summary>Each equation's new number.</summary>
    public int[] Numbers { get; }

    /// <summary>Equations in a block.</summary>
    public int Width { get; }

    /// <summary>For each column of blocks, the rows of blocks below the diagonal, ascending.</summary>
    public int[][] Columns { get; }

    /// <summary>The leading columns of blocks that no varying stiffness has a share in. They are factorised once, which condenses them.</summary>
    public int ConstantColumns { get; }

    /// <summary>Of a usual time step, in processor cycles as measured: one factorisation of the varying columns, and three solutions.</summary>
    private long Cost => Columns.Skip(ConstantColumns).Sum(below => 60 * Products(below) + 190) + Columns.Sum(below => 60L * (below.Length + 1));

    /// <summary>
    /// The best of the model's own order, a small profile and minimum degree, the last also with the linear equations first.
    /// Null if all are past the limit.
    /// </summary>
    /// <param name="graph">Each equation's neighbours.</param>
    /// <param name="varying">The equations that a nonlinear element has a share in.</param>
    /// <param name="width">Equations in a block.</param>
    public static BlockPattern? Cheapest(HashSet<int>[] graph, IReadOnlySet<int> varying, int width)
    {
        List<int>?[] orders =
        [
            FromBothEnds([.. Enumerable.Range(0, graph.Length)], width),
            FromBothEnds(CuthillMcKee.Order(graph), width),
            MinimumDegree.Order(graph, new HashSet<int>(), MaxOrderingOperations),
            varying.Count > 0 && graph.Length - varying.Count >= width ? MinimumDegree.Order(graph, varying, MaxOrderingOperations) : null,
        ];
        return orders.OfType<List<int>>().Select(order => Of(graph, order, varying, width)).OfType<BlockPattern>().MinBy(pattern => pattern.Cost);
    }

    /// <summary>Of blocks, to eliminate a column.</summary>
    private static long Products(int[] below) => (long)below.Length * (below.Length + 3) / 2;

    /// <summary>A band eliminated from both ends towards its middle has no more fill, and gives the processor two chains to overlap.</summary>
    private static List<int> FromBothEnds(List<int> band, int width)
    {
        List<int> order = [];
        for (int low = 0, high = band.Count; low < high;)
        {
            int count = Math.Min(width, high - low);
            order.AddRange(band.GetRange(order.Count / width % 2 == 0 ? (low += count) - count : high -= count, count));
        }

        return order;
    }

    private static BlockPattern? Of(HashSet<int>[] graph, List<int> order, IReadOnlySet<int> varying, int width)
    {
        int[] numbers = new int[graph.Length];
        for (int i = 0; i < order.Count; i++)
        {
            numbers[order[i]] = i;
        }

        var rows = order.Chunk(width)
            .Select(block => block.SelectMany(equation => graph[equation]).Select(other => numbers[other] / width).ToHashSet()).ToArray();
        int[][] columns = new int[rows.Length][];
        long multiplications = 0;
        for (int k = 0; k < rows.Length; k++)
        {
            // A column's pattern is passed on to the first column that it updates.
            int[] below = columns[k] = [.. rows[k].Where(row => row > k).Order()];
            if (below.Length > 0)
            {
                rows[below[0]].UnionWith(below);
            }

            multiplications += Products(below) * width * width * width;
            if (multiplications > MaxMultiplications)
            {
                return null;
            }
        }

        return new BlockPattern(numbers, width, columns, order.Chunk(width).TakeWhile(block => !block.Any(varying.Contains)).Count());
    }
}
