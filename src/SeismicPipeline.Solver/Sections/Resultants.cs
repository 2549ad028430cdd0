using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// The forces and stiffness of a vector of sections, summed fibre by fibre. As a local variable it stays in registers. In memory
/// the forces come first and the packed stiffness follows.
/// </summary>
internal unsafe struct Resultants<T, TAxes>
    where T : unmanaged, ILanes<T>
    where TAxes : struct, IAxes
{
    private T n, mz, my, kaa, kza, kzz, kya, kyz, kyy;

    [MethodImpl(Jit.Inline)]
    public static void Clear(T* sums)
    {
        for (int i = 0; i < TAxes.Order + SmallSymmetric.Size(TAxes.Order); i++)
        {
            sums[i] = 0;
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Add(T* sums, T* more)
    {
        for (int i = 0; i < TAxes.Order + SmallSymmetric.Size(TAxes.Order); i++)
        {
            sums[i] += more[i];
        }
    }

    [MethodImpl(Jit.Inline)]
    public void Add(T force, T armZ, T armY)
    {
        n += force;
        mz = TAxes.Order > 1 ? T.MulAdd(force, armZ, mz) : mz;
        my = TAxes.Order > 2 ? T.MulAdd(force, armY, my) : my;
    }

    [MethodImpl(Jit.Inline)]
    public void Stiffen(T stiffness, T armZ, T armY)
    {
        kaa += stiffness;
        if (TAxes.Order > 1)
        {
            T moment = stiffness * armZ;
            kza += moment;
            kzz = T.MulAdd(moment, armZ, kzz);
        }

        if (TAxes.Order > 2)
        {
            T moment = stiffness * armY;
            kya += moment;
            kyz = T.MulAdd(moment, armZ, kyz);
            kyy = T.MulAdd(moment, armY, kyy);
        }
    }

    /// <summary>For fibres that all have one modulus, from the packed moments of their area.</summary>
    [MethodImpl(Jit.Inline)]
    public void Stiffen(T modulus, T* moments)
    {
        kaa = modulus * moments[0];
        if (TAxes.Order > 1)
        {
            kza = modulus * moments[1];
            kzz = modulus * moments[2];
        }

        if (TAxes.Order > 2)
        {
            kya = modulus * moments[3];
            kyz = modulus * moments[4];
            kyy = modulus * moments[5];
        }
    }

    /// <summary><paramref name="axial"/> is 0 in the lanes whose fibres do not feel the axial strain, and 1 in the others.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly void AddTo(T* sums, T axial)
    {
        T* k = sums + TAxes.Order;
        sums[0] = T.MulAdd(n, axial, sums[0]);
        k[0] = T.MulAdd(kaa, axial, k[0]);
        if (TAxes.Order > 1)
        {
            sums[1] += mz;
            k[1] = T.MulAdd(kza, axial, k[1]);
            k[2] += kzz;
        }

        if (TAxes.Order > 2)
        {
            sums[2] += my;
            k[3] = T.MulAdd(kya, axial, k[3]);
            k[4] += kyz;
            k[5] += kyy;
        }
    }
}
