using SeismicPipeline.Solver;

namespace SeismicPipeline.Assessment;

/// <summary>The modes that the static methods work with, and their effective masses.</summary>
internal sealed record ModalBasis(PreparedModel Model, IReadOnlyList<Mode> Modes)
{
    public const int MostModes = 400;

    public IReadOnlyList<Direction> Directions => DirectionsOf(Model);

    public static IReadOnlyList<Direction> DirectionsOf(PreparedModel model) =>
        model.Model.IsSpatial ? [Direction.X, Direction.Y] : [Direction.X];

    /// <summary>
    /// Takes modes until less than 5 % of the mass is left in each direction. That meets both rules of EN 1998-1 4.3.3.3.1(3):
    /// 90 % of the mass, and every mode with more than 5 %.
    /// </summary>
    public static ModalBasis Of(PreparedModel model)
    {
        for (int count = 12; ; count = Math.Min(2 * count, MostModes))
        {
            var basis = new ModalBasis(model, model.Modes(count));
            if (basis.Modes.Count < count || count == MostModes || basis.Directions.All(direction => basis.MassRatio(direction) > 0.95))
            {
                return basis;
            }
        }
    }

    public static double Participation(Mode mode, Direction direction) => direction == Direction.X ? mode.ParticipationX : mode.ParticipationY;

    public double MassRatio(Mode mode, Direction direction) => Model.MassRatio(mode, direction);

    public double MassRatio(Direction direction) => Modes.Sum(mode => MassRatio(mode, direction));

    /// <summary>The mode with the most effective mass in a direction: in a spatial model it need not be the first.</summary>
    public Mode Fundamental(Direction direction) => Modes.MaxBy(mode => MassRatio(mode, direction))!;

    /// <summary>The fundamental mode's floor displacements, 1 at the roof.</summary>
    public double[] Shape(Direction direction)
    {
        double[] shape = Fundamental(direction).Shape.Directions[(int)direction].Displacement;
        return shape[^1] != 0
            ? [.. shape.Select(value => value / shape[^1])]
            : throw new ModelException(
                $"The roof does not move along {direction.Name()} in the fundamental mode. Check the roof's supports and the list of floors.");
    }
}
