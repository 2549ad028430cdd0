namespace SeismicPipeline.Solver;

/// <summary>A damped mode: M·φ, and 2·ξ·ω.</summary>
internal sealed record DampedMode(List<EquationTerm> Inertia, double Viscosity);

/// <summary>A model's damping once its modes are known, with Rayleigh's factors spread over the elements' stiffness entries.</summary>
internal sealed class DampingModel
{
    public DampingModel(CompiledModel model, Func<int, IReadOnlyList<Eigenpair>> findModes)
    {
        var description = model.Description;
        int needed = Math.Max(description.ModalDamping.Count, description.Damping is RayleighRatios given ? Math.Max(given.FirstMode, given.SecondMode) : 0);
        var modes = needed > 0 ? findModes(needed) : [];
        Rayleigh = description.Damping as RayleighCoefficients ?? Coefficients((RayleighRatios)description.Damping, modes);
        Modes = [.. modes.Zip(description.ModalDamping, (mode, ratio) => new DampedMode(Inertia(model, mode.Shape), 2 * ratio * mode.Frequency))];

        int length = AlignedBuffer.RoundUp(model.Rows.Stiffness.Length);
        (OnCurrent, OnInitial, OnCommitted) = (new(length), new(length), new(length));
        List<StiffnessEntry> damped = [];
        foreach (var entry in model.Rows.Entries)
        {
            var element = model.Rows[entry.Row].Element;
            var (_, current, initial, committed) = element.Damping ?? Rayleigh;
            if (element.Damped && (current != 0 || initial != 0 || committed != 0))
            {
                (OnCurrent.Span[entry.Index], OnInitial.Span[entry.Index], OnCommitted.Span[entry.Index]) = (current, initial, committed);
                FollowsTangent |= current != 0 && !model.Elements.IsConstant(entry.Index);
                IsConstant &= (current == 0 && committed == 0) || model.Elements.IsConstant(entry.Index);
                damped.Add(entry);
            }
        }

        Product = model.Kernels.Product(damped);
    }

    public RayleighCoefficients Rayleigh { get; }

    public IReadOnlyList<DampedMode> Modes { get; }

    /// <summary>For each stiffness entry.</summary>
    public AlignedBuffer OnCurrent { get; }

    public AlignedBuffer OnInitial { get; }

    public AlignedBuffer OnCommitted { get; }

    /// <summary>Whether any damping changes within a step.</summary>
    public bool FollowsTangent { get; }

    /// <summary>Whether none changes between steps either.</summary>
    public bool IsConstant { get; } = true;

    /// <summary>Over the damped entries only.</summary>
    public BlockProduct Product { get; }

    /// <summary>ξ = a0/(2ω) + a1·ω/2 at both modes (Chopra, section 11.4).</summary>
    private static RayleighCoefficients Coefficients(RayleighRatios ratios, IReadOnlyList<Eigenpair> modes)
    {
        if (Math.Max(ratios.FirstMode, ratios.SecondMode) is var highest && highest > modes.Count)
        {
            throw new ModelException($"Damping is set at mode {highest}, but the model has only {modes.Count}. Choose lower modes, or give coefficients.");
        }

        double first = modes[ratios.FirstMode - 1].Frequency, second = modes[ratios.SecondMode - 1].Frequency;
        double stiffness = ratios.FirstRatio == ratios.SecondRatio
            ? 2 * ratios.FirstRatio / (first + second)
            : 2 * (ratios.SecondRatio * second - ratios.FirstRatio * first) / (second * second - first * first);
        double mass = 2 * ratios.FirstRatio * first - stiffness * first * first;
        if (!(stiffness >= 0 && mass >= -1e-12))
        {
            throw new ModelException(
                $"The damping ratios at modes {ratios.FirstMode} and {ratios.SecondMode} would give other modes negative damping. "
                + "Choose closer ratios, or modes further apart.");
        }

        mass = Math.Max(mass, 0);
        return ratios.Stiffness switch
        {
            DampingStiffness.Current => new(mass, Current: stiffness),
            DampingStiffness.Initial => new(mass, Initial: stiffness),
            _ => new(mass, Committed: stiffness),
        };
    }

    private static List<EquationTerm> Inertia(CompiledModel model, double[] shape) => model.Dofs.Combine(model.Masses.Select(mass =>
        new NodeTerm(mass.Node, mass.Dof, mass.Mass * model.Dofs[mass.Node, mass.Dof].Sum(term => term.Factor * shape[term.Equation]))));
}
