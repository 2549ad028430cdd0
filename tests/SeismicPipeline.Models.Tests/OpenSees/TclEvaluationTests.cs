using System.Text;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Models.Tests;

public sealed class TclEvaluationTests : IDisposable
{
    private readonly Scripts scripts = new();

    public void Dispose() => scripts.Dispose();

    [Fact]
    public void A_script_as_people_write_it_is_imported_and_leaves_nothing_on_disk()
    {
        scripts.Folder.Write("model/Lib/Column.tcl", Scripts.Column);
        scripts.Folder.Write("model/record.txt", "dt 0.02\n0.1 0.2\n");
        var imported = scripts.Import("""
            wipe
            set out Results
            file mkdir $out
            source [file join [file dirname [info script]] lib column.TCL]
            puts "started [clock format [clock seconds]]"
            puts -nonewline stderr [expr {max(1, 2)}]; flush stdout
            recorder Node -file $out/roof.out -time -node 2 -dof 1 disp
            pattern Plain 1 "Linear" { load 2 0 -98 0 }
            constraints Plain; numberer RCM; system BandGeneral; test NormDispIncr 1e-8 6; algorithm Newton
            integrator LoadControl 0.1; analysis Static
            if {[analyze 10] != 0} { error "gravity failed" }
            loadConst -time 0.0
            puts "settled by [nodeDisp 2 2]"
            set file [open $out/omega.txt w]; puts $file [expr {sqrt([eigen 1])}]; close $file
            set file [open $out/omega.txt]; gets $file omega; close $file
            rayleigh [expr {2 * 0.05 * $omega}] 0 0 0
            set file [open record.txt r]; set dt [lindex [read $file] 1]; close $file
            pattern UniformExcitation 2 1 -accel "Series -dt $dt -filePath record.txt -factor 9.81"
            wipeAnalysis; integrator Newmark 0.5 0.25; analysis Transient
            while {[getTime] < 40} { analyze 1 $dt }
            rayleigh 99 0 0 0
            """);

        Close.To(1.0, ((RayleighCoefficients)imported.Model.Damping).Mass, 1e-9);
        Assert.Equal(-98, imported.Model.Nodes[1].Load.Y);
        Assert.Contains(imported.Notes, note => note.Contains("main.tcl:20: the time history"));
        Assert.Empty(imported.Warnings);
        Assert.False(Directory.Exists(scripts.Folder["model/Results"]));
    }

    [Theory]
    [InlineData("exec touch marker", "may not run a program")]
    [InlineData("catch {exec touch marker}", "may not run a program")]
    [InlineData("open {|touch marker}", "may not run a program")]
    [InlineData("source ../other.tcl", "outside the script's folder")]
    [InlineData("source ../model-2/other.tcl", "outside the script's folder")]
    [InlineData("catch {open ../other.tcl}", "outside the script's folder")]
    [InlineData("open ../marker w", "outside the script's folder")]
    [InlineData("file mkdir ../marker", "outside the script's folder")]
    [InlineData("cd ..", "outside the script's folder")]
    [InlineData("glob ../*", "outside the script's folder")]
    [InlineData("file copy main.tcl marker", "`file copy` is not available")]
    [InlineData("open main.tcl r+", "`open main.tcl r+` is not available")]
    [InlineData("if {[info exists env(PATH)]} { mass 2 20 0 0 }", "`env(PATH)` is not available")]
    [InlineData("if {![file exists loads.tcl]} { exit 1 }", "it exits with `1`")]
    [InlineData("mass 2 08 0 0", "has `08` for its mass")]
    [InlineData("nodeCoord 2 up", "has `up` for its index")]
    [InlineData("source absent.tcl", "absent.tcl")]
    [InlineData("set a [expr {$undefined + 1}]", "undefined")]
    public void What_a_script_may_not_do_is_refused_at_its_line(string line, string cause)
    {
        scripts.Folder.Write("other.tcl", "set a 1");
        scripts.Folder.Write("model-2/other.tcl", "set a 1");

        string message = scripts.Refusal(Scripts.Column + line);

        Assert.Contains("main.tcl:8: ", message);
        Assert.Contains(cause, message);
        Assert.Empty(Directory.GetFileSystemEntries(scripts.Folder.Root, "marker", SearchOption.AllDirectories));
    }

    // Each mass is what OpenSees 3.8.0 has after the same line.
    [Theory]
    [InlineData("mass 02 014 0 0", 12)]
    [InlineData("mass 2 012.0 0 0", 12)]
    [InlineData("mass 2 [expr {4 * [nodeCoord 2 Y]}] 0 0", 12)]
    [InlineData("if {![info exists env(SEISMIC_UNSET)]} { mass 2 12 0 0 }; exit 0; mass 2 1 0 0", 12)]
    [InlineData("set f [open m.tcl a]; puts $f {incr m 2}; close $f; source m.tcl; mass 2 $m 0 0", 32)]
    [InlineData("set f [open m.tcl {WRONLY APPEND}]; puts $f {incr m 2}; close $f; source m.tcl; mass 2 $m 0 0", 32)]
    [InlineData("file delete m.tcl; set f [open m.tcl a]; puts $f {incr m 2}; close $f; source m.tcl; mass 2 $m 0 0", 2)]
    [InlineData("set m 12; file delete m.tcl; if {[file exists m.tcl]} { source m.tcl }; mass 2 $m 0 0", 12)]
    [InlineData("set f [open m.tcl {RDONLY BINARY}]; eval [read $f]; close $f; mass 2 $m 0 0", 30)]
    public void A_line_means_what_it_does_in_OpenSees(string line, double mass)
    {
        string file = scripts.Folder.Write("model/m.tcl", "set m 30\n");

        Assert.Equal(mass, scripts.Import(Scripts.Column + line).Model.Nodes[1].Mass.X);
        Assert.Equal("set m 30\n", File.ReadAllText(file));
    }

    // ω² = (1000 kN/m - P / 3 m) / 10 t.
    [Theory]
    [InlineData("", 80)]
    [InlineData("reset", 100)]
    [InlineData("reset; analyze 1", 80)]
    public void Eigen_after_reset_is_that_of_the_unloaded_structure(string steps, double expected)
    {
        var model = scripts.Import(Scripts.Column.Replace("Linear", "PDelta", StringComparison.Ordinal) + $$"""
            pattern Plain 1 Linear { load 2 0 -600 0 }
            analysis Static; analyze 1; loadConst -time 0
            {{steps}}
            rayleigh [eigen -fullGenLapack 1] 0 0 0
            """).Model;

        Close.To(expected, ((RayleighCoefficients)model.Damping).Mass, 1e-9);
    }

    [Theory]
    [InlineData("source link.tcl")]
    [InlineData("source LINK.tcl")]
    [InlineData("source up/other.tcl")]
    public void A_link_does_not_lead_out_of_the_folder(string line)
    {
        scripts.Folder.Write("model/main.tcl", "");
        File.CreateSymbolicLink(scripts.Folder["model/link.tcl"], scripts.Folder.Write("other.tcl", "set a 1"));
        Directory.CreateSymbolicLink(scripts.Folder["model/up"], scripts.Folder.Root);

        Assert.Contains("outside the script's folder", scripts.Refusal(Scripts.Column + line));
    }

    [Theory]
    [InlineData("while 1 {}")]
    [InlineData("while 1 { catch { while 1 { incr i } } }")]
    [InlineData("after 100000")]
    public void An_endless_script_is_stopped(string line)
    {
        string message = scripts.Refusal(line, seconds: 0.3);

        Assert.Contains("main.tcl:1: the script was still running after 0.3 s", message);
    }

    [Fact]
    public void An_error_in_a_procedure_of_another_file_names_its_own_line()
    {
        scripts.Folder.Write("model/lib.tcl", "proc build {} {\n    set a 1\n    expr {$a / $b}\n}\n");

        Assert.Contains("lib.tcl:3: the script failed: can't read \"b\"", scripts.Refusal("source lib.tcl\nforeach i {1} {\n    build\n}"));
    }

    [Fact]
    public void A_missing_interpreter_is_named_with_how_to_get_it()
    {
        var absent = Interpreter.Tcl with { Variable = "SEISMIC_UNSET", Programs = [scripts.Folder["tclsh"]] };

        var error = Assert.Throws<InputException>(() =>
            OpenSeesImport.Read(
                absent, scripts.Folder.Write("a.tcl", Scripts.Column), ScriptUnits.KilonewtonMetre, null, TimeSpan.FromSeconds(9)));

        Assert.Contains("apt install tcl", error.Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void A_script_saved_on_Windows_gives_the_same_model(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string path = scripts.Folder.Write("bygg ø/søyle.tcl",
            [.. encoding.GetPreamble(), .. encoding.GetBytes(("# Søyle, 30 kN/m²\n" + Scripts.Column).ReplaceLineEndings("\r\n"))]);

        Assert.Equal(ModelHash.Of(scripts.Import(Scripts.Column).Model),
            ModelHash.Of(OpenSeesImport.ReadTcl(path, ScriptUnits.KilonewtonMetre).Model));
    }
}
