using System.CommandLine;
using SeismicPipeline.Motions;
using SeismicPipeline.Results;
using SeismicPipeline.Studies;

namespace SeismicPipeline.Cli;

internal sealed class InitCommand : Command
{
    /// <summary>The files of examples/bergen and the schemas are built into the tool under this prefix.</summary>
    private const string Example = "example/";

    public InitCommand()
        : base("init", "Writes an example study that runs as it is: a concrete wall and seven artificial records.")
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder to write in. No file is ever replaced.",
            DefaultValueFactory = _ => ".",
        };
        Add(folder);
        SetAction(parsed => Write(parsed.GetRequiredValue(folder)));
    }

    private static int Write(string folder)
    {
        const string Elsewhere = "Name a new folder, as in `seismic init my-study`.";
        ResultFolder.CheckWritable(folder, Elsewhere);
        var tool = typeof(InitCommand).Assembly;
        var files = tool.GetManifestResourceNames().Where(name => name.StartsWith(Example, StringComparison.Ordinal))
            .ToDictionary(name => name, name => Path.Combine(folder, name[Example.Length..]));

        // Records of the user's own in that folder would join the example's unnoticed.
        if (files.Values.Append(Path.Combine(folder, "records")).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException(new Place(taken), "exists already, and nothing was written.", Elsewhere);
        }

        foreach (var (resource, path) in files)
        {
            using var stream = tool.GetManifestResourceStream(resource)!;
            if (path.EndsWith(".yaml", StringComparison.Ordinal))
            {
                WholeFile.Write(path, Moved(new StreamReader(stream).ReadToEnd(), folder));
            }
            else
            {
                WholeFile.Write(path, stream.CopyTo);
            }
        }

        string study = Path.Combine(folder, "study.yaml");
        Terminal.Result($"Wrote {study}, its model and seven artificial records. Run it with:");
        Terminal.Result($"  seismic run {(study.Contains(' ', StringComparison.Ordinal) ? $"\"{study}\"" : study)} --out results");
        return ExitCode.Done;
    }

    /// <summary>
    /// Points the editor's hint at the schemas that were written, and names the study after its folder: two studies of one name
    /// would be one nightly study.
    /// </summary>
    private static string Moved(string yaml, string folder)
    {
        string name = new DirectoryInfo(folder).Name;
        return yaml.Replace("$schema=../../schemas/", "$schema=.seismic/", StringComparison.Ordinal)
            .Replace("name: bergen", $"name: '{name.Replace("'", "''", StringComparison.Ordinal)}'", StringComparison.Ordinal);
    }
}
