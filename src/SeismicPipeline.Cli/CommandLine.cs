using System.CommandLine;
using SeismicPipeline.Models;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Cli;

/// <summary>Parses the arguments, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        // Response files are off, so that a file whose name starts with @ is a file like any other.
        var parsed = root.Parse(
            args is ["help", .. var topic] ? [.. topic, "--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            Explain(parsed, root);
            return ExitCode.BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception)
        {
            return Report(exception is AggregateException several ? several.GetBaseException() : exception);
        }
    }

    private static void Explain(ParseResult parsed, RootCommand root)
    {
        var command = parsed.CommandResult.Command;
        string typed = string.Join(' ', Words(command));
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens.Count == 0)
        {
            root.Parse([.. Words(command).Skip(1), "--help"]).Invoke(new InvocationConfiguration { Output = Console.Error });
            return;
        }

        if (command.Subcommands.Count > 0)
        {
            string word = parsed.UnmatchedTokens[0];
            Terminal.Message($"`{typed}` has no command `{word}`.");
            Terminal.Message(Spelling.Suggest(word, command.Subcommands.Select(known => known.Name), "commands"));
            return;
        }

        foreach (var error in parsed.Errors)
        {
            Terminal.Message(error.Message);
        }

        string? meant = parsed.UnmatchedTokens.Where(token => token.StartsWith("--", StringComparison.Ordinal))
            .Select(token => Spelling.Nearest(token[2..], command.Options.Select(option => option.Name[2..])))
            .FirstOrDefault(name => name is not null);
        Terminal.Message($"{(meant is null ? "" : $"Did you mean `--{meant}`? ")}See `{typed} --help`.");
    }

    private static IEnumerable<string> Words(Symbol command) => [.. command.Parents.SelectMany(Words), command.Name];

    private static int Report(Exception exception)
    {
        bool trace = Environment.GetEnvironmentVariable("SEISMIC_DEBUG") == "1";
        Terminal.Message(exception switch
        {
            _ when trace => exception.ToString(),
            InputException or ModelException or IOException or UnauthorizedAccessException => exception.Message,
            OperationCanceledException => "Interrupted. Finished runs are kept: the same command goes on from there.",
            _ => $"Unexpected error: {exception.Message}\nRun again with SEISMIC_DEBUG=1 for the details, and report them.",
        });
        return exception is InputException or ModelException ? ExitCode.BadInput : ExitCode.Error;
    }
}
