using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Models.Tests;

public sealed class TranslationTests : IDisposable
{
    private const string Gravity =
        "pattern Plain 1 Linear { load 2 0 -98 0 }; integrator LoadControl 0.1; analysis Static; analyze 10; loadConst -time 0\n";
    private const string Push =
        "pattern Plain 2 Linear { load 2 1 0 0 }; integrator DisplacementControl 2 1 0.01; while {[nodeDisp 2 1] < 0.1} { analyze 1 }\n";

    private readonly Scripts scripts = new();

    public void Dispose() => scripts.Dispose();

    [Fact]
    public void All_that_is_unsupported_is_reported_at_once_and_only_once()
    {
        scripts.Folder.Write("model/joints.tcl", "proc joint {tag} {\n    element Joint2D $tag 1 2 3 4 5 6 0\n}");

        string message = scripts.Refusal(Scripts.Column + """
            uniaxialMaterial Pinching4 1 1 2 3
            element zeroLength 2 1 2 -mat 1 -dir 1
            source joints.tcl
            foreach tag {5 6 7} { joint $tag }
            set omega [expr {sqrt([lindex [eigen 2] 1])}]
            section Fiber 1 {
                patch hexagon 1 2 3
            }
            rigidLink beam 1 2
            """);

        string[] findings = [.. message.Split('\n').Where((_, i) => i % 2 == 0).Select(Path.GetFileName)];
        Assert.Collection(
            findings,
            line => Assert.StartsWith("main.tcl:8: `uniaxialMaterial Pinching4` is not supported", line),
            line => Assert.StartsWith("joints.tcl:2: `element Joint2D` is not supported", line),
            line => Assert.StartsWith("main.tcl:14: `patch hexagon` is not supported", line),
            line => Assert.StartsWith("main.tcl:16: `rigidLink` is not supported", line));
    }

    [Theory]
    [InlineData("element elasticBeamColumn 2 1 2 1 1 1 1 -mass 1 -cMass", "-cMass")]
    [InlineData("element elasticBeamColumn 2 1 2 1 1 1 1 -release 1", "-release")]
    [InlineData("element elasticBeamColumn 2 1 2 1 1 1 1 -damp 1", "-damp")]
    [InlineData("geomTransf PDelta 2 -jntOffset 0 0.2 0 0", "-jntOffset")]
    [InlineData("uniaxialMaterial Elastic 1 100 5", "eta")]
    [InlineData("uniaxialMaterial Steel02 1 5e5 2e8 0.01 18 0.925 0.15 0 1 0 1 1000", "sigInit")]
    [InlineData("uniaxialMaterial Steel01 1 5e5 2e8 0.01 -min -0.1", "-min")]
    [InlineData("uniaxialMaterial Elastic 1 100; element twoNodeLink 2 1 2 -mat 1 -dir 1 -pDelta 0.5 0.5", "-pDelta")]
    [InlineData("uniaxialMaterial Elastic 1 100; element twoNodeLink 2 1 2 -mat 1 -dir 1 -pDelta 0 0", "direction of shear")]
    [InlineData("uniaxialMaterial Elastic 1 100; element truss 2 1 2 1 1 -cMass 1", "-cMass")]
    [InlineData("uniaxialMaterial Steel01 1 5 200 0.01; section Elastic 1 1 1 1; section Aggregator 2 1 Vy -section 1",
        "inelastic material in Vy")]
    [InlineData("section Elastic 1 1 1 1; element forceBeamColumn 2 1 2 1 \"HingeRadau 1 0.2 1 0.2 1\"", "HingeRadau")]
    [InlineData("pattern Plain 1 Linear { eleLoad -ele 1 -type -beamPoint 5 0.5 }", "-beamPoint")]
    [InlineData("pattern Plain 1 Linear { eleLoad -ele 1 -type -beamUniform 5 0 0.2 0.6 }", "part of a member")]
    [InlineData("recorder Collapse -ele 1 -crit INFILLWALL", "recorder Collapse")]
    [InlineData("pattern Plain 1 Linear { load 2 0 -9 0 }; integrator LoadControl 0.1 4 0.02 0.5; analyze 5", "load step that adapts")]
    [InlineData("remove element 1", "remove element")]
    [InlineData("setParameter -value 2 -ele 1 E", "setParameter")]
    [InlineData("node 2 0 6", "main.tcl:3")]
    [InlineData("mass 7 1 0 0", "node 7")]
    [InlineData("node 3 0 3,5", "`3,5`")]
    [InlineData("node 3 0 NaN", "finite")]
    [InlineData("mass 2 1 1 0 0 0 5", "more values")]
    [InlineData("uniaxialMaterial Elastic 1 100; element twoNodeLink 2 1 2 -mat 1 -dir 2 -orient 0 1 0 1 0 0", "clockwise")]
    [InlineData("fix 2 1 1", "2 flags")]
    [InlineData("uniaxialMaterial Elastic 1 100; section Fiber 1 { patch rect 1 99999 99999 0 0 1 1 }", "1 to 1000")]
    public void What_would_change_the_response_is_refused_by_name(string line, string name)
    {
        string message = scripts.Refusal(Scripts.Column + line);

        Assert.Contains("main.tcl:8: ", message);
        Assert.Contains(name, message);
    }

    [Fact]
    public void A_model_that_depends_on_a_result_is_refused() =>
        Assert.Contains(
            "main.tcl:9: `nodeReaction`", scripts.Refusal(Scripts.Column + Gravity + "mass 2 [expr {[nodeReaction 1 2] / 9.81}] 0 0"));

    [Fact]
    public void Results_may_be_printed_and_may_shape_a_pushover()
    {
        var imported = scripts.Import(Scripts.Column + Gravity
            + "eigen 1; puts [eleForce 1]; pattern Plain 2 Linear { load 2 [nodeEigenvector 2 1 1] 0 0 }; analyze 1");

        Assert.Equal(new DofValues(Y: -98), imported.Model.Nodes[1].Load);
    }

    [Fact]
    public void A_pushover_is_left_out_and_damping_after_it_is_kept()
    {
        var imported = scripts.Import(Scripts.Column + Gravity + Push + "reset; rayleigh 0.7 0 0 0; wipe");

        Assert.Equal(new DofValues(Y: -98), imported.Model.Nodes[1].Load);
        Assert.Equal(new RayleighCoefficients(0.7), imported.Model.Damping);
        Assert.Contains(imported.Notes, note => note.Contains("main.tcl:9: the pushover is left out"));
    }

    [Fact]
    public void Constant_loads_in_the_pattern_of_a_pushover_are_gravity() => Assert.Equal(
        new DofValues(Y: -98),
        scripts.Import(Scripts.Column + Push.Replace("load 2 1 0 0", "load 2 1 0 0; load 2 0 -98 0 -const")).Model.Nodes[1].Load);

    [Theory]
    [InlineData(Gravity, "after the gravity analysis")]
    [InlineData(Gravity + Push, "after the pushover")]
    public void Building_in_stages_is_refused(string before, string cause) =>
        Assert.Contains(cause, scripts.Refusal(Scripts.Column + before + "element elasticBeamColumn 2 1 2 1 1 1 1"));

    [Fact]
    public void Gravity_that_is_not_held_draws_a_warning() =>
        Assert.Contains(scripts.Import(Scripts.Column + Gravity.Replace("loadConst -time 0", "") + Push).Warnings,
            warning => warning.Contains("lacks `loadConst`"));

    [Fact]
    public void Gravity_on_a_load_history_is_refused_rather_than_dropped() =>
        Assert.Contains("only vertical loads",
            scripts.Refusal(Scripts.Column + "timeSeries Path 1 -dt 1 -values {0 1 1}; pattern Plain 1 1 { load 2 0 -98 0 }; analyze 1"));

    [Theory]
    [InlineData("0 3 -mass", "0 4000 -mass", "a storey is 4000 m high")]
    [InlineData("-mass 10 ", "-mass 2279727 ", "the first period is 300 s")]
    [InlineData("rayleigh 0.5 0 0 0", "", "no damping")]
    [InlineData("1.0e-3 1", "1.0e-3 1 -mass 0.5", "twice to the -mass")]
    [InlineData("rayleigh", "pattern Plain 1 Linear { load 2 0 -98000 0 }; rayleigh", "times the weight of the masses")]
    public void An_implausible_model_draws_a_warning(string text, string replacement, string warning) =>
        Assert.Contains(scripts.Import(Scripts.Column.Replace(text, replacement)).Warnings, given => given.Contains(warning));

    [Theory]
    [InlineData("N-m", 1e3, 1)]
    [InlineData("N-mm", 1e3, 1e3)]
    [InlineData("kip-in", 1 / 4.4482216152605, 1 / 0.0254)]
    public void One_building_in_other_units_is_the_same_model(string units, double kilonewton, double metre)
    {
        const string Script = """
            model basic -ndm 2
            node 1 0 0; node 2 0 0; node 3 0 [expr {3.3 * $m}]; fix 1 1 1 1
            mass 3 [expr {10 * $kN / $m}] 0 [expr {7 * $kN * $m}]
            uniaxialMaterial Steel02 1 [expr {5e5 * $kN / $m / $m}] [expr {2e8 * $kN / $m / $m}] 0.01
            uniaxialMaterial ElasticPP 2 [expr {1e5 * $kN / $m}] [expr {0.01 * $m}]
            uniaxialMaterial Steel01 3 [expr {90 * $kN * $m}] [expr {1e5 * $kN * $m}] 0.02
            section Fiber 1 { patch rect 1 4 1 [expr {-0.1 * $m}] 0 [expr {0.1 * $m}] [expr {0.03 * $m}] }
            geomTransf PDelta 1
            element zeroLength 1 1 2 -mat 2 2 3 -dir 1 2 3
            element forceBeamColumn 2 2 3 4 1 1 -mass [expr {0.3 * $kN / $m / $m}]
            pattern Plain 1 Linear { load 3 0 [expr {-50 * $kN}] [expr {2 * $kN * $m}]; eleLoad -ele 2 -type -beamUniform 0 [expr {-3 * $kN / $m}] }
            """;

        var converted = scripts.Import(
            FormattableString.Invariant($"set kN [expr {{double({kilonewton:R})}}]; set m [expr {{double({metre:R})}}]\n") + Script, units);

        Assert.Equal(ModelHash.Of(scripts.Import("set kN 1.0; set m 1.0\n" + Script).Model), ModelHash.Of(converted.Model));
    }

    [Theory]
    [InlineData(null, "never guessed")]
    [InlineData("metric", "not a pair")]
    public void Units_must_be_declared(string? units, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ScriptUnits.Parse(units, default)).Message);

    [Theory]
    [InlineData("")]
    [InlineData("proc build {} { model basic -ndm 2 }")]
    public void A_script_that_builds_nothing_is_refused(string script) => Assert.Contains("defines no elements", scripts.Refusal(script));

    [Fact]
    public void A_spatial_script_without_rigid_floors_shows_by_its_supports_that_Y_is_up()
    {
        var imported = scripts.Import("""
            model basic -ndm 3 -ndf 6
            node 1 1 0 2; node 2 1 3 2 -mass 10 0 20 0 5 0; fix 1 1 1 1 1 1 1
            geomTransf Linear 1 0 0 1
            element elasticBeamColumn 1 1 2 1 9e6 4e6 1e-3 1e-3 1e-3 1
            pattern Plain 1 Linear { load 2 0 -98 0 0 0 4 }
            """);

        Assert.Equal(new Node(2, 1, -2, 3) { Mass = new(10, 20, Rz: 5), Load = new(Z: -98, Ry: -4) },
            imported.Model.Nodes[1] with { MassDamping = null });
        Assert.Contains(imported.Notes, note => note.Contains("turned to Z up"));
    }
}
