using SeismicPipeline.Solver;

namespace SeismicPipeline.Models.Tests;

public sealed class PythonImportTests : IDisposable
{
    private const string Name = "model/main.py";

    private readonly Scripts scripts = new();

    public void Dispose() => scripts.Dispose();

    [Fact]
    public void A_script_gives_the_model_of_its_Tcl_twin()
    {
        scripts.Folder.Write("model/parts.py", """
            from openseespy.opensees import *

            def steel_section(tag):
                print('section', tag, end='')
                uniaxialMaterial('Steel01', 1, 3e5, 2e8, 0.01)
                section('Fiber', tag)
                patch('rect', 1, 8, 1, -0.1, -0.02, 0.1, 0.02)
            """);
        var python = scripts.Import("""
            import openseespy.opensees as ops
            import opsvis
            import parts

            ops.wipe()
            ops.model('basic', '-ndm', 2, '-ndf', 3)
            for tag, y in enumerate([0.0, 3.0], 1):
                ops.node(tag, 0.0, y)
            ops.fix(1, *[True] * 3)
            ops.mass(2, 10.0, 0.0, 0.0)
            parts.steel_section(1)
            ops.geomTransf('PDelta', 1)
            ops.beamIntegration('Lobatto', 7, 1, 5)
            ops.element('forceBeamColumn', 1, *ops.getNodeTags(), 1, 7)
            ops.timeSeries('Linear', 1)
            ops.pattern('Plain', 1, 1)
            ops.load(2, 0.0, -98.0, 0.0)
            ops.integrator('LoadControl', 0.1)
            ops.analysis('Static')
            print(ops.analyze(10), ops.nodeCoord(2, 2), ops.nodeDisp(2)[1])
            ops.loadConst('-time', 0.0)
            opsvis.plot_model()
            ops.rayleigh(0.1 * ops.eigen('-fullGenLapack', 1)[0] ** 0.5, 0.0, 0.0, 0.0)
            ops.timeSeries('Path', 2, '-dt', 0.01, '-values', 0.0, 1.0)
            ops.pattern('UniformExcitation', 2, 1, '-accel', 2)
            ops.analysis('Transient')
            while True:
                ops.analyze(1, 0.01)
            """, name: Name);
        var tcl = scripts.Import("""
            model basic -ndm 2 -ndf 3
            node 1 0 0; node 2 0 3; fix 1 1 1 1; mass 2 10 0 0
            uniaxialMaterial Steel01 1 3e5 2e8 0.01
            section Fiber 1 { patch rect 1 8 1 -0.1 -0.02 0.1 0.02 }
            geomTransf PDelta 1
            element forceBeamColumn 1 1 2 5 1 1
            pattern Plain 1 Linear { load 2 0 -98 0 }
            analyze 1
            rayleigh [expr {0.1 * sqrt([eigen 1])}] 0 0 0
            """);

        Assert.Equal(ModelHash.Of(tcl.Model), ModelHash.Of(python.Model));
        double inertia = 0.04 * 0.2 * 0.2 * 0.2 / 12 * (1 - (1.0 / 64));
        Close.To(0.1 * Math.Sqrt(((3 * 2e8 * inertia / 27) - (98.0 / 3)) / 10), ((RayleighCoefficients)python.Model.Damping).Mass, 1e-6);
    }

    [Theory]
    [InlineData("ops.nDMaterial('ElasticIsotropic', 1, 1.0, 0.2)", "`nDMaterial` is not supported")]
    [InlineData("nDMaterial('ElasticIsotropic', 1, 1.0, 0.2)", "`nDMaterial` is not supported")]
    [InlineData("ops.element('ShellMITC4', 1, 1, 2, 3, 4, 1)", "`element ShellMITC4` is not supported")]
    [InlineData("del display; display('as in a notebook')", "NameError")]
    [InlineData("raise SystemExit('no table of masses')", "it exits with `no table of masses`")]
    [InlineData("1 / 0", "ZeroDivisionError")]
    [InlineData("def (", "SyntaxError")]
    public void A_fault_is_reported_at_its_line(string line, string cause)
    {
        string message = scripts.Refusal(
            $"from openseespy import opensees as ops\nfrom openseespy.opensees import *\nops.model('basic', '-ndm', 2)\n{line}\n", Name);

        Assert.Contains("main.py:4: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void An_endless_loop_is_stopped() =>
        Assert.Contains("still running after 0.3 s", scripts.Refusal("while True:\n    pass\n", Name, seconds: 0.3));
}
