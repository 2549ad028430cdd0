namespace SeismicPipeline.Solver;

/// <summary>Factor times one unknown.</summary>
internal sealed record EquationTerm(int Equation, double Factor);

/// <summary>Each node's displacements in terms of the unknowns. Supports, ties and rigid floors are eliminated, not penalised.</summary>
internal sealed class DofMap
{
    private const int PerNode = 6;
    private static readonly string[] Names = ["along x", "along y", "along z", "in rotation about x", "in rotation about y", "in rotation about z"];

    private readonly NodeIndex nodes;

    // Tied degrees of freedom form sets, each named by its root.
    private readonly int[] parent;
    private readonly EquationTerm[]?[] terms;
    private List<int> owners = [];

    public DofMap(StructuralModel model, NodeIndex nodes)
    {
        this.nodes = nodes;
        parent = [.. Enumerable.Range(0, nodes.Count * PerNode)];
        terms = new EquationTerm[]?[parent.Length];
        foreach (var tie in model.Ties)
        {
            foreach (int dof in Each(tie.Dofs))
            {
                parent[Root(nodes.Of(tie.Follower), dof)] = Root(nodes.Of(tie.Leader), dof);
            }
        }

        for (int node = 0; node < nodes.Count; node++)
        {
            foreach (int dof in Each(nodes[node].Fixed | (model.IsSpatial ? Dofs.None : ~Dofs.Planar)))
            {
                terms[Root(node, dof)] = [];
            }
        }

        var following = model.RigidFloors.SelectMany(floor => floor.Followers.Where(id => id != floor.Leader)
            .SelectMany(id => Each(Dofs.Planar).Select(dof => new Follower(nodes.Of(floor.Leader), nodes.Of(id), dof)))).ToList();
        HashSet<int> dependent = [.. following.Where(f => Root(f.Node, f.Dof) != Root(f.Leader, f.Dof)).Select(f => Root(f.Node, f.Dof))];
        for (int i = 0; i < parent.Length; i++)
        {
            if (parent[i] == i && terms[i] is null && !dependent.Contains(i))
            {
                terms[i] = [new(owners.Count, 1)];
                owners.Add(i);
            }
        }

        // A leader may itself follow another, so go round until all are known.
        while (following.RemoveAll(TryFollow) > 0)
        {
        }

        if (following.Count > 0)
        {
            int id = nodes[following[0].Node].Id;
            throw new ModelException($"Node {id} is in rigid floors that lead each other in a circle. Give each floor one leader that follows no other.", id);
        }
    }

    /// <summary>The number of unknowns.</summary>
    public int Count => owners.Count;

    /// <summary>None for a degree of freedom that is held.</summary>
    public EquationTerm[] this[int node, int dof] => terms[Root(node, dof)]!;

    /// <summary>A combination of nodal displacements as one of the unknowns, each once.</summary>
    public List<EquationTerm> Combine(IEnumerable<NodeTerm> combination)
    {
        Dictionary<int, double> sums = [];
        foreach (var (node, dof, factor) in combination)
        {
            foreach (var term in this[node, dof])
            {
                sums[term.Equation] = sums.GetValueOrDefault(term.Equation) + factor * term.Factor;
            }
        }

        return [.. sums.Where(sum => sum.Value != 0).Select(sum => new EquationTerm(sum.Key, sum.Value))];
    }

    /// <summary>The node that an unknown belongs to, and how it moves.</summary>
    public (int Node, string Motion) Describe(int equation) => (nodes[owners[equation] / PerNode].Id, Names[owners[equation] % PerNode]);

    public bool IsTranslation(int equation) => owners[equation] % PerNode < 3;

    /// <summary>Gives each unknown a new number.</summary>
    public void Renumber(int[] numbers)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = terms[i]?.Select(term => term with { Equation = numbers[term.Equation] }).ToArray();
        }

        int[] renumbered = [.. owners];
        Array.Sort([.. numbers], renumbered);
        owners = [.. renumbered];
    }

    private static IEnumerable<int> Each(Dofs dofs) => Enumerable.Range(0, PerNode).Where(dof => ((int)dofs >> dof & 1) != 0);

    private int Root(int node, int dof)
    {
        int i = node * PerNode + dof;
        while (parent[i] != i)
        {
            i = parent[i] = parent[parent[i]];
        }

        return i;
    }

    private bool TryFollow(Follower follower)
    {
        var (leader, node, dof) = follower;
        if (Each(Dofs.Planar).Any(own => terms[Root(leader, own)] is null))
        {
            return false;
        }

        double arm = dof == 0 ? nodes[leader].Y - nodes[node].Y : dof == 1 ? nodes[node].X - nodes[leader].X : 0;
        NodeTerm[] rigid = [new(leader, dof, 1), new(leader, 5, arm)];
        if (terms[Root(node, dof)] is null)
        {
            terms[Root(node, dof)] = [.. Combine(rigid)];
        }
        else if (Combine([.. rigid, new(node, dof, -1)]).Any(term => Math.Abs(term.Factor) > 1e-9))
        {
            int id = nodes[node].Id;
            throw new ModelException(
                $"Node {id} follows the rigid floor of node {nodes[leader].Id}, "
                + $"but {Names[dof]} it is also held by a support, a tie or another floor. Keep one of the two.",
                id);
        }

        return true;
    }

    private sealed record Follower(int Leader, int Node, int Dof);
}
