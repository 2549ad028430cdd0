using SeismicPipeline.Motions;
using SeismicPipeline.Results;

namespace SeismicPipeline.Cli;

/// <summary>A component that <c>select</c> has chosen. Its columns also serve as a study's own factors, and as its metadata.</summary>
[Table("selection", InheritedAfter = nameof(Samples))]
internal sealed record SelectionRow : MetadataRow
{
    public required string Record { get; init; }

    public required double ScaleFactor { get; init; }

    /// <summary>The scaled record, if it was written.</summary>
    public string? ScaledFile { get; init; }

    public string? SourceFile { get; init; }

    [Column("dt_s")]
    public double TimeStep { get; init; }

    public int Samples { get; init; }

    public string? Processing { get; init; }

    public static SelectionRow Of(RecordInfo info, double factor) => Fill(
        new SelectionRow
        {
            Record = info.Name,
            ScaleFactor = factor,
            SourceFile = info.File,
            TimeStep = info.TimeStep,
            Samples = info.Samples,
            Processing = info.Processing,
        },
        info.Metadata);
}
