namespace SeismicPipeline.Solver;

/// <summary>A static load on one floor, at the place where its displacement is read: kN and kN·m.</summary>
internal readonly record struct FloorLoad(double X, double Y = 0, double Torque = 0);

/// <summary>Signed values in one direction, lowest storey first.</summary>
internal sealed record StoreyValues(double[] Displacement, double[] Drift, double[] Shear);

/// <summary>A signed linear response on the tangent stiffness after gravity, without gravity's own share.</summary>
/// <param name="Directions">x, then y in a spatial model.</param>
/// <param name="Rotation">Of each floor about the vertical; empty in a planar model.</param>
/// <param name="Points">At the plan points.</param>
/// <param name="Walls">The walls' forces.</param>
internal sealed record FloorResponse(
    IReadOnlyList<StoreyValues> Directions, double[] Rotation, IReadOnlyList<PointResponse> Points, IReadOnlyList<WallResponse> Walls);
