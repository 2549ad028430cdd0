using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Force-based fibre beam-columns without an inner loop (Neuenhofer and Filippou, 1997). The section forces b·q + p are in
/// exact equilibrium with the basic forces q and the member's load. After a pass over the fibres each section is taken as
/// linear about its present state, and so is the member:
/// <code>
/// e = e0 + fs·b·q,   e0 = e + fs·(p − s)        q = F⁻¹·(v − v0),   F = ∫bᵀ·fs·b dx,   v0 = ∫bᵀ·e0 dx
/// </code>
/// The sections' deformations are unknowns of the global iteration, so their correction is part of its convergence test.
/// This class lays the members out, a vector of them to a batch; the arithmetic is in the subclass.
/// </summary>
internal abstract unsafe class ForceBasedMembers
{
    private readonly LinearMap.Builder spreading, integrating;
    private LinearMap spread = null!, integrate = null!;

    protected ForceBasedMembers(ElementBuilder builder, IReadOnlyList<FibreBeamColumn> members, int width)
    {
        var layout = builder.Layout;
        (Rows, GravityFactor, Bank) = (builder.Rows, builder.GravityFactor, builder.AddBank(members));
        (spreading, integrating) = (new(layout), new(layout));
        int order = builder.BasicOrder, size = SmallSymmetric.Size(order);
        Batches = AlignedBuffer.RoundUp(members.Count, width) / width;
        FirstRow = Rows.Deformation.Take(Batches * order * width, width).Index;
        FirstEntry = Rows.Stiffness.Take(Batches * size * width, width).Index;

        Region Sized(int length)
        {
            var region = layout.Add();
            region.Take(length);
            return region;
        }

        (Forces, Offsets, Flexibility) = (Sized(Batches * order * width), Sized(Batches * order * width), Sized(Batches * size * width));
        Scratch = Sized(order * width);
        SectionFlexibility = Sized(Bank.Packs * SmallSymmetric.Size(Bank.Order) * width);
        Region PerDeformation() => layout.AddBeside(Bank.Deformations);
        (SectionForces, SectionOffsets, SectionLoads) = (PerDeformation(), PerDeformation(), PerDeformation());
        (Weights, Steps) = (PerDeformation(), PerDeformation());

        for (int m = 0; m < Batches * width; m++)
        {
            int[] Lane(int count) => [.. Enumerable.Range(0, count).Select(i => (m / width * count + i) * width + m % width)];
            if (m < members.Count)
            {
                Add(builder, members[m], Lane(order), Lane(size));
                continue;
            }

            // A spare lane inverts the identity.
            for (int i = 0; i < order; i++)
            {
                builder.Constants.AddConstant(Flexibility[Lane(size)[SmallSymmetric.Index(i, i)]], 1);
            }
        }
    }

    protected Rows Rows { get; }

    protected Slot GravityFactor { get; }

    protected SectionBank Bank { get; }

    protected int Batches { get; }

    protected int FirstRow { get; }

    protected int FirstEntry { get; }

    /// <summary>q, for each member.</summary>
    protected Region Forces { get; }

    /// <summary>v0.</summary>
    protected Region Offsets { get; }

    /// <summary>F.</summary>
    protected Region Flexibility { get; }

    /// <summary>b·q, for each section.</summary>
    protected Region SectionForces { get; }

    /// <summary>e0.</summary>
    protected Region SectionOffsets { get; }

    /// <summary>fs.</summary>
    protected Region SectionFlexibility { get; }

    /// <summary>p under the full gravity load.</summary>
    protected Region SectionLoads { get; }

    /// <summary>The length that each section stands for.</summary>
    protected Region Weights { get; }

    /// <summary>The last correction of e.</summary>
    protected Region Steps { get; }

    /// <summary>Room for one batch's vector.</summary>
    protected Region Scratch { get; }

    /// <summary>Once the layout is fixed.</summary>
    public void Build() => (spread, integrate) = (spreading.Build(), integrating.Build());

    /// <summary>
    /// Moves the sections to match the rows' deformations. Returns the square of their distance from where the fibres last saw them,
    /// each section's times its length.
    /// </summary>
    public abstract double Deform(double* memory);

    /// <summary>After a pass over the fibres: linearises sections and members, and gives the rows their forces and stiffness.</summary>
    public abstract void Respond(double* memory);

    /// <summary>The work that the sections' unbalanced forces, b·q + p − s, do along their last correction.</summary>
    public abstract double UnbalancedWork(double* memory);

    public void Rescale(double* memory, double factor) =>
        Arrays.Rescale(memory + Bank.Deformations.Start, memory + Steps.Start, factor, Steps.Length);

    [MethodImpl(Jit.Inline)]
    protected void Spread(double* memory) => spread.Apply(memory);

    [MethodImpl(Jit.Inline)]
    protected void Integrate(double* memory) => integrate.Apply(memory);

    /// <summary><paramref name="vector"/> and <paramref name="matrix"/> are the member's places in regions of q's and of F's shape.</summary>
    private void Add(ElementBuilder builder, FibreBeamColumn member, int[] vector, int[] matrix)
    {
        var axes = builder.Axes(member);
        var points = builder.Sections[member.Id];
        int[] basic = [.. vector.Select(index => FirstRow + index)];
        int[] entries = [.. basic.SelectMany((row, i) => basic.Take(i + 1).Select((column, j) =>
            Rows.DefineEntry(FirstEntry + matrix[SmallSymmetric.Index(i, j)], row, column)))];
        foreach (var point in points)
        {
            double length = axes.Length, weight = point.Weight * length, x = point.Position * length;
            double B(int i) => i == 0 ? 1 : point.Position - i % 2;
            Slot At(Region region, int component) => Bank.In(region, Bank.Order, point.Index, component);
            double[] load = [member.Load.X * (length - x), member.Load.Y * x * (x - length) / 2, member.Load.Z * x * (length - x) / 2];
            for (int component = 0; component < Bank.Order; component++)
            {
                builder.Constants.AddConstant(At(Weights, component), weight);
                builder.Constants.AddConstant(At(SectionLoads, component), load[component]);
            }

            for (int i = 0; i < basic.Length; i++)
            {
                int component = PlacedSection.ComponentOf(i);
                spreading.Add(At(SectionForces, component), Forces[vector[i]], B(i));
                integrating.Add(Offsets[vector[i]], At(SectionOffsets, component), weight * B(i));
                for (int j = 0; j <= i; j++)
                {
                    int other = PlacedSection.ComponentOf(j);
                    var target = Flexibility[matrix[SmallSymmetric.Index(i, j)]];
                    var source = Bank.In(SectionFlexibility, SmallSymmetric.Size(Bank.Order), point.Index, SmallSymmetric.Index(component, other));
                    integrating.Add(target, source, weight * B(i) * B(j));

                    // The shear force is the sum of the end moments over the length.
                    if (other == component && i > 0 && (component == 1 ? point.Section.ShearStiffnessY : point.Section.ShearStiffnessZ) is { } shear)
                    {
                        integrating.AddConstant(target, point.Weight / (shear * length));
                    }
                }
            }
        }

        builder.Connect(member, axes, basic, entries);
        builder.AddTwist(member, axes, 1 / points.Sum(point => point.Weight / point.Section.TorsionalStiffness));
        builder.AddLoad(member, axes, clamped: false);
    }
}
