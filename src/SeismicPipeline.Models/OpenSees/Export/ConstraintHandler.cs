using SeismicPipeline.Solver;

namespace SeismicPipeline.Models;

/// <summary>
/// Chooses how OpenSees is to enforce ties and rigid floors. Its two quick ways are wrong for some arrangements, mostly without a word.
/// These were found by running OpenSees 3.8.0; Lagrange multipliers are right for all of them.
/// </summary>
internal static class ConstraintHandler
{
    public static string Of(StructuralModel model)
    {
        string quick = model.RigidFloors.Count > 0 ? "Transformation" : "Plain";
        return MayBeWrong(quick, model) ? "Lagrange" : quick;
    }

    public static bool NeedsMultipliers(StructuralModel model) => Of(model) == "Lagrange";

    public static bool MayBeWrong(string handler, StructuralModel model)
    {
        var held = model.Nodes.ToDictionary(node => node.Id, node => node.Fixed);
        Tie[] ties =
            [.. model.Ties, .. model.RigidFloors.SelectMany(floor => floor.Followers.Select(id => new Tie(floor.Leader, id, Dofs.Planar)))];

        // Neither passes a follower's support on to its leader.
        bool heldByFollower = ties.Any(tie => (tie.Dofs & held[tie.Follower] & ~held[tie.Leader]) != Dofs.None);
        return handler switch
        {
            "Plain" => heldByFollower || model.RigidFloors.Count > 0 || DefeatPlain(ties, held),
            "Transformation" => heldByFollower || DefeatTransformation(ties, held),
            _ => false,
        };
    }

    /// <summary>A node follows twice, or follows one that itself follows, or one that is held in only a part of what it leads.</summary>
    private static bool DefeatTransformation(Tie[] ties, Dictionary<int, Dofs> held)
    {
        var followers = ties.Select(tie => tie.Follower).ToHashSet();
        return followers.Count < ties.Length || ties.Any(tie =>
            followers.Contains(tie.Leader) || ((tie.Dofs & held[tie.Leader]) is var part && part != Dofs.None && part != tie.Dofs));
    }

    /// <summary>In one degree of freedom, a node follows two others, or one of a higher tag that itself follows.</summary>
    private static bool DefeatPlain(Tie[] ties, Dictionary<int, Dofs> held)
    {
        var following = ties.ToLookup(tie => tie.Follower);
        return ties.Any(tie =>
            following[tie.Follower].Any(other => other.Leader != tie.Leader && ShareFree(tie, other))
            || (tie.Leader > tie.Follower && following[tie.Leader].Any(other => ShareFree(tie, other))));

        bool ShareFree(Tie tie, Tie other) => (tie.Dofs & other.Dofs & ~held[other.Follower]) != Dofs.None;
    }
}
