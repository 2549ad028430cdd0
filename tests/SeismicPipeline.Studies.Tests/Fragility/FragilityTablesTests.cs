using SeismicPipeline.Assessment;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;

namespace SeismicPipeline.Studies.Tests;

public class FragilityTablesTests
{
    private static readonly IntensityMeasure Sa = new(IntensityKind.Sa, 1);
    private static readonly LimitState[] Damage = [new("damage", 0.02)];

    /// <summary>Collapse intensities; drift rises evenly to 0.05 there, so that damage comes at 0.4 of each.</summary>
    private static readonly double[] Capacities = [4.1, 5.2, 6.3, 7.1, 8.2, 9.4, 10.5, 12.7, 15.1];

    private static FragilityRun Run(int record, double level) =>
        new(
            $"r{record}",
            level,
            level >= Capacities[record] ? RunEnd.Collapsed : RunEnd.Completed,
            level >= Capacities[record] ? 0.1 : 0.05 * level / Capacities[record]);

    private static FragilityStudy Stripes(params double[] levels) =>
        new(
            "m", FragilityMethod.Stripes, Sa, [.. levels.SelectMany(level => Capacities.Select((_, record) => Run(record, level)))],
            Damage, 0.1, FragilitySpec.Default);

    private static FragilityStudy Ida(double highest = 100)
    {
        List<FragilityRun> Curve(int record)
        {
            List<FragilityRun> runs = [];
            while (new HuntAndFill(1, highest, 0.005).Next(runs, Damage) is { } level)
            {
                runs.Add(Run(record, level));
            }

            return runs;
        }

        return Stripes() with { Method = FragilityMethod.Ida, Runs = [.. Capacities.SelectMany((_, record) => Curve(record))], Resolution = 0.005 };
    }

    [RealRecordsFact]
    public void The_hinge_frames_fragility_agrees_with_OpenSees() => new HingeFrameFragility().Verify();

    [Fact]
    public void Ida_gives_the_moments_and_fractiles_of_the_capacities()
    {
        var tables = FragilityTables.Of(Ida());
        double mean = Capacities.Average(Math.Log);
        double beta = Math.Sqrt(Capacities.Average(capacity => Math.Pow(Math.Log(capacity) - mean, 2)));
        var (collapse, damage) = (tables.Fragility[0], tables.Fragility[1]);
        Close.To(Math.Exp(mean), collapse.Median.Value, 0.003);
        Close.To(0.4 * Math.Exp(mean), damage.Median.Value, 1e-6);
        Close.To(beta, damage.Beta.Value, 1e-6);
        Assert.InRange(collapse.Median.Value, collapse.MedianLow.Value * 1.1, collapse.MedianHigh.Value / 1.1);
        Close.To(0.4 * 8.2, tables.IdaFractiles.Single(row => row.MaxIdr == 0.02).P50.Value, 1e-9);
        Close.To(5.2 + 0.28 * 1.1, tables.IdaFractiles[^1].P16.Value, 0.003);
        Assert.All(tables.IdaCurves.Where(row => row.Status == "collapsed"), row => Assert.Equal(double.PositiveInfinity, row.MaxIdr));
        Assert.All(tables.Curves, point => Assert.InRange(point.Probability, point.ProbabilityLow.Value, point.ProbabilityHigh.Value));
    }

    [Fact]
    public void A_fractile_above_the_end_of_the_hunt_is_null()
    {
        var last = FragilityTables.Of(Ida(highest: 10)).IdaFractiles[^1];
        Close.To(8.2, last.P50.Value, 0.003);
        Assert.Null(last.P84);
    }

    [Fact]
    public void Neither_the_order_of_the_runs_nor_the_number_of_threads_changes_a_row()
    {
        foreach (var study in new[] { Ida(), Stripes(2, 3, 5, 8, 12), Stripes(2, 3, 5, 8, 12) with { Method = FragilityMethod.Cloud } })
        {
            var few = study with { Spec = new FragilitySpec { Resamples = 100 } };
            var (one, other) = (FragilityTables.Of(few), FragilityTables.Of(few with { Runs = [.. study.Runs.Reverse()], Threads = 4 }));
            Assert.Equal(one.Fragility, other.Fragility);
            Assert.Equal(one.Curves, other.Curves);
            Assert.Equal(one.Data, other.Data);
        }
    }

    [Fact]
    public void Runs_without_an_answer_are_counted_and_fitted_both_ways()
    {
        // The three strongest records give no answer at 8, after a drift that already exceeds the limit of damage.
        var study = Stripes(2, 3, 5, 8, 12);
        var stopped = study.Runs.Where(run => run.Intensity == 8 && run.Record is "r6" or "r7" or "r8").ToList();
        FragilityTables With(IEnumerable<FragilityRun> runs) =>
            FragilityTables.Of(study with { Runs = [.. study.Runs.Except(stopped), .. runs] });
        var both = With(stopped.Select(run => run with { End = RunEnd.Unanswered }));

        Assert.Equal(
            [("collapse", "excluded"), ("damage", "excluded"), ("collapse", "collapse"), ("damage", "collapse")],
            both.Fragility.Select(row => (row.Limit, row.Unconverged)));
        Assert.All(both.Fragility, row => Assert.Equal(3, row.UnconvergedRuns));
        Close.To(With([]).Fragility[0].Median.Value, both.Fragility[0].Median.Value, 1e-9);
        Close.To(
            With(stopped.Select(run => run with { End = RunEnd.Collapsed })).Fragility[0].Median.Value, both.Fragility[2].Median.Value, 1e-9);
        Close.To(With(stopped).Fragility[1].Median.Value, both.Fragility[1].Median.Value, 1e-9);
        Assert.Equal((6, 4, 3), both.Data.Where(row => row is { Limit: "collapse", Intensity: 8 })
            .Select(row => (row.Runs, row.Exceedances, row.Unconverged)).Single());
        Assert.Contains(both.Warnings, warning => warning.Contains("3 of 45 runs gave no answer", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Stripes")]
    [InlineData("Cloud")]
    public void Without_an_exceedance_there_is_no_curve_and_no_risk(string method)
    {
        var hazard = new HazardCurve([new(0.1, 1), new(100, 1e-6)], Dimension.Acceleration, default);
        var tables = FragilityTables.Of(
            Stripes(0.5, 1) with { Method = Enum.Parse<FragilityMethod>(method), Spec = new FragilitySpec { Hazard = hazard } });
        Assert.All(tables.Fragility, row => Assert.Equal(("not-identifiable", null, null), (row.Status, row.Median, row.Beta)));
        Assert.Contains("Add levels above 0.102 g", tables.Fragility[1].Note);
        Assert.Equal([null, null], tables.Risk.Select(row => row.AnnualRate));
        Assert.Empty(tables.Curves);
    }

    [Fact]
    public void Risk_takes_in_the_modelling_uncertainty_and_needs_the_hazard_of_the_same_measure()
    {
        var hazard = new HazardCurve([new(0.01, 100), new(1000, 1e-8)], Dimension.Acceleration, default) { Period = 1 };
        var study = Ida() with { Spec = new FragilitySpec { Hazard = hazard, ModellingUncertainty = 0.3, Resamples = 0 } };
        var tables = FragilityTables.Of(study);
        var fit = tables.Fragility[0];
        Close.To(
            0.01 / Math.Pow(fit.Median.Value, 2) * Math.Exp(2 * (Math.Pow(fit.Beta.Value, 2) + 0.09)), tables.Risk[0].AnnualRate.Value, 1e-4);
        Assert.Null(FragilityTables.Of(study with { Measure = Sa with { Period = 1.2 } }).Risk[0].AnnualRate);
        Assert.Throws<InputException>(() => FragilityTables.Of(study with { Measure = new IntensityMeasure(IntensityKind.Pgv, 0) }));
    }

    [Theory]
    [InlineData("pga_g", true)]
    [InlineData("avg_sa (g)", true)]
    [InlineData("Sa(T1) [g]", false)]
    [InlineData("im_g", false)]
    public void A_hazard_curve_headed_as_another_measure_is_refused(string heading, bool refused)
    {
        byte[] table = System.Text.Encoding.UTF8.GetBytes($"{heading},annual_rate\n0.01,1\n10,1e-6\n");
        var spec = new FragilitySpec { Hazard = HazardTable.Read(table, "hazard.csv", null), Resamples = 0 };
        Assert.Equal(refused, Record.Exception(() => FragilityTables.Of(Stripes(3, 5, 8, 12) with { Spec = spec })) is InputException);
    }

    [Fact]
    public void A_collapse_margin_from_an_extrapolated_median_says_so()
    {
        var scaling = new ScalingSpec(ScalingMethod.P695) { Period = 1, P695 = new P695Spec(DesignCategory.Dmax, 4) };
        Assert.Contains("extrapolated", FragilityTables.Of(Stripes(4.5, 5.5, 6.5) with { Scaling = scaling }).P695[0].Note);
    }

    [Fact]
    public void Curves_that_cross_draw_a_warning()
    {
        var study = Ida() with { Limits = [new LimitState("strain", 1, "strain")] };
        var tables = FragilityTables.Of(study with
        {
            Runs = [.. study.Runs.Select(run => run with { Demands = new Dictionary<string, double> { ["strain"] = run.Intensity / 6 } })],
        });
        Assert.Contains("crosses that of strain", tables.Fragility[0].Note);
    }

    [Theory]
    [InlineData(false, 1.0, false)]
    [InlineData(true, 1.2, true)]
    public void The_collapse_margin_is_the_counted_median_over_MCE(bool spatial, double factor, bool passes)
    {
        // At 1.2 s SMT is 0.75 g, and the table's SSF for a ductility of 4 is 1.34.
        var scaling = new ScalingSpec(ScalingMethod.P695) { Period = 1.2, P695 = new P695Spec(DesignCategory.Dmax, 4) };
        P695Row row = Assert.Single(FragilityTables.Of(Ida() with { Scaling = scaling, Spatial = spatial }).P695);
        Close.To(8.2 / (0.75 * Accelerogram.G) * 1.34 * factor, row.Acmr.Value, 0.007);
        Assert.Equal((0.525, passes), (row.BetaTotal, row.Passed));
    }
}
