namespace SeismicPipeline.Solver;

/// <summary>The parts of a run's state that belong to the structure as a whole.</summary>
internal sealed class StateRegions
{
    public StateRegions(Layout layout, Slot gravityFactor, Rows rows, int unknowns, int dampedModes)
    {
        GravityFactor = gravityFactor;
        LateralFactor = gravityFactor.Region.Take();
        Ground = gravityFactor.Region.Take(3);
        Displacement = layout.Add(restored: true);
        Displacement.Take(unknowns);
        Region PerUnknown(bool restored) => layout.AddBeside(Displacement, restored);
        (Velocity, Acceleration, PredictorError) = (PerUnknown(true), PerUnknown(true), PerUnknown(true));
        (Inertial, Residual, Correction) = (PerUnknown(false), PerUnknown(false), PerUnknown(false));

        Region PerRow() => layout.AddBeside(rows.Deformation);
        Region PerEntry() => layout.AddBeside(rows.Stiffness);
        (Evaluated, Rate, TotalForce) = (PerRow(), PerRow(), PerRow());
        (InitialStiffness, Damping, Effective) = (PerEntry(), PerEntry(), PerEntry());

        // Only a step that has converged writes these, so a roll-back need not restore them.
        (CarriedOver, RowStart, RowVelocity, RowAcceleration, CommittedStiffness) = (PerUnknown(false), PerRow(), PerRow(), PerRow(), PerEntry());

        var scalars = layout.Add();
        (MassFactor, DampingFactor, ModalVelocity) = (scalars.Take(), scalars.Take(), scalars.Take(dampedModes));
        (Matrix, Condensed) = (layout.Add(), layout.Add());
    }

    /// <summary>The fraction of the gravity load that acts.</summary>
    public Slot GravityFactor { get; }

    /// <summary>The factor on a pushover's pattern.</summary>
    public Slot LateralFactor { get; }

    /// <summary>The ground's acceleration along X, Y and Z.</summary>
    public Slot Ground { get; }

    public Region Displacement { get; }

    public Region Velocity { get; }

    public Region Acceleration { get; }

    /// <summary>HHT: the share of the last step's forces that acts in this one, as an acceleration.</summary>
    public Region CarriedOver { get; }

    /// <summary>What the iteration added to the linear prediction of the last step.</summary>
    public Region PredictorError { get; }

    /// <summary>The acceleration that the mass resists in the equation of a step.</summary>
    public Region Inertial { get; }

    public Region Residual { get; }

    public Region Correction { get; }

    /// <summary>The rows' deformations at the last pass over the fibres.</summary>
    public Region Evaluated { get; }

    /// <summary>The rows' rates of deformation.</summary>
    public Region Rate { get; }

    /// <summary>The rows' deformations at the start of the step, and their rates and accelerations there.</summary>
    public Region RowStart { get; }

    public Region RowVelocity { get; }

    public Region RowAcceleration { get; }

    /// <summary>The rows' restoring and damping forces together.</summary>
    public Region TotalForce { get; }

    public Region CommittedStiffness { get; }

    public Region InitialStiffness { get; }

    /// <summary>The elements' blocks of the damping matrix.</summary>
    public Region Damping { get; }

    /// <summary>The elements' blocks of the matrix that was last factorised.</summary>
    public Region Effective { get; }

    /// <summary>The factor on the mass in that matrix.</summary>
    public Slot MassFactor { get; }

    /// <summary>The factor on the damping in that matrix.</summary>
    public Slot DampingFactor { get; }

    public Slot ModalVelocity { get; }

    /// <summary>The matrix, and then its factor.</summary>
    public Region Matrix { get; }

    /// <summary>The share of the varying columns that changes only with the time step: the masses and the elastic members, condensed.</summary>
    public Region Condensed { get; }
}
