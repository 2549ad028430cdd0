using SeismicPipeline.Motions;

namespace SeismicPipeline.Results;

/// <summary>The earthquake and the site of a record, in the columns by which a table can be read back as a study's metadata.</summary>
internal abstract record MetadataRow
{
    public int? Rsn { get; init; }

    public string? Event { get; init; }

    public int? Year { get; init; }

    public string? Station { get; init; }

    public double? Magnitude { get; init; }

    public string? Mechanism { get; init; }

    [Column("rjb_km")]
    public double? Rjb { get; init; }

    [Column("rrup_km")]
    public double? Rrup { get; init; }

    [Column("vs30_m_s")]
    public double? Vs30 { get; init; }

    public static TRow Fill<TRow>(TRow row, RecordMetadata metadata)
        where TRow : MetadataRow => row with
        {
            Rsn = metadata.Rsn,
            Event = metadata.Event,
            Year = metadata.Year,
            Station = metadata.Station,
            Magnitude = metadata.Magnitude,
            Mechanism = metadata.Mechanism,
            Rjb = metadata.Rjb,
            Rrup = metadata.Rrup,
            Vs30 = metadata.Vs30,
        };
}
