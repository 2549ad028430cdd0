using System.Runtime.InteropServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Sparse sums, rearranged for vectors. All the sums whose targets lie in one vector advance together: each step loads one
/// vector of sources and shuffles it so that up to one term lands in each target's lane. Neighbours in a structure
/// are neighbours in memory, so a step takes several terms.
/// </summary>
internal sealed class ShuffleProgram(int width)
{
    private readonly List<long> code = [];
    private readonly List<long> table = [];
    private readonly Dictionary<string, int> known = [];

    /// <summary>Two offsets for one load.</summary>
    public static long Pair(int low, int high) => (long)high << 32 | (uint)low;

    /// <summary>
    /// Lays out, for each vector of targets, its number of steps; its offset, paired with that of the mask of its lanes that are targets;
    /// then <paramref name="encode"/>'s numbers for each step.
    /// </summary>
    /// <param name="terms">Every target must have one.</param>
    /// <param name="encode">Takes a step's term in each lane, null where there is none.</param>
    public (long[] Code, AlignedBuffer Table) Compile(IEnumerable<ShuffleTerm> terms, Func<ShuffleTerm?[], long[]> encode)
    {
        // Sums of like length follow each other, so that the processor foresees where each loop ends.
        foreach (var steps in terms.GroupBy(term => term.Target / width).Select(Steps).OrderBy(steps => steps.Count))
        {
            ShuffleTerm?[] targets = [.. Enumerable.Range(0, width).Select(lane => steps.Find(step => step[lane] is not null)?[lane])];
            code.AddRange(steps.Count, Pair(VectorOf(targets, term => term.Target), Constant(targets, (_, used) => used ? -1 : 0)));
            steps.ForEach(step => code.AddRange(encode(step)));
        }

        var constants = new AlignedBuffer(table.Count);
        table.CopyTo(MemoryMarshal.Cast<double, long>(constants.Span));
        return ([.. code], constants);
    }

    /// <summary>The offset of the vector that a step's operands come from.</summary>
    public int VectorOf(ShuffleTerm?[] step, Func<ShuffleTerm, int> operand) => operand(Any(step)) / width * width;

    /// <summary>Puts a vector in the table, and returns its offset. A regular building needs few different ones, which keeps them in the cache.</summary>
    /// <param name="step">The terms.</param>
    /// <param name="bits">
    /// A lane's bits, from its term and whether it is in use. An idle lane is given a term that is, so that it never picks
    /// an operand that a failed trial may have left as NaN.
    /// </param>
    public int Constant(ShuffleTerm?[] step, Func<ShuffleTerm, bool, long> bits)
    {
        long[] lanes = Array.ConvertAll(step, term => bits(term ?? Any(step), term is not null));
        string key = new(MemoryMarshal.Cast<long, char>(lanes));
        if (known.TryAdd(key, table.Count))
        {
            table.AddRange(lanes);
        }

        return known[key];
    }

    private static ShuffleTerm Any(ShuffleTerm?[] step) => Array.Find(step, term => term is not null)!;

    private List<ShuffleTerm?[]> Steps(IEnumerable<ShuffleTerm> terms)
    {
        List<ShuffleTerm?[]> all = [];
        foreach (var alike in terms.GroupBy(term => (long)(term.Source / width) << 32 | (uint)(term.Value / width)))
        {
            int first = all.Count;
            int[] taken = new int[width];
            foreach (var term in alike)
            {
                int step = first + taken[term.Target % width]++;
                if (step == all.Count)
                {
                    all.Add(new ShuffleTerm?[width]);
                }

                all[step][term.Target % width] = term;
            }
        }

        return all;
    }
}

/// <summary>Target += source times either a constant factor or the value at an index.</summary>
internal sealed record ShuffleTerm(int Target, int Source, double Factor = 0, int Value = 0);
