using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace SeismicPipeline.Assessment;

/// <summary>Confidence bounds; null on a side where the data set none.</summary>
internal readonly record struct Bounds(double? Low, double? High);

/// <summary>
/// Bounds on whatever is read from a fitted curve, by Efron's bias-corrected and accelerated bootstrap. A resample that fixes no curve
/// is not dropped, which would narrow the bounds just where the data are weakest: it counts on the side that it points to, or on both.
/// </summary>
internal sealed class Bootstrap
{
    public const int FewestRecords = 5;
    private const int MostJackknifeGroups = 50;

    private readonly CurveFit[] resamples;
    private readonly CurveFit[] jackknife;
    private readonly double quantile;

    private Bootstrap(FragilityCurve estimate, CurveFit[] resamples, CurveFit[] jackknife, double quantile) =>
        (Estimate, this.resamples, this.jackknife, this.quantile) = (estimate, resamples, jackknife, quantile);

    public FragilityCurve Estimate { get; }

    public Bounds Median => Of(fit => fit.Limit?.Median ?? fit.Obstacle switch
    {
        FitObstacle.NoExceedance => double.PositiveInfinity,
        FitObstacle.AllExceeding => 0,
        _ => double.NaN,
    }) is var bounds && bounds.Low == 0 ? bounds with { Low = null } : bounds;

    public Bounds Beta => Of(fit => fit.Limit?.Beta ?? (fit.Obstacle == FitObstacle.NoTrend ? double.PositiveInfinity : double.NaN));

    /// <summary>Draws whole records with replacement. Null where there are too few records for that to mean anything.</summary>
    /// <param name="fit">The fit with each record counted as often as its weight says.</param>
    /// <param name="threads">For the fits. The bounds do not depend on it.</param>
    public static Bootstrap? OfRecords(
        FragilityCurve estimate, int records, Func<int[], CurveFit> fit, FragilitySpec spec, int threads, CancellationToken cancellation)
    {
        if (records < FewestRecords || spec.Resamples == 0)
        {
            return null;
        }

        int[] Resample(Random random)
        {
            int[] weights = new int[records];
            for (int draw = 0; draw < records; draw++)
            {
                weights[random.Next(records)]++;
            }

            return weights;
        }

        // The threads take turns to draw, so each resample is the same, and has the same place, as with one.
        var resamples = new CurveFit[spec.Resamples];
        Parallel.ForEach(
            Partitioner.Create(Draw(Resample, spec), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            (weights, _, place) => resamples[place] = fit(weights));

        int groups = Math.Min(records, MostJackknifeGroups);
        CurveFit[] jackknife =
            [.. Enumerable.Range(0, groups).Select(left => fit([.. Enumerable.Range(0, records).Select(i => i % groups == left ? 0 : 1)]))];

        // Resamples of a small set scatter less than new sets would. Hesterberg's expansion makes up for it.
        double quantile = Math.Sqrt(records / (records - 1.0)) * StudentT.InvCDF(0, 1, records - 1, (1 + spec.Confidence) / 2);
        return new Bootstrap(estimate, resamples, jackknife, quantile);
    }

    /// <summary>For data that do not say which record gave which run: new data are simulated from the fitted curve.</summary>
    public static Bootstrap? Simulated(FragilityCurve estimate, Func<Random, CurveFit> simulate, FragilitySpec spec) =>
        spec.Resamples == 0 ? null : new Bootstrap(estimate, [.. Draw(simulate, spec)], [], Normal.InvCDF(0, 1, (1 + spec.Confidence) / 2));

    public Bounds Probability(double intensity) => Of(fit => fit.Limit?.Probability(intensity) ?? fit.Obstacle switch
    {
        FitObstacle.NoExceedance when intensity <= fit.High => 0,
        FitObstacle.AllExceeding when intensity >= fit.Low => 1,
        _ => double.NaN,
    });

    private static IEnumerable<T> Draw<T>(Func<Random, T> resample, FragilitySpec spec)
    {
        var random = new MersenneTwister(spec.Seed, threadSafe: false);
        return Enumerable.Range(0, spec.Resamples).Select(_ => resample(random));
    }

    /// <param name="read">NaN where a resample says nothing of it.</param>
    private Bounds Of(Func<CurveFit, double> read)
    {
        double estimate = read(new CurveFit(Estimate));
        double[] values = [.. resamples.Select(read).Where(value => !double.IsNaN(value)).Order()];
        int silent = resamples.Length - values.Length;
        double below = values.Sum(value => value < estimate ? 1 : value == estimate ? 0.5 : 0);
        double bias = Normal.InvCDF(0, 1, (below + 0.5) / (values.Length + 1));
        double acceleration = Acceleration([.. jackknife.Select(read).Where(double.IsFinite)]);

        double? At(double z, int offset)
        {
            double share = Normal.CDF(0, 1, bias + (bias + z) / Math.Max(0.1, 1 - acceleration * (bias + z)));
            int rank = (int)Math.Round(share * (resamples.Length - 1)) - offset;
            return rank >= 0 && rank < values.Length && double.IsFinite(values[rank]) ? values[rank] : null;
        }

        (double? low, double? high) = (At(-quantile, silent), At(quantile, 0));
        return new Bounds(low > estimate ? estimate : low, high < estimate ? estimate : high);
    }

    private static double Acceleration(double[] leftOut)
    {
        double mean = leftOut.DefaultIfEmpty().Average();
        double spread = Math.Pow(leftOut.Sum(value => Math.Pow(mean - value, 2)), 1.5);
        return spread > 0 ? leftOut.Sum(value => Math.Pow(mean - value, 3)) / (6 * spread) : 0;
    }
}
