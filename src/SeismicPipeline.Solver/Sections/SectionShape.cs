namespace SeismicPipeline.Solver;

/// <summary>A fibre as the kernels take it: its strain is (ε, if the group is axial) + ArmZ·κz + ArmY·κy.</summary>
internal sealed record MergedFibre(double Area, double ArmZ, double ArmY);

/// <summary>The fibres of one material in a section.</summary>
internal sealed record FibreGroup(Material Material, IReadOnlyList<MergedFibre> Fibres, bool Axial = true)
{
    public Law Law { get; } = Material.Law;

    /// <summary>Σ A·aᵢ·aⱼ for a = (1, ArmZ, ArmY), packed as a section's stiffness is.</summary>
    public double[] AreaMoments { get; } =
    [
        Fibres.Sum(f => f.Area), Fibres.Sum(f => f.Area * f.ArmZ), Fibres.Sum(f => f.Area * f.ArmZ * f.ArmZ),
        Fibres.Sum(f => f.Area * f.ArmY), Fibres.Sum(f => f.Area * f.ArmY * f.ArmZ), Fibres.Sum(f => f.Area * f.ArmY * f.ArmY),
    ];
}

/// <summary>Any section, spring or truss as groups of fibres, those of one kind of law together and the largest first.</summary>
internal sealed class SectionShape
{
    private SectionShape(IEnumerable<FibreGroup> groups)
    {
        Groups = [.. groups.OrderBy(group => group.Law.Kind, StringComparer.Ordinal).ThenByDescending(group => group.Fibres.Count)];
        Kinds = string.Join(' ', Groups.Select(group => group.Law.Kind));
        FibreCount = Groups.Sum(group => group.Fibres.Count);
    }

    public IReadOnlyList<FibreGroup> Groups { get; }

    /// <summary>Sections with the same kinds and a like number of fibres share a vector without waste.</summary>
    public string Kinds { get; }

    public int FibreCount { get; }

    public static SectionShape Of(Material material, double area) => new([new FibreGroup(material, [new(area, 0, 0)])]);

    public static SectionShape Of(Section section, bool spatial) => section switch
    {
        FibreSection fibres => Merge(fibres, spatial),
        ResultantSection laws => Uncoupled(laws.Axial, laws.BendingZ, spatial ? laws.BendingY : null),
        ElasticSection e => Uncoupled(
            new Elastic(e.Modulus * e.Area), new Elastic(e.Modulus * e.InertiaZ), spatial ? new Elastic(e.Modulus * e.InertiaY) : null),
        _ => throw new ArgumentException("Unknown kind of section.", nameof(section)),
    };

    /// <summary>The point that the member's axis passes through.</summary>
    public static (double Y, double Z) Axis(FibreSection section)
    {
        double area = section.Fibres.Sum(fibre => fibre.Area);
        return section.AboutCentroid
            ? (section.Fibres.Sum(fibre => fibre.Area * fibre.Y) / area, section.Fibres.Sum(fibre => fibre.Area * fibre.Z) / area)
            : (0, 0);
    }

    private static SectionShape Uncoupled(Material axial, Material bendingZ, Material? bendingY)
    {
        List<FibreGroup> groups = [new(axial, [new(1, 0, 0)]), new(bendingZ, [new(1, 1, 0)], Axial: false)];
        if (bendingY is not null)
        {
            groups.Add(new(bendingY, [new(1, 0, 1)], Axial: false));
        }

        return new(groups);
    }

    /// <summary>Fibres of one material that always have the same strain become one: in a planar model, all those at one depth.</summary>
    private static SectionShape Merge(FibreSection section, bool spatial)
    {
        var (y, z) = Axis(section);
        Dictionary<Material, List<MergedFibre>> byMaterial = [];
        foreach (var fibre in section.Fibres)
        {
            byMaterial.TryAdd(fibre.Material, []);
            byMaterial[fibre.Material].Add(new(fibre.Area, Nanometres(y - fibre.Y), spatial ? Nanometres(fibre.Z - z) : 0));
        }

        return new(byMaterial.Select(group => new FibreGroup(group.Key, Merge(group.Value))));
    }

    private static List<MergedFibre> Merge(List<MergedFibre> fibres)
    {
        fibres.Sort((a, b) => a.ArmZ != b.ArmZ ? a.ArmZ.CompareTo(b.ArmZ) : a.ArmY.CompareTo(b.ArmY));
        List<MergedFibre> merged = [];
        foreach (var fibre in fibres)
        {
            if (merged.Count > 0 && merged[^1].ArmZ == fibre.ArmZ && merged[^1].ArmY == fibre.ArmY)
            {
                merged[^1] = fibre with { Area = merged[^1].Area + fibre.Area };
            }
            else
            {
                merged.Add(fibre);
            }
        }

        return merged;
    }

    private static double Nanometres(double metres) => Math.Round(metres, 9);
}
