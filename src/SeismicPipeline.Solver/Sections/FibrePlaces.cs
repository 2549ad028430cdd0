using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Reads the areas and arms that a <see cref="FibreTable"/> holds, and gives the strains for the sections' deformations.</summary>
internal readonly unsafe struct FibrePlaces<T, TAxes>
    where T : unmanaged, ILanes<T>
    where TAxes : struct, IAxes
{
    private readonly T toLanes, axialStrain, curvatureZ, curvatureY;
    private readonly T* geometry;
    private readonly nint shapes;

    [MethodImpl(Jit.Inline)]
    public FibrePlaces(FibreTable table, T* deformation)
    {
        geometry = (T*)table.Geometry;
        shapes = table.Shapes;
        toLanes = geometry[1];
        axialStrain = deformation[0] * geometry[0];
        curvatureZ = deformation[1 % TAxes.Order];
        curvatureY = deformation[2 % TAxes.Order];
    }

    /// <summary>1 in the lanes whose fibres feel the axial strain, 0 in the others.</summary>
    public T Axial
    {
        [MethodImpl(Jit.Inline)]
        get => geometry[0];
    }

    public double* First
    {
        [MethodImpl(Jit.Inline)]
        get => (double*)(geometry + 2);
    }

    /// <summary>From one fibre to the next.</summary>
    public nint Stride
    {
        [MethodImpl(Jit.Inline)]
        get => TAxes.Order * shapes;
    }

    [MethodImpl(Jit.Inline)]
    public T Area(double* fibre) => T.Permute(*(T*)fibre, toLanes);

    [MethodImpl(Jit.Inline)]
    public T Strain(double* fibre, out T armZ, out T armY)
    {
        armZ = TAxes.Order > 1 ? T.Permute(*(T*)(fibre + shapes), toLanes) : default;
        armY = TAxes.Order > 2 ? T.Permute(*(T*)(fibre + 2 * shapes), toLanes) : default;
        T strain = TAxes.Order > 1 ? T.MulAdd(armZ, curvatureZ, axialStrain) : axialStrain;
        return TAxes.Order > 2 ? T.MulAdd(armY, curvatureY, strain) : strain;
    }
}
