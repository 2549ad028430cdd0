namespace SeismicPipeline.Cli.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("", "pushover <MODEL>")]
    [InlineData("nightly", "prune")]
    [InlineData("chek study.yaml", "Did you mean `check`?")]
    [InlineData("nightly lsit", "`seismic nightly` has no command `lsit`.\nDid you mean `list`?")]
    [InlineData("run study.yaml --output results", "Did you mean `--out`?")]
    [InlineData("nightly prune", "See `seismic nightly prune --help`.")]
    public void A_mistyped_command_says_what_would_work(string typed, string advice)
    {
        var result = Tool.Run(AppContext.BaseDirectory, typed.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(advice, result.Error);
    }

    [Fact]
    public void A_model_given_in_place_of_a_study_is_told_from_one()
    {
        var result = Tool.Run(AppContext.BaseDirectory, "check", Repository.File("examples/bergen/wall4.yaml"));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("this is a model file, not a study", result.Error);
    }

    [Fact]
    public void Help_is_a_word_as_well_as_an_option()
    {
        var result = Tool.Run(AppContext.BaseDirectory, "help", "run");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("--no-cache", result.Output);
    }
}
