using System.Globalization;

namespace SeismicPipeline.Solver.Tests;

/// <summary>Drives a spring, and compares it with a curve recorded from OpenSees.</summary>
internal static class SpringCurves
{
    public static double[] Follow(Material material, params double[] strains)
    {
        var spring = new MaterialProbe(material);
        return [.. strains.Select(strain =>
        {
            double stress = spring.Trial(strain).Stress;
            spring.Commit();
            return stress;
        })];
    }

    /// <summary>The largest miss, as a fraction of the peak stress. The law is made from the numbers on the file's first line.</summary>
    public static double Miss(string file, Func<double[], Material> create)
    {
        string[] lines = File.ReadAllLines(Repository.Reference(file));
        double[][] points = [.. lines.Skip(2).Select(line => Numbers(line.Split(',')))];
        double[] stresses = Follow(create(Numbers(lines[0].Split(' ').Skip(4))), [.. points.Select(point => point[0])]);
        return points.Zip(stresses, (point, stress) => Math.Abs(stress - point[1])).Max() / points.Max(point => Math.Abs(point[1]));
    }

    private static double[] Numbers(IEnumerable<string> words) => [.. words.Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
}
