using System.Text.RegularExpressions;

namespace SeismicPipeline.Azure.Tests;

public sealed class QueueManualTests
{
    /// <summary>Only the lines that call the tool are taken, so the page's own setting of the store is not.</summary>
    [Theory]
    [InlineData("docs/azure.md", "results/bergen")]
    [InlineData("docs/nightly.md", "results/last-night")]
    public async Task Every_command_on_the_page_works(string page, string results)
    {
        await using var site = await Site.CreateAsync(new SmallStudy { Name = "bergen" });
        site.WorkHere();
        var commands = Regex.Matches(File.ReadAllText(Repository.File(page)), @"^(\w+=\$\()?seismic .*\n", RegexOptions.Multiline);

        using var shell = new Child(
            "bash", ["-exc", "seismic() { dotnet \"$0\" \"$@\"; }\n" + string.Concat(commands), Child.Tool], site.Environment(), site.Folder.Root);
        await shell.ExitsAsync();

        await site.AssertEqualToLocalRunAsync(results);
    }
}
