using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Makes the vectorised parts of a model for one vector width. Everything else is written without knowing the width.</summary>
internal abstract unsafe class Kernels
{
    public static Kernels For(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new Kernels<Lanes512>(),
        VectorWidth.Bits256 => new Kernels<Lanes256>(),
        _ => new Kernels<Lanes128>(),
    };

    public abstract SectionBank Sections(Layout layout, IReadOnlyList<SectionShape> shapes, int order);

    public abstract ForceBasedMembers ForceBased(ElementBuilder builder, IReadOnlyList<FibreBeamColumn> members);

    public abstract LinearMap Map(IEnumerable<ShuffleTerm> terms);

    public abstract BlockProduct Product(IEnumerable<StiffnessEntry> entries);

    public abstract BlockLdl Factorisation(BlockPattern pattern);

    public abstract void Commit(Journal* journals, int count);
}

internal sealed unsafe class Kernels<T> : Kernels
    where T : unmanaged, ILanes<T>
{
    public override SectionBank Sections(Layout layout, IReadOnlyList<SectionShape> shapes, int order) => SectionBank.Create<T>(layout, shapes, order);

    public override ForceBasedMembers ForceBased(ElementBuilder builder, IReadOnlyList<FibreBeamColumn> members) =>
        builder.IsSpatial ? new ForceBasedMembers<T, BiaxialBending>(builder, members) : new ForceBasedMembers<T, PlanarBending>(builder, members);

    public override LinearMap Map(IEnumerable<ShuffleTerm> terms) => new LinearMap<T>(terms);

    public override BlockProduct Product(IEnumerable<StiffnessEntry> entries) => new BlockProduct<T>(entries);

    public override BlockLdl Factorisation(BlockPattern pattern) => new BlockLdl<T>(pattern);

    [MethodImpl(Jit.Hot)]
    public override void Commit(Journal* journals, int count)
    {
        for (int i = 0; i < count; i++)
        {
            journals[i].Apply<T>();
        }
    }
}
