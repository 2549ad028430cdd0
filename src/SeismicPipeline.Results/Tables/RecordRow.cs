namespace SeismicPipeline.Results;

/// <summary>One component as it was read, or a file that was rejected. Measures are of the processed record, before scaling.</summary>
[Table("records", InheritedAfter = nameof(Used))]
internal sealed record RecordRow : MetadataRow
{
    public required string Record { get; init; }

    public string File { get; init; } = "";

    /// <summary>ok or rejected.</summary>
    public required string Status { get; init; }

    /// <summary>Why it was rejected.</summary>
    public string? Reason { get; init; }

    [Column("dt_s")]
    public double? TimeStep { get; init; }

    public int? Samples { get; init; }

    [Column("pga_m_s2")]
    public double? Pga { get; init; }

    [Column("pgv_m_s")]
    public double? Pgv { get; init; }

    [Column("pgd_m")]
    public double? Pgd { get; init; }

    [Column("arias_m_s")]
    public double? Arias { get; init; }

    [Column("cav_m_s")]
    public double? Cav { get; init; }

    [Column("d5_95_s")]
    public double? Duration5To95 { get; init; }

    [Column("d5_75_s")]
    public double? Duration5To75 { get; init; }

    [Column("housner_m")]
    public double? Housner { get; init; }

    public string? Format { get; init; }

    /// <summary>The name shared by the components of one recording.</summary>
    public string? Recording { get; init; }

    public string? Component { get; init; }

    public bool Vertical { get; init; }

    public bool Artificial { get; init; }

    /// <summary>False where the file says that it is uncorrected.</summary>
    public bool? Corrected { get; init; }

    /// <summary>What was done to it here, in order.</summary>
    public string? Processing { get; init; }

    public string? Warning { get; init; }

    /// <summary>Whether the study ran it; false if a filter or the selection left it out.</summary>
    public bool? Used { get; init; }

    [Column("pulse_period_s")]
    public double? PulsePeriod { get; init; }

    [Column("lowest_usable_frequency_hz")]
    public double? LowestUsableFrequency { get; init; }

    /// <summary>Of the time step and samples.</summary>
    public string? Hash { get; init; }
}
