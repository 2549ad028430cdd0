using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>The fibres of one kind of law in a vector of sections.</summary>
internal abstract unsafe class FibreRun
{
    /// <summary>Adds the fibres' forces and stiffness at the sections' deformations to the response.</summary>
    public abstract void Respond(Pass* pass, double* deformation, double* response);
}

/// <summary>The inner loop. Each lane is another section, so nothing is ever summed across lanes.</summary>
internal sealed unsafe class FibreRun<T, TLaw, TAxes>(FibreRunLayout layout) : FibreRun
    where T : unmanaged, ILanes<T>
    where TLaw : struct, IFibreLaw
    where TAxes : struct, IAxes
{
    private readonly FibreTable table = layout.Table;

    private static int Size
    {
        [MethodImpl(Jit.Inline)]
        get => TAxes.Order + SmallSymmetric.Size(TAxes.Order);
    }

    /// <summary>A spring or a truss is one fibre, which is as quick to visit as to skip.</summary>
    private static bool Extends
    {
        [MethodImpl(Jit.Inline)]
        get => TLaw.HasMargin && TAxes.Order > 1;
    }

    [MethodImpl(Jit.Hot)]
    public override void Respond(Pass* pass, double* deformation, double* response)
    {
        T* e = (T*)deformation, total = (T*)response, sums = Extends ? (T*)(pass->History + layout.Sums) : total;
        if (!(Extends && pass->MayExtend && TryExtend(sums, e, total)))
        {
            if (Extends)
            {
                Resultants<T, TAxes>.Clear(sums);
            }

            if (Sweep(pass, e, sums) is > 0 and var rare)
            {
                Correct(pass, e, sums, rare);
            }
        }

        if (Extends)
        {
            Resultants<T, TAxes>.Add(total, sums);
        }
    }

    /// <summary>While no fibre can have left the straight branch that the last sweep found it on, the forces follow from the stiffness.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryExtend(T* sums, T* e, T* forces)
    {
        T* k = sums + TAxes.Order, swept = sums + Size;
        T axial = e[0] - swept[0], aboutZ = e[1] - swept[1], aboutY = TAxes.Order > 2 ? e[2] - swept[2] : 0;
        T reach = T.MulAdd(T.Abs(aboutY), table.ReachY, T.MulAdd(T.Abs(aboutZ), table.ReachZ, T.Abs(axial)));
        if (T.AnyLess(swept[TAxes.Order], reach))
        {
            return false;
        }

        forces[0] += k[0] * axial + k[1] * aboutZ;
        forces[1] += k[1] * axial + k[2] * aboutZ;
        if (TAxes.Order > 2)
        {
            forces[0] += k[3] * aboutY;
            forces[1] += k[4] * aboutY;
            forces[2] += k[3] * axial + k[4] * aboutZ + k[5] * aboutY;
        }

        return true;
    }

    /// <summary>Takes every fibre along its law's usual path. Lists those that need the rare one, and returns their number.</summary>
    [MethodImpl(Jit.Hot)]
    private nint Sweep(Pass* pass, T* e, T* sums)
    {
        T* constants = (T*)table.Constants;
        FibrePlaces<T, TAxes> places = new(table, e);
        var memory = FirstFibre(pass);
        int* list = (int*)pass->Scratch;
        nint rare = 0;
        Resultants<T, TAxes> total = default;
        T floor = pass->LeastTangent, margin = double.PositiveInfinity, tangent = 0;

        // Three fibres are under way at once: the next is strained and the last summed. Otherwise the processor's queue fills with waiting work.
        double* fibre = places.First;
        T next = places.Strain(fibre, out T nextZ, out T nextY), force = 0, stiffness = 0, armZ = 0, armY = 0;
        for (int i = 0, count = table.Count; i < count; i++, memory = memory.Skip<TLaw>(1))
        {
            total.Add(force, armZ, armY);
            if (!TLaw.HasOneModulus)
            {
                total.Stiffen(stiffness, armZ, armY);
            }

            T strain = next, area = places.Area(fibre);
            (armZ, armY) = (nextZ, nextY);
            next = places.Strain(fibre += places.Stride, out nextZ, out nextY);
            bool leaves = TLaw.Trial(constants, memory, strain, out T stress, out tangent);
            force = stress * area;
            stiffness = T.Max(floor, tangent) * area;
            if (TLaw.HasRarePath)
            {
                list[rare] = i;
                rare += Unsafe.BitCast<bool, byte>(leaves);
            }

            if (Extends)
            {
                margin = T.Min(margin, TLaw.Margin(memory.History, strain));
            }
        }

        total.Add(force, armZ, armY);
        if (TLaw.HasOneModulus)
        {
            total.Stiffen(tangent, (T*)table.AreaMoments);
        }
        else
        {
            total.Stiffen(stiffness, armZ, armY);
        }

        total.AddTo(sums, places.Axial);
        if (Extends)
        {
            T* swept = sums + Size;
            (swept[0], swept[1], swept[TAxes.Order - 1], swept[TAxes.Order]) = (e[0], e[1], e[TAxes.Order - 1], margin);
        }

        return rare;
    }

    /// <summary>Adds what the rare path changes in the listed fibres.</summary>
    [MethodImpl(Jit.Hot)]
    private void Correct(Pass* pass, T* e, T* sums, nint count)
    {
        T* constants = (T*)table.Constants;
        var first = FirstFibre(pass);
        int* list = (int*)pass->Scratch;
        var work = (RareWork<T>*)(pass->Scratch + layout.Work);
        Prepare(0, constants, first, list, work, count);
        Prepare(1, constants, first, list, work, count);
        Prepare(2, constants, first, list, work, count);

        FibrePlaces<T, TAxes> places = new(table, e);
        Resultants<T, TAxes> total = default;
        T floor = pass->LeastTangent;
        for (nint i = 0; i < count; i++)
        {
            double* fibre = places.First + list[i] * places.Stride;
            T strain = places.Strain(fibre, out T armZ, out T armY);
            var correction = TLaw.Finish(constants, first.Skip<TLaw>(list[i]), strain, work + i);
            T area = places.Area(fibre);
            total.Add(correction.Stress * area, armZ, armY);
            total.Stiffen((T.Max(floor, correction.Tangent) - T.Max(floor, correction.UsualTangent)) * area, armZ, armY);
        }

        total.AddTo(sums, places.Axial);
    }

    [MethodImpl(Jit.Inline)]
    private static void Prepare(int stage, T* constants, FibreMemory<T> first, int* list, RareWork<T>* work, nint count)
    {
        for (nint i = 0; stage < TLaw.Stages && i < count; i++)
        {
            TLaw.Prepare(stage, constants, first.Skip<TLaw>(list[i]), work + i);
        }
    }

    [MethodImpl(Jit.Inline)]
    private FibreMemory<T> FirstFibre(Pass* pass)
    {
        T* history = (T*)(pass->History + layout.Fibres), one = history + table.Count * TLaw.HistorySize, other = one + table.Count * TLaw.LastSize;
        return new(history, pass->Swapped ? other : one, pass->Swapped ? one : other, pass->Journal);
    }
}
