using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Where a run of fibres keeps its state in its bank's regions.</summary>
internal sealed class FibreRunLayout
{
    public FibreRunLayout(FibreTable table, int order, int width, Region history, Region scratch)
    {
        Table = table;
        HistoryLength = table.Count * table.Law.History.Length * width;
        Sums = history.Take(table.Law.HasMargin ? (1 + 2 * order + SmallSymmetric.Size(order)) * width : 0).Index;
        Fibres = history.Take(HistoryLength + 2 * table.Count * table.Law.LastSize * width).Index;
        Work = AlignedBuffer.RoundUp(table.Count);
        scratch.Take(Math.Max(0, Work + table.Count * width * Unsafe.SizeOf<RareWork<double>>() / sizeof(double) - scratch.Length));
    }

    public FibreTable Table { get; }

    /// <summary>What the last sweep found: the forces and stiffness, the deformations, and the least margin of any fibre.</summary>
    public int Sums { get; }

    /// <summary>The fibres' history, and then the two buffers that change roles at each commit.</summary>
    public int Fibres { get; }

    /// <summary>Of all the fibres together, and so the most that a trial can put in the journal.</summary>
    public int HistoryLength { get; }

    /// <summary>In the scratch: the rare path's work, after the list of the fibres that take it.</summary>
    public int Work { get; }

    public void Initialise(Span<double> history)
    {
        for (int fibre = 0; fibre < Table.Count; fibre++)
        {
            Table.WriteHistory(history[(Fibres + fibre * (HistoryLength / Table.Count))..]);
        }
    }
}
