using System.Globalization;
using SeismicPipeline.Testing;

namespace SeismicPipeline.Solver.Tests;

internal sealed class MaterialCurves() : VerificationCase(
    Topic.Materials, "Stress along cyclic strain paths: the worst point of each curve at any vector width, against its peak", "OpenSees 3.8.0")
{
    public override IEnumerable<Figure> Figures() => Directory.GetFiles(Repository.Reference("materials")).Order(StringComparer.Ordinal).Select(file =>
    {
        string name = Path.GetFileNameWithoutExtension(file);
        var points = File.ReadLines(file).Skip(2)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))).ToList();
        double peak = points.Max(point => Math.Abs(point[1]));

        // The papers leave some cyclic rules of these springs open.
        double tolerance = name == "hysteretic-pinched" || name.StartsWith("imk", StringComparison.Ordinal) ? 0.05 : 1e-6;
        return Figure.Worst(Enum.GetValues<VectorWidth>().SelectMany(width =>
        {
            var probe = new MaterialProbe(SampleMaterials.All[name].Material, width);
            return points.ConvertAll(point =>
            {
                double stress = probe.Trial(point[0]).Stress;
                probe.Commit();
                return new Figure(name, point[1], stress, tolerance, peak);
            });
        }));
    });
}
