namespace SeismicPipeline.Solver;

/// <summary>Tinney's second scheme: eliminate next the equation with the fewest neighbours. It suits walls and cores joined by rigid floors.</summary>
internal static class MinimumDegree
{
    /// <summary>The equations in their order of elimination, or null if finding it would take more than so many operations.</summary>
    /// <param name="graph">Each equation's neighbours.</param>
    /// <param name="late">Equations that wait until all the others are eliminated.</param>
    /// <param name="maxOperations">The limit.</param>
    public static List<int>? Order(HashSet<int>[] graph, IReadOnlySet<int> late, long maxOperations)
    {
        var neighbours = Array.ConvertAll(graph, others => new HashSet<int>(others));
        int Rank(int equation) => neighbours[equation].Count + (late.Contains(equation) ? graph.Length : 0);
        var queue = new PriorityQueue<int, int>(graph.Select((_, equation) => (equation, Rank(equation))));
        int[] turn = [.. graph.Select(_ => -1)];
        List<int> order = [];
        while (queue.TryDequeue(out int pivot, out int rank))
        {
            if (turn[pivot] >= 0 || rank != Rank(pivot))
            {
                continue;
            }

            turn[pivot] = order.Count;
            order.Add(pivot);
            if ((maxOperations -= (long)neighbours[pivot].Count * neighbours[pivot].Count) < 0)
            {
                return null;
            }

            foreach (int equation in neighbours[pivot])
            {
                var others = neighbours[equation];
                others.UnionWith(neighbours[pivot]);
                others.Remove(equation);
                others.Remove(pivot);
                queue.Enqueue(equation, Rank(equation));
            }
        }

        // Depth first through the elimination tree gives the same fill, with equations that belong together side by side.
        var children = order.ToLookup(equation => neighbours[equation].Count == 0 ? -1 : neighbours[equation].MinBy(other => turn[other]));
        Stack<int> pending = new(children[-1]);
        order.Clear();
        while (pending.TryPop(out int equation))
        {
            order.Add(equation);
            foreach (int child in children[equation])
            {
                pending.Push(child);
            }
        }

        order.Reverse();
        return [.. order.OrderBy(late.Contains)];
    }
}
