using System.Diagnostics;
using System.Text.RegularExpressions;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli.Tests;

/// <summary>
/// Follows the manual. Each page's sh blocks, and the <c>seismic</c> commands of its console blocks, run in order among the
/// <see cref="UsersFiles"/>, once its yaml blocks that start with their file's name have been saved there.
/// </summary>
public partial class ManualTests
{
    private static readonly string[] All =
        ["README.md", .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    /// <summary>Their commands need a store, and are run by the tests of the queues.</summary>
    private static readonly string[] QueuePages = ["docs/azure.md", "docs/nightly.md"];

    public static TheoryData<string> Pages => [.. All];

    public static TheoryData<string> PagesWithCommands => [.. All.Except(QueuePages).Where(page => Commands(page).Length > 0)];

    public static TheoryData<string> PagesWithFragments => [.. All.Where(page => Fragments(page).Any())];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_on_the_page_works(string page)
    {
        using var scratch = new ScratchFolder();
        UsersFiles.WriteTo(scratch);
        string commands = Commands(page), text = File.ReadAllText(Repository.File(page));
        foreach (string block in Blocks(page, "yaml"))
        {
            if (FileName().Match(block) is { Success: true, Groups: [_, var name] })
            {
                Assert.True(text.Split(name.Value).Length > 2, $"Nothing on the page uses {name.Value}.");
                scratch.Write(name.Value, block);
            }
        }

        var result = Tool.Run(new ProcessStartInfo("bash", ["-exo", "pipefail", "-c", "seismic() { dotnet \"$0\" \"$@\"; }\n" + commands, Tool.Path])
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["SEISMIC_STORAGE"] = "", ["SEISMIC_SERVICE_BUS"] = "" },
        });
        Assert.True(result.ExitCode == 0, $"Exit code {result.ExitCode} after:\n{result.Error[^Math.Min(result.Error.Length, 1500)..]}");
    }

    [Theory]
    [MemberData(nameof(PagesWithFragments))]
    public async Task Every_fragment_of_yaml_makes_a_sound_study(string page)
    {
        using var scratch = new ScratchFolder();
        UsersFiles.WriteTo(scratch);
        foreach (string fragment in Fragments(page))
        {
            string study = fragment;
            if (fragment.StartsWith("materials:", StringComparison.Ordinal))
            {
                scratch.Write("made.yaml", fragment + "storeys: {count: 1, height: 3, mass: 100}\nstorey_springs: {stiffness: 2e4}\n");
                study = "model: made.yaml\n";
            }

            study += Regex.IsMatch(study, "^models?:", RegexOptions.Multiline) ? "" : "model: wall4.yaml\n";
            study += study.Contains("records:") ? "" : "records: peer.zip\n";
            study += study.Contains("target:") ? "" : "target: {code: EC8, type: 1, ground: C, ag: 0.85}\n";
            var check = await LocalRunner.CheckAsync(scratch.Write("fragment.yaml", study), new LocalOptions());
            Assert.All(check.Records, record => Assert.True(record.Status == "ok", $"{record.Reason}\n{study}"));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere_and_every_page_is_in_the_readme(string page)
    {
        string folder = Path.GetDirectoryName(Repository.File(page));
        Assert.All(Link().Matches(File.ReadAllText(Repository.File(page))), link =>
        {
            string file = link.Groups[1].Length > 0 ? Path.Combine(folder, link.Groups[1].Value) : Repository.File(page);
            Assert.True(Path.Exists(file), $"{link} leads to no file.");
            Assert.True(!link.Groups[2].Success || Anchors(file).Contains(link.Groups[2].Value), $"{link} leads to no heading.");
        });
        Assert.True(page == "README.md" || File.ReadAllText(Repository.File("README.md")).Contains($"({page})"), "The README does not list this page.");
    }

    private static IEnumerable<string> Anchors(string file) => File.ReadLines(file).Where(line => line.StartsWith('#'))
        .Select(line => Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    private static string Commands(string page) => string.Concat(Block().Matches(File.ReadAllText(Repository.File(page)))
        .Select(block => block.Groups[1].Value switch
        {
            "sh" => block.Groups[2].Value,
            "console" => string.Concat(ToolCommand().Matches(block.Groups[2].Value)),
            _ => "",
        }));

    /// <summary>The yaml blocks that are no whole file. One that repeats a key shows alternatives, and gives a fragment for each.</summary>
    private static IEnumerable<string> Fragments(string page) => Blocks(page, "yaml").Where(block => !FileName().IsMatch(block)).SelectMany(block =>
    {
        var keys = TopEntry().Matches(block).GroupBy(entry => entry.Groups[1].Value.Replace("models", "model"), entry => entry.Value).ToList();
        return Enumerable.Range(0, keys.Max(key => key.Count())).Select(i => string.Concat(keys.Select(key => key.Take(i + 1).Last())));
    });

    private static IEnumerable<string> Blocks(string page, string language) => Block().Matches(File.ReadAllText(Repository.File(page)))
        .Where(block => block.Groups[1].Value == language).Select(block => block.Groups[2].Value);

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\A# ([\w./-]+\.yaml)\s*\n")]
    private static partial Regex FileName();

    [GeneratedRegex(@"^seismic (?:.*\\\n)*.*\n", RegexOptions.Multiline)]
    private static partial Regex ToolCommand();

    [GeneratedRegex(@"^(\w+):.*\n(?: .*\n)*", RegexOptions.Multiline)]
    private static partial Regex TopEntry();

    [GeneratedRegex(@"\]\(([\w./-]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}
