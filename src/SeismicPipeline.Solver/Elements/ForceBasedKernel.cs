using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>The arithmetic of <see cref="ForceBasedMembers"/>, a vector of members or of sections at a time.</summary>
internal sealed unsafe class ForceBasedMembers<T, TAxes>(ElementBuilder builder, IReadOnlyList<FibreBeamColumn> members)
    : ForceBasedMembers(builder, members, T.Width)
    where T : unmanaged, ILanes<T>
    where TAxes : struct, IAxes
{
    private static int Order => TAxes.Order;

    private static int Basic => 2 * TAxes.Order - 1;

    [MethodImpl(Jit.Hot)]
    public override double Deform(double* memory)
    {
        BasicForces(memory, memory + Forces.Start);
        Spread(memory);
        T* e = In(memory, Bank.Deformations), e0 = In(memory, SectionOffsets), fs = In(memory, SectionFlexibility);
        T* force = In(memory, SectionForces), weight = In(memory, Weights), step = In(memory, Steps);
        T* evaluated = In(memory, Bank.Evaluated);
        double* moves = memory + Bank.Moves.Start;
        double total = 0;
        for (int pack = 0, at = 0; pack < Bank.Packs; pack++, fs += SmallSymmetric.Size(Order))
        {
            SmallSymmetric.Multiply(Order, fs, force + at, step + at);
            T squares = 0;
            for (int i = 0; i < Order; i++, at++)
            {
                // A spare lane has no weight, and stays where it is.
                T change = step[at] = (weight[at] > 0) & (step[at] + e0[at] - e[at]);
                T move = ((e[at] += change) - evaluated[at]) * weight[at];
                squares = T.MulAdd(move, move, squares);
            }

            total += moves[pack] = T.Sum(squares);
        }

        return total;
    }

    [MethodImpl(Jit.Hot)]
    public override void Respond(double* memory)
    {
        T* s = In(memory, Bank.Responses), fs = In(memory, SectionFlexibility), e = In(memory, Bank.Evaluated);
        T* e0 = In(memory, SectionOffsets), load = In(memory, SectionLoads), unbalanced = In(memory, Scratch);
        T gravity = memory[GravityFactor.Offset];
        for (int pack = 0; pack < Bank.Packs; pack++)
        {
            SmallSymmetric.Invert(Order, s + Order, fs);
            for (int i = 0; i < Order; i++)
            {
                unbalanced[i] = gravity * load[i] - s[i];
            }

            SmallSymmetric.Multiply(Order, fs, unbalanced, e0);
            for (int i = 0; i < Order; i++)
            {
                e0[i] += e[i];
            }

            s += Order + SmallSymmetric.Size(Order);
            fs += SmallSymmetric.Size(Order);
            e += Order;
            e0 += Order;
            load += Order;
        }

        Integrate(memory);
        T* flexibility = In(memory, Flexibility), stiffness = (T*)(memory + Rows.Stiffness.Start + FirstEntry);
        for (int batch = 0, size = SmallSymmetric.Size(Basic); batch < Batches; batch++)
        {
            SmallSymmetric.Invert(Basic, flexibility + batch * size, stiffness + batch * size);
        }

        BasicForces(memory, memory + Rows.Force.Start + FirstRow);
    }

    public override double UnbalancedWork(double* memory)
    {
        new Span<T>(memory + Rows.Force.Start + FirstRow, Batches * Basic).CopyTo(new Span<T>(In(memory, Forces), Batches * Basic));
        Spread(memory);
        T* s = In(memory, Bank.Responses), force = In(memory, SectionForces), load = In(memory, SectionLoads);
        T* weight = In(memory, Weights), step = In(memory, Steps);
        T work = 0;
        for (int pack = 0, at = 0; pack < Bank.Packs; pack++, s += Order + SmallSymmetric.Size(Order))
        {
            for (int i = 0; i < Order; i++, at++)
            {
                work += weight[at] * step[at] * (force[at] + load[at] * memory[GravityFactor.Offset] - s[i]);
            }
        }

        return T.Sum(work);
    }

    [MethodImpl(Jit.Inline)]
    private static T* In(double* memory, Region region) => (T*)(memory + region.Start);

    /// <summary>q = F⁻¹·(v − v0).</summary>
    [MethodImpl(Jit.Inline)]
    private void BasicForces(double* memory, double* forces)
    {
        T* v = (T*)(memory + Rows.Deformation.Start + FirstRow), v0 = In(memory, Offsets), q = (T*)forces;
        T* stiffness = (T*)(memory + Rows.Stiffness.Start + FirstEntry), gap = In(memory, Scratch);
        for (int batch = 0; batch < Batches; batch++, v += Basic, v0 += Basic, q += Basic, stiffness += SmallSymmetric.Size(Basic))
        {
            for (int i = 0; i < Basic; i++)
            {
                gap[i] = v[i] - v0[i];
            }

            SmallSymmetric.Multiply(Basic, stiffness, gap, q);
        }
    }
}
