using SeismicPipeline.Testing;

namespace SeismicPipeline.Solver.Tests;

internal sealed class FrameEigenvalues() : VerificationCase(Topic.Periods, "Eigenvalues of a frame of ten bays and nine storeys", "Bathe and Wilson")
{
    public override IEnumerable<Figure> Figures()
    {
        var places = Enumerable.Range(0, 10)
            .SelectMany(floor => Enumerable.Range(0, 11).Select(line => (Floor: floor, Line: line, Id: 100 * floor + line))).ToList();
        Element Member(int id, int start, int end) => new ElasticBeamColumn(id, start, end, new(432000, 3, 1)) { MassPerLength = 3 };
        var model = new StructuralModel
        {
            Nodes = [.. places.Select(p => new Node(p.Id, 20 * p.Line, 10 * p.Floor) { Fixed = p.Floor == 0 ? Dofs.All : Dofs.None })],
            Elements =
            [
                .. places.Where(p => p.Floor > 0).Select(p => Member(p.Id, p.Id - 100, p.Id)),
                .. places.Where(p => p.Floor > 0 && p.Line > 0).Select(p => Member(p.Id + 50, p.Id - 1, p.Id)),
            ],
        };
        double[] published = [0.589541, 5.52695, 16.5878];
        return PreparedModel.Prepare(model).Modes(3)
            .Select((mode, i) => new Figure($"ω² of mode {i + 1}", published[i], Math.Pow(Math.Tau / mode.Period, 2), 1e-5));
    }
}
