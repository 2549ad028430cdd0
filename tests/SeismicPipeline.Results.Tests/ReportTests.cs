using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SeismicPipeline.Results.Tests;

public class ReportTests
{
    private static readonly SampleStudy Seven = new();

    [Fact]
    public void A_suite_within_its_limit_says_so_with_its_design_values()
    {
        string page = Seven.Page();

        Assert.Equal((Tone.Good, "Limit met: damage"), Headline(Seven));
        Assert.Contains("Peak drift 0.400 % design value: mean of 7 runs", Text(page));
        Assert.Contains("Base shear 800 kN", Text(page));
        Assert.Contains("Roof displacement 0.0400 m", Text(page));
        Assert.Contains("damage met Peak drift 0.400 % 0.5 % 0.800 3 of 7", Text(page));
        Assert.DoesNotContain("id=\"caveats\"", page);
        Assert.DoesNotContain("id=\"fragility\"", page);
        Assert.Equal(page, Seven.Page());
    }

    [Fact]
    public void The_gravest_finding_heads_the_page()
    {
        Assert.Equal((Tone.Bad, "Limit exceeded: damage"), Headline(Seven with { Response = 1.26 }));
        Assert.Equal((Tone.Bad, "Limit exceeded: damage"), Headline(Seven with { Records = 6 }));
        Assert.Equal((Tone.Bad, "Limit exceeded: damage"), Headline(Seven with { Directions = ["x", "y"] }));
        Assert.Equal((Tone.Bad, "Limit exceeded: damage (soft)"), Headline(Seven with { Models = ["stiff", "soft"] }));
        Assert.Equal((Tone.Bad, "Limit exceeded: shear"), Headline(Seven with { Limits = [new("shear", "base_shear_kn", 799)] }));
        Assert.Equal((Tone.Bad, "The records fail 1 of 1 code rule (EN 1998-1)"), Headline(Seven with { RulePassed = false }));
        Assert.Equal((Tone.Warn, "1 of 1 code rule could not be checked (EN 1998-1)"), Headline(Seven with { RulePassed = null }));
        Assert.Equal(
            (Tone.Bad, "1 of 7 runs collapsed"),
            Headline(Seven with { Status = record => record == 3 ? Outcome.Collapsed : Outcome.Completed }));
        Assert.Equal((Tone.Plain, "No run collapsed"), Headline(Seven with { Limits = [] }));
    }

    [Fact]
    public void A_corner_of_the_roof_governs_over_its_centre()
    {
        var study = Seven with
        {
            Limits = [new("roof", "roof_displacement_m", 0.075)],
            Amend = files =>
            {
                var corner = new StatisticRow { Model = "wall", Quantity = "displacement_m", Point = "corner", Storey = 4, Count = 7, Collapsed = 0, DesignValue = 0.08 };
                SampleStudy.Put(files, [.. Table.Read<StatisticRow>(new MemoryStream(files["statistics.parquet"])), corner]);
                SampleStudy.Put(
                    files, new PointRow { Model = "wall", Record = "a", Point = "corner", Storey = 4, Idr = 0, Displacement = 0.09, Run = 1 });
            },
        };

        Assert.Contains("0.0800 m design value at corner", Text(study.Page()));
        Assert.Contains("roof exceeded Roof displacement 0.0800 m 0.075 m 1.07 1 of 7", Text(study.Page()));
    }

    [Fact]
    public void A_run_without_an_answer_leaves_the_limit_undecided()
    {
        var study = Seven with { Status = record => record == 6 ? Outcome.Unconverged : Outcome.Completed };

        Assert.Equal((Tone.Warn, "No design value to hold against: damage"), Headline(study));
        Assert.Contains("0.350 % no design value: mean of the 6 completed runs", Text(study.Page()));
        Assert.Contains("1 run did not converge: RSN106", Text(study.Page()));
    }

    [Theory]
    [InlineData(Outcome.Collapsed, "All 7 runs collapsed")]
    [InlineData(Outcome.Failed, "All 7 runs failed or did not converge: there is no result")]
    [InlineData(Outcome.Unconverged, "All 7 runs failed or did not converge: there is no result")]
    public void Where_no_run_completed_there_is_no_figure_and_no_profile(string status, string headline)
    {
        var study = Seven with { Status = _ => status };
        string text = Text(study.Page());

        Assert.Equal((Tone.Bad, headline), Headline(study));
        Assert.Contains("Peak drift – no run completed", text);
        Assert.Contains(status == Outcome.Collapsed ? "damage exceeded" : "damage not decided", text);
        Assert.DoesNotContain("Height (m)", text);
        Assert.DoesNotMatch(@"NaN|Infinity|\bmet\b", text);
    }

    [Fact]
    public void A_single_record_gives_its_own_peaks_and_no_statistics_of_a_suite()
    {
        var study = Seven with { Records = 1 };
        string text = Text(study.Page());

        Assert.Equal((Tone.Warn, "No design value to hold against: damage"), Headline(study));
        Assert.Contains("0.100 % no design value: the one completed run", text);
        Assert.Contains("With only 1 run there is no design value", text);
        Assert.DoesNotContain("16–84 %", text);
    }

    [Fact]
    public void A_study_without_runs_says_that_nothing_was_run()
    {
        Assert.Contains("Nothing was run", Text((Seven with { Records = 0 }).Page()));
    }

    [Fact]
    public void The_studys_own_limits_on_the_factors_are_not_called_a_codes()
    {
        var rule = new SuiteRuleRow { Model = Seven.Models[0], Code = "EN 1998-1", Rule = "mean", Required = 0.9, Actual = 1, Margin = 0.1, Passed = true };
        SampleStudy With(bool within) =>
            Seven with { Amend = files => SampleStudy.Put(files, rule, rule with { Code = "study", Rule = "largest factor", Passed = within }) };

        Assert.Contains("The records pass the code's rules (EN 1998-1).", Text(With(true).Page()));
        Assert.Equal((Tone.Bad, "A scale factor is outside the study's limits"), Headline(With(false)));
    }

    [Fact]
    public void Whatever_weakens_the_verdict_is_listed()
    {
        var study = Seven with
        {
            ScaleFactor = 6,
            Amend = files => SampleStudy.Put(
                files,
                new RecordRow { Record = "cut", Status = "rejected", Reason = "cut.AT2:90: it ends early." },
                new RecordRow { Record = "made", Status = "ok", Artificial = true },
                new RecordRow { Record = "raw", Status = "ok", Corrected = false }),
            AmendSummary = summary => summary with { Warnings = ["The target is extrapolated."] },
        };
        string caveats = Text(Regex.Match(study.Page(), "<ul id=\"caveats\".*?</ul>", RegexOptions.Singleline).Value);

        Assert.Contains("7 runs had a scale factor outside 0.25 to 4, at worst 6.00", caveats);
        Assert.Contains("1 record was rejected and not run: cut.", caveats);
        Assert.Contains("1 record is artificial", caveats);
        Assert.Contains("1 record was run uncorrected: raw.", caveats);
        Assert.Contains("The target is extrapolated.", caveats);
        Assert.Contains("cut.AT2:90: it ends early.", study.Page());
    }

    [Fact]
    public void A_fit_that_the_runs_do_not_fix_shows_its_data_and_no_curve()
    {
        var study = Seven with
        {
            Amend = files =>
            {
                SampleStudy.Put(files, new FragilityRow { Model = "wall", Limit = "collapse", Method = "stripes", Status = "not-identifiable", Note = "Add higher levels." });
                SampleStudy.Put(files, new FragilityDataRow { Model = "wall", Limit = "collapse", Intensity = 2, Runs = 7, Exceedances = 0 });
            },
            AmendSummary = summary => summary with { Analysis = "stripes" },
        };

        Assert.Equal((Tone.Warn, "The runs do not fix a curve for collapse"), Headline(study));
        Assert.Contains("Fraction of the records The runs do not fix a curve. Add higher levels.", Text(study.Page()));
        Assert.DoesNotContain(">Fit<", study.Page());
    }

    [Fact]
    public void A_variant_that_collapsed_is_not_passed_over_for_the_largest_drift()
    {
        var study = Seven with
        {
            Models = ["stiff", "soft"],
            Amend = files =>
            {
                var fallen = (Seven with { Models = ["stiff", "soft"], Status = _ => Outcome.Collapsed }).Open();
                var standing = (Seven with { Models = ["stiff"] }).Open();
                SampleStudy.Put(files, standing.Rows<RunRow>().Concat(fallen.Rows<RunRow>(row => row.Model == "soft")));
                SampleStudy.Put(files, standing.Rows<StatisticRow>().Concat(fallen.Rows<StatisticRow>(row => row.Model == "soft")));
            },
        };

        Assert.Contains("Peak drift – no run completed; largest for soft", Text(study.Page()));
        Assert.Contains("Base shear 800 kN", Text(study.Page()));
    }

    [Fact]
    public void A_failure_of_P695_heads_the_page_however_many_variants_are_undecided()
    {
        string[] models = ["a", "b", "c", "d", "e"];
        var margins = models.Select(model => Margin(model == "e" ? false : null) with { Model = model });

        Assert.Equal((Tone.Bad, "FEMA P695 (e) failed: ACMR 1.20 against 1.50"), Headline(WithMargins(margins) with { Models = models }));
    }

    [Fact]
    public void P695_is_not_passed_if_that_rests_on_leaving_out_runs_without_an_answer()
    {
        string Page(bool asCollapses) => Text(WithMargins([Margin(true), Margin(asCollapses) with { Unconverged = "collapse" }]).Page());

        Assert.Contains("FEMA P695 passed", Page(true));
        Assert.DoesNotContain("FEMA P695 passed", Page(false));
        Assert.Contains("FEMA P695 is not decided", Page(false));
    }

    [Theory]
    [InlineData(MethodStatus.Ok, "The static methods' checks pass.")]
    [InlineData(MethodStatus.OutsideLimits, "The static methods' checks pass, but some by a method outside its limits.")]
    public void Checks_by_a_method_that_does_not_apply_are_not_simply_passed(string status, string finding)
    {
        var check = new CheckRow { Model = "wall", Direction = "x", Method = "lateral_force", Check = "theta", Verdict = "pass", Clause = "" };

        Assert.Contains(finding, Text((Seven with { Amend = files => SampleStudy.Put(files, check with { Status = status }) }).Page()));
    }

    [Fact]
    public void A_count_keeps_all_its_digits()
    {
        var record = new RecordRow { Record = "long", Status = "ok", Samples = 1_234_567 };

        Assert.Contains("<td>1234567", (Seven with { Amend = files => SampleStudy.Put(files, record) }).Page());
    }

    [Fact]
    public void Any_name_stays_text_and_every_plot_is_well_formed()
    {
        var random = new Random(9);
        string[] pieces = ["<script>", "</svg>", "\"", "'", "&amp;", "]]>", "\u0000", "\u001b", "\u202e", "{0}", "^{2}", "\n", "Ø", "😀", "<!--", new('w', 60)];
        for (int trial = 0; trial < 12; trial++)
        {
            string Name() => "<b>" + string.Concat(random.GetItems(pieces, 4));
            string record = Name();
            var study = new SampleStudy { Name = Name(), Models = [Name(), Name() + "2"], Records = 1 + (trial % 3), RecordName = i => record + i, Limits = [new(Name(), "max_idr", 0.002)] };
            string page = study.Page();

            Assert.DoesNotContain("<b>", page);
            Assert.Single(Regex.Matches(page, "<script"));
            Assert.DoesNotContain(page, c => c is '\u202e' || (char.IsControl(c) && c != '\n'));
            var plots = Regex.Matches(page, "<svg.*?</svg>", RegexOptions.Singleline).Select(plot => XElement.Parse(plot.Value)).ToList();
            Assert.True(plots.Count > 10);
            var ids = plots.Descendants().Attributes("id").Select(id => id.Value).ToList();
            Assert.Equal(ids.Distinct(), ids);
        }
    }

    [Fact]
    public void A_large_study_draws_a_sample_and_says_so()
    {
        string page = (Seven with { Records = 1000 }).Page();

        Assert.Contains("250 of them are drawn", page);
        Assert.Contains("RSN1099_", page);
    }

    [Fact]
    public void A_study_too_large_to_hold_gives_the_same_page_from_its_files()
    {
        var study = Seven with
        {
            Records = 300,
            Models = ["stiff", "soft"],
            Directions = ["x", "y"],
            ScaleFactor = 5,
            Status = record => record switch { 40 => Outcome.Failed, 41 => Outcome.Collapsed, _ => Outcome.Completed },
        };
        var results = new StudyResults(study.Open(), mostRunsHeld: 0);
        using var page = new MemoryStream();
        Report.Write(results, page);

        Assert.False(results.Runs.Rows is ICollection<RunRow>);
        Assert.Equal(study.Page(), System.Text.Encoding.UTF8.GetString(page.ToArray()));
    }

    [Fact]
    public void A_long_history_is_thinned_and_keeps_its_peak()
    {
        var history = Enumerable.Range(0, 60_000).Select(i => new GoverningHistoryRow
        {
            Model = "wall",
            Record = "long",
            Run = 1,
            Time = 0.005 * i,
            RoofDisplacement = 0.01 * Math.Sin(0.1 * i),
            BaseShear = i == 31_337 ? 7777 : 100 * Math.Cos(0.1 * i),
        });
        string page = (Seven with { Amend = files => SampleStudy.Put(files, history) }).Page();

        Assert.Contains("Only the extremes of each short stretch", page);
        Assert.Contains(">8000</text>", page);
        Assert.True(page.Length < 700_000, $"{page.Length} characters");
    }

    private static P695Row Margin(bool? passed) =>
        new() { Model = "wall", Period = 0.5, Passed = passed, Acmr = passed == true ? 1.8 : 1.2, Acceptable20 = 1.5 };

    private static SampleStudy WithMargins(IEnumerable<P695Row> margins) =>
        Seven with { Amend = files => SampleStudy.Put(files, margins), AmendSummary = summary => summary with { Analysis = "ida" } };

    private static (Tone, string) Headline(SampleStudy study)
    {
        var verdict = Verdict.Of(new StudyResults(study.Open()));
        return (verdict.Tone, verdict.Headline);
    }

    private static string Text(string page) =>
        Regex.Replace(Regex.Replace(page, "<(style|script)>.*?</\\1>|<[^>]*>", " ", RegexOptions.Singleline), @"\s+", " ");
}
