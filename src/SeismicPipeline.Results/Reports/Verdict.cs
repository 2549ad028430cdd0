namespace SeismicPipeline.Results;

/// <summary>The study in one line: its gravest finding, and then the others. It is good only if nothing stands against that.</summary>
internal sealed record Verdict(Tone Tone, string Headline, string Detail)
{
    public static Verdict Of(StudyResults study)
    {
        int unanswered = study.Unanswered;
        if (unanswered == study.Summary.Runs)
        {
            string why = study.Summary.Runs == 0 ? "Nothing was run" : $"{Share(unanswered, study)} failed or did not converge";
            return new Verdict(
                Tone.Bad, $"{why}: there is no result", "This says nothing about the building, neither that it stands nor that it collapses.");
        }

        List<(Tone Tone, string Text)> findings =
            [.. study.IsSuite ? OfSuite(study) : OfFragility(study), .. OfStaticChecks(study), .. OfCodeRules(study)];
        if (unanswered > 0)
        {
            findings.Add((Tone.Warn, $"{Share(unanswered, study)} failed or did not converge"));
        }

        if (study.Results.Rows<RecordRow>().Count(record => record.Status != "ok") is > 0 and var rejected)
        {
            findings.Add((Tone.Plain, $"{Wording.Count(rejected, "record")} could not be run"));
        }

        // A stable order, so that among equals the building comes before its records.
        findings = [.. findings.OrderByDescending(finding => finding.Tone >= Tone.Warn ? finding.Tone : Tone.Plain)];
        return new Verdict(
            findings[0].Tone, findings[0].Text, string.Concat(findings.Skip(1).Select(finding => finding.Text + ". ")).TrimEnd());
    }

    private static IEnumerable<(Tone, string)> OfSuite(StudyResults study)
    {
        var checks = study.LimitChecks;
        string Named(Tone tone) =>
            Wording.Some(checks.Where(check => check.Tone == tone).Select(check => Of(study, check.Limit.Name, check.Model)));
        int collapsed = study.Count(Outcome.Collapsed);
        if (collapsed > 0)
        {
            yield return (Tone.Bad, $"{Share(collapsed, study)} collapsed");
        }

        if (checks.Any(check => check.Tone == Tone.Bad))
        {
            yield return (Tone.Bad, $"Limit exceeded: {Named(Tone.Bad)}");
        }

        if (checks.Any(check => check.Tone == Tone.Warn))
        {
            yield return (Tone.Warn, $"No design value to hold against: {Named(Tone.Warn)}");
        }

        if (checks.Any(check => check.Tone == Tone.Good))
        {
            bool every = checks.Count > 1 && checks.All(check => check.Tone == Tone.Good);
            yield return (Tone.Good, every ? "Every limit is met" : $"Limit met: {Named(Tone.Good)}");
        }

        if (collapsed == 0)
        {
            yield return (Tone.Plain, study.Unanswered == 0 ? "No run collapsed" : "None of the runs with an answer collapsed");
        }

        if (checks.Count == 0)
        {
            yield return (Tone.Plain, $"The study sets no limit but collapse, at {Measure.Drift.ShowGiven(study.Summary.CollapseIdr)} drift");
        }
    }

    private static IEnumerable<(Tone, string)> OfFragility(StudyResults study)
    {
        var margins = study.Results.Rows<P695Row>();
        var doubtful = margins.Where(row => row.Unconverged == Unanswered.AsCollapse && row.Passed != true)
            .Select(row => row.Model).ToHashSet();
        var findings = margins.Where(row => row.Unconverged == Unanswered.Excluded).Select(row =>
        {
            string name = Of(study, "FEMA P695", row.Model);
            string margin = $"ACMR {Wording.Number(row.Acmr)} against {Wording.Number(row.Acceptable20)}";
            return row.Passed switch
            {
                true when doubtful.Contains(row.Model) =>
                    (Tone.Warn, $"{name} is not decided: it passes only with the runs without an answer left out"),
                true => (Tone.Good, $"{name} passed: {margin}"),
                false => (Tone.Bad, $"{name} failed: {margin}"),
                null => (Tone.Warn, $"{name} is not decided"),
            };
        });
        foreach (var finding in findings.OrderByDescending(finding => finding.Item1).Take(4))
        {
            yield return finding;
        }

        var fits = study.Models.SelectMany(model => model.Fits.Select(fit => (Model: model, Fit: fit))).ToList();
        var found = fits.Where(pair => pair.Fit.Median is not null).ToList();
        if (found.Count > 0)
        {
            string limit = found[0].Fit.Limit;
            var medians = found.Where(pair => pair.Fit.Limit == limit)
                .Select(pair => Of(study, $"{pair.Model.Intensity.Name} = {pair.Model.Intensity.Show(pair.Fit.Median)}", pair.Model.Name));
            yield return (Tone.Plain, $"Median intensity at {limit}: {Wording.Some(medians, 3)}");
        }

        if (found.Count < fits.Count)
        {
            var names = fits.Where(pair => pair.Fit.Median is null).Select(pair => Of(study, pair.Fit.Limit, pair.Model.Name));
            yield return (Tone.Warn, $"The runs do not fix a curve for {Wording.Some(names)}");
        }

        yield return (Tone.Plain, $"{Share(study.Count(Outcome.Collapsed), study)} collapsed");
    }

    private static IEnumerable<(Tone, string)> OfStaticChecks(StudyResults study)
    {
        var checks = study.Results.Rows<CheckRow>();
        foreach (var found in checks.GroupBy(check => check.Verdict).Where(found => found.Key != "pass" || found.Count() == checks.Count))
        {
            string names = Wording.Some(found.Select(check => Of(study, StaticSection.Words(check.Check), check.Model)).Distinct(), 3);
            yield return found.Key switch
            {
                "pass" when found.Any(check => check.Status != MethodStatus.Ok) =>
                    (Tone.Plain, "The static methods' checks pass, but some by a method outside its limits"),
                "pass" => (Tone.Plain, "The static methods' checks pass"),
                "fail" => (Tone.Bad, $"Static check failed: {names}"),
                _ => (Tone.Warn, $"Static check flagged: {names}"),
            };
        }
    }

    private static IEnumerable<(Tone, string)> OfCodeRules(StudyResults study)
    {
        // The study's own limits on the scale factors stand in the same table, but are no code's.
        var bySource = study.Results.Rows<SuiteRuleRow>().ToLookup(rule => rule.Code == "study");
        if (bySource[true].Any(rule => rule.Passed == false))
        {
            yield return (Tone.Bad, "A scale factor is outside the study's limits");
        }

        List<SuiteRuleRow> rules = [.. bySource[false]];
        foreach (var found in rules.GroupBy(rule => rule.Passed).Where(found => found.Key != true || found.Count() == rules.Count))
        {
            string codes = Wording.Some(found.Select(rule => rule.Code).Distinct(), 2);
            string share = $"{found.Count()} of {Wording.Count(rules.Count, "code rule")}";
            yield return found.Key switch
            {
                true => (Tone.Plain, $"The records pass the code's rules ({codes})"),
                false => (Tone.Bad, $"The records fail {share} ({codes})"),
                null => (Tone.Warn, $"{share} could not be checked ({codes})"),
            };
        }
    }

    private static string Of(StudyResults study, string what, string model) => study.Label(model) is { } label ? $"{what} ({label})" : what;

    private static string Share(int count, StudyResults study) => study.Summary.Runs switch
    {
        1 when count == 1 => "The only run",
        var all when all == count => $"All {Wording.Count(all, "run")}",
        var all => $"{Wording.Whole(count)} of {Wording.Count(all, "run")}",
    };
}
