using SeismicPipeline.Solver;

namespace SeismicPipeline.Models.Tests;

public sealed class ExportTests : IDisposable
{
    private static readonly GroundMotion Pulse = new(0.01, new double[] { 0, 1, -1, 0 }) { ScaleFactor = 2 };

    private readonly Scripts scripts = new();

    public static TheoryData<string> MaterialFiles => [.. Directory.GetFiles(Repository.Reference("materials")).Select(Path.GetFileName)];

    public void Dispose() => scripts.Dispose();

    [Theory]
    [MemberData(nameof(ReferenceScriptTests.Models), MemberType = typeof(ReferenceScriptTests))]
    public void A_reference_model_keeps_its_hash_through_export_and_import(string name) =>
        AssertRoundTrip(ReferenceModels.Prepare(name).Model);

    [Theory]
    [MemberData(nameof(ReferenceScriptTests.Conventions), MemberType = typeof(ReferenceScriptTests))]
    public void Every_command_survives_export_and_import(string name) =>
        AssertRoundTrip(ScriptConventions.Scripts.Single(script => script.Name == name).Import().Model);

    [Theory]
    [MemberData(nameof(MaterialFiles))]
    public void Every_material_is_written_with_the_numbers_it_was_read_from(string file)
    {
        string[] words = File.ReadLines(Repository.Reference("materials/" + file)).First().Split(' ')[1..];
        var material = new MaterialCommands().Define(new ScriptCommand(default, words[0], words[1..]));
        var written = new SectionScript(spatial: false);
        written.TagOf(material);
        string[] again = written.Materials.ToString().Trim().Split(' ');

        Assert.Equal(words[..3], again[..3]);
        Assert.Equal(words[3..].Select(double.Parse), again[3..words.Length].Select(double.Parse));
        Assert.Equal(material, new MaterialCommands().Define(new ScriptCommand(default, again[0], again[1..])));
    }

    [Fact]
    public void Users_names_stay_text()
    {
        const string Name = "corner [exit] $x } \"é\\";
        var model = ReferenceModels.Prepare("core5").Model with
        {
            PlanPoints = [new(Name, 0, 16)],
            Walls = [new(Name, [101, 201, 301, 401, 501])],
        };
        string script = OpenSeesExport.Write(PreparedModel.Prepare(model), Pulse, null, "from a\nexit \\");

        Assert.Equal(ModelHash.Of(model), ModelHash.Of(scripts.Import(script).Model));
    }

    [Fact]
    public void Damping_ratios_are_written_as_the_coefficients_they_stand_for()
    {
        var model = ReferenceModels.Prepare("wall4").Model with { Damping = new RayleighRatios(1, 0.05, 2, 0.05) };
        var (first, second) = (2 * Math.PI / 0.4352042, 2 * Math.PI / 0.07578471);

        var written = (RayleighCoefficients)scripts.Import(OpenSeesExport.Write(PreparedModel.Prepare(model))).Model.Damping;

        Close.To(0.1 * first * second / (first + second), written.Mass, 0.002);
        Close.To(0.1 / (first + second), written.Committed, 0.002);
    }

    // OpenSees 3.8.0 gives wrong peaks under Plain or Transformation for the arrangements that get Lagrange here.
    [Theory]
    [InlineData("equalDOF 2 12 1; equalDOF 2 22 1", "Plain")]
    [InlineData("equalDOF 22 2 1; equalDOF 2 12 1", "Plain")]
    [InlineData("equalDOF 2 12 1; equalDOF 22 12 5", "Plain")]
    [InlineData("equalDOF 11 2 1; equalDOF 1 11 1", "Plain")]
    [InlineData("equalDOF 22 12 1; equalDOF 12 2 1", "Lagrange")]
    [InlineData("equalDOF 2 12 1; equalDOF 22 12 1", "Lagrange")]
    [InlineData("equalDOF 2 11 1", "Lagrange")]
    [InlineData("rigidDiaphragm 3 2 12 22; fix 2 0 0 1 1 1 0", "Transformation")]
    [InlineData("rigidDiaphragm 3 2 12 22; fix 2 0 0 0 0 0 1", "Lagrange")]
    [InlineData("rigidDiaphragm 3 2 12; equalDOF 12 22 1", "Lagrange")]
    public void Constraints_are_left_to_a_handler_that_gets_them_right(string constraints, string handler) =>
        Assert.Contains($"    constraints {handler}\n", ThreeColumns(constraints));

    [Fact]
    public void A_floor_that_turns_about_a_held_node_is_not_ground() =>
        Assert.Contains("x {1 0 0 1 6 0 11 0 0 21 0 0}", ThreeColumns("rigidDiaphragm 3 2 12; fix 2 1 0 0 0 0 0"));

    [Fact]
    public void A_turned_spring_has_its_damping_where_OpenSees_reads_it()
    {
        var imported = scripts.Import(Scripts.Column + """
            node 3 0 3; fix 3 1 1 1; uniaxialMaterial Elastic 1 500
            element zeroLength 2 3 2 -mat 1 -dir 1 -orient 1 1 0 -1 1 0 -doRayleigh 1
            rayleigh 0 0 0.01 0
            """);
        string script = OpenSeesExport.Write(PreparedModel.Prepare(imported.Model));

        Assert.Contains("main.tcl:9: OpenSees 3.8's Tcl interpreter loses a -doRayleigh", Assert.Single(imported.Warnings));
        Assert.Contains("-doRayleigh 1 -orient 1 1 0 -1 1 0\n", script);
        Assert.Empty(scripts.Import(script).Warnings);
    }

    [Theory]
    [InlineData("Plain", 1)]
    [InlineData("Transformation", 1)]
    [InlineData("Penalty 1e12 1e12", 0)]
    public void A_handler_that_is_wrong_for_the_ties_draws_a_warning(string handler, int count)
    {
        var imported = scripts.Import(Scripts.Column + $"node 3 0 3; fix 3 0 0 1; equalDOF 2 3 1 2 3\nconstraints {handler}");

        Assert.Equal(count, imported.Warnings.Count(warning => warning.Contains("main.tcl:9: under `constraints")));
    }

    [Fact]
    public void A_link_that_OpenSees_damps_against_its_flag_draws_a_warning()
    {
        var imported = scripts.Import(Scripts.Column + """
            node 3 2 3; fix 3 1 1 1; uniaxialMaterial Elastic 1 500
            element twoNodeLink 2 3 2 -mat 1 -dir 1 -doRayleigh 0
            """);

        Assert.False(imported.Model.Elements[1].Damped);
        Assert.Contains("main.tcl:9: OpenSees 3.8 damps a twoNodeLink", Assert.Single(imported.Warnings));
    }

    private string ThreeColumns(string constraints) => OpenSeesExport.Write(PreparedModel.Prepare(scripts.Import("""
        model basic -ndm 3 -ndf 6
        geomTransf Linear 1 1 0 0
        foreach i {1 11 21} {
            node $i $i [expr {$i % 4}] 0; fix $i 1 1 1 1 1 1
            node [expr {$i + 1}] $i [expr {$i % 4}] 3 -mass $i $i 0 0 0 0
            element elasticBeamColumn $i $i [expr {$i + 1}] 0.2 3e7 1e7 0.005 0.003 0.004 1
        }

        """ + constraints).Model), Pulse);

    private void AssertRoundTrip(StructuralModel model)
    {
        var again = scripts.Import(OpenSeesExport.Write(PreparedModel.Prepare(model), Pulse));
        Assert.Equal(ModelHash.Of(model), ModelHash.Of(again.Model));
    }
}
