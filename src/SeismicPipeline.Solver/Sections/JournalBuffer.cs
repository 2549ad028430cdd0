using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>A journal for each vector of sections in some banks, and the passes that fill them.</summary>
internal sealed unsafe class JournalBuffer
{
    // The journals point into the first two, which these fields keep alive.
    private readonly AlignedBuffer values, changes, journals;
    private readonly SectionBank[] banks;
    private readonly Kernels kernels;
    private readonly int packs;
    private bool tried, mayExtend;

    public JournalBuffer(IReadOnlyList<SectionBank> banks, Kernels kernels)
    {
        (this.banks, this.kernels, packs) = ([.. banks], kernels, banks.Sum(bank => bank.Packs));
        var layouts = banks.SelectMany(bank => bank.RunLayouts).ToList();
        values = new(layouts.SelectMany(pack => pack).Sum(run => run.HistoryLength));
        changes = new(layouts.SelectMany(pack => pack).Sum(run => run.Table.Count) * sizeof(Journal.Change) / sizeof(double));
        journals = new(packs * sizeof(Journal) / sizeof(double));
        for (int pack = 0, value = 0, change = 0; pack < packs; pack++)
        {
            ((Journal*)journals.Start)[pack] = new(values.Start + value, (Journal.Change*)changes.Start + change);
            value += layouts[pack].Sum(run => run.HistoryLength);
            change += layouts[pack].Sum(run => run.Table.Count);
        }
    }

    /// <inheritdoc cref="Pass.Swapped"/>
    public bool Swapped { get; set; }

    /// <summary>A pass over the fibres, which replaces the trial of the pass before.</summary>
    /// <param name="memory">The state.</param>
    /// <param name="tangent">Which stiffness to give.</param>
    /// <param name="negligible">See <see cref="Pass.Negligible"/>. The first pass after a commit or a roll-back leaves nothing out.</param>
    [MethodImpl(Jit.Hot)]
    public void Evaluate(double* memory, Tangent tangent, double negligible = 0)
    {
        var pass = new Pass
        {
            Journal = (Journal*)journals.Start,
            LeastTangent = tangent.Floor,
            Negligible = tried ? negligible : 0,
            Swapped = Swapped,
            MayExtend = mayExtend,
        };
        foreach (var bank in banks)
        {
            bank.Evaluate(memory, &pass, tangent.Stiffening);
        }

        tried = mayExtend = true;
    }

    [MethodImpl(Jit.Inline)]
    public void Commit()
    {
        if (tried)
        {
            kernels.Commit((Journal*)journals.Start, packs);
            (Swapped, tried) = (!Swapped, false);
        }
    }

    public void Forget() => tried = mayExtend = false;
}
