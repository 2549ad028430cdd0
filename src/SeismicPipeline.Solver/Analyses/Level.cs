namespace SeismicPipeline.Solver;

/// <summary>A floor as the analyses read it.</summary>
/// <param name="Elevation">Above the base, m.</param>
/// <param name="StoreyHeight">Of the storey below, m.</param>
/// <param name="Mass">The mass along x of the nodes nearest to this level, t.</param>
/// <param name="RotationalMass">About the vertical through the centre of mass, t·m².</param>
/// <param name="CentreX">The centre of mass in plan.</param>
/// <param name="CentreY">The centre of mass in plan; 0 in a planar model.</param>
/// <param name="GravityLoad">All the gravity load that the storey below carries, kN.</param>
/// <param name="Nodes">The nodes whose weighted mean is the floor's displacement, and on which a floor force is shared out.</param>
internal sealed record Level(
    double Elevation, double StoreyHeight, double Mass, double RotationalMass, double CentreX, double CentreY, double GravityLoad,
    IReadOnlyList<(int Node, double Weight)> Nodes);
