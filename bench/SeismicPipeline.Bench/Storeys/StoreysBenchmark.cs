using System.CommandLine;
using SeismicPipeline.Cli;
using SeismicPipeline.Models;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Bench;

/// <summary>How the time of a step and the solver's memory grow from 4 to 40 storeys, for a planar frame and a spatial tower.</summary>
internal sealed class StoreysBenchmark : Command
{
    private const double Target = 15;

    public StoreysBenchmark()
        : base("storeys", "Measures the growth of time and memory with the number of storeys.") => SetAction(_ => Run());

    private static int Run()
    {
        List<object?[]> rows = [];
        bool met = true;
        foreach (string file in new[] { "examples/models/frame.yaml", "examples/tower/tower.yaml" })
        {
            // The first measurement pays for the compiler and for what the libraries keep.
            Measure(file, 4);
            var (low, high) = (Measure(file, 4), Measure(file, 40));
            var (time, memory) = (high.Microseconds / low.Microseconds, high.Megabytes / low.Megabytes);
            rows.Add([Path.GetFileName(file), low.Microseconds, high.Microseconds, time, low.Megabytes, high.Megabytes, memory, Target]);
            met &= time <= Target && memory <= Target;
        }

        Terminal.Table(["model", "µs/step, 4", "µs/step, 40", "ratio", "MB, 4", "MB, 40", "ratio", "at most"], rows);
        return met ? ExitCode.Done : ExitCode.Incomplete;
    }

    private static (double Microseconds, double Megabytes) Measure(string file, int storeys)
    {
        var place = new Place(file);
        YamlEntry[] parameters = [new("storeys", place, YamlFile.Parse($"{storeys}", file))];
        var description = ModelLoader.Load(new ModelReference(Repository.File(file)) { Parameters = parameters }).Model;
        string[] components = description.IsSpatial ? ["x", "y"] : ["x"];
        var motion = ReferenceModels.Motion(0.5, components.Select(axis => Repository.Reference($"motions/synthetic-{axis}.AT2")));

        long before = GC.GetTotalMemory(forceFullCollection: true);
        var model = PreparedModel.Prepare(description);
        if (model.Run(motion).Status != RunStatus.Completed)
        {
            throw new InvalidOperationException($"{file} with {storeys} storeys did not reach the end of the record.");
        }

        double megabytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;
        return (1e6 * OpenSeesBenchmark.OurSeconds(model, motion) / SpeedCase.StepsOf(motion), megabytes);
    }
}
