using SeismicPipeline.Motions;

namespace SeismicPipeline.Results;

/// <summary>The rows that describe records, for a study's results and for the commands alike.</summary>
internal static class RecordRows
{
    private static readonly RecordRow Unmeasured = new() { Record = "", Status = "" };

    /// <summary>The columns that come from the samples. <see cref="Of(RecordInfo, RecordRow?)"/> adds the rest.</summary>
    public static RecordRow Measure(Accelerogram motion)
    {
        var measures = IntensityMeasures.Of(motion);
        return new RecordRow
        {
            Record = motion.Name,
            Status = "ok",
            TimeStep = motion.TimeStep,
            Samples = motion.Acceleration.Length,
            Pga = measures.Pga,
            Pgv = measures.Pgv,
            Pgd = measures.Pgd,
            Arias = measures.Arias,
            Cav = measures.Cav,
            Duration5To95 = measures.Duration5To95,
            Duration5To75 = measures.Duration5To75,
            Housner = ResponseSpectrum.HousnerIntensity(motion),
        };
    }

    /// <summary>The row of an ok record, with its measures, or of a rejected one, with none.</summary>
    public static RecordRow Of(RecordInfo info, RecordRow? measured) => MetadataRow.Fill(measured ?? Unmeasured, info.Metadata) with
    {
        Record = info.Name,
        File = info.File,
        Status = info.Status == RecordStatus.Ok ? "ok" : "rejected",
        Reason = info.Reason,
        Format = info.Format,
        Recording = info.Recording.Length > 0 ? info.Recording : null,
        Component = info.Component,
        Vertical = info.IsVertical,
        Artificial = info.IsArtificial,
        Corrected = info.IsCorrected,
        Processing = info.Processing,
        Warning = info.Warning,
        PulsePeriod = info.Metadata.PulsePeriod,
        LowestUsableFrequency = info.Metadata.LowestUsableFrequency,
        Hash = info.Hash,
    };

    public static IEnumerable<SpectrumRow> Spectrum(string record, IReadOnlyList<double> periods, double damping, IReadOnlyList<double> psa) =>
        periods.Select((period, i) => new SpectrumRow
        {
            Record = record,
            Damping = damping,
            Period = period,
            Psa = psa[i],
            Sd = ResponseSpectrum.Displacement(psa[i], period),
        });

    public static IEnumerable<PairSpectrumRow> Spectra(RecordPair pair, IReadOnlyList<double> periods, double damping, PairSpectra spectra) =>
        periods.Select((period, i) => new PairSpectrumRow
        {
            Recording = pair.Recording,
            RecordX = pair.X.Name,
            RecordY = pair.Y.Name,
            Damping = damping,
            Period = period,
            RotD50 = spectra.RotD50[i],
            RotD100 = spectra.RotD100[i],
            GeometricMean = spectra.GeometricMean[i],
            Srss = spectra.Srss[i],
        });
}
