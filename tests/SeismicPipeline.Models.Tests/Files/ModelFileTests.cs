using SeismicPipeline.Motions;
using static SeismicPipeline.Models.Tests.ModelText;

namespace SeismicPipeline.Models.Tests;

public class ModelFileTests
{
    private const string Cantilever = """
        nodes:
          - {id: 1, x: 0, y: 0, fixed: all}
          - {id: 2, x: 0, y: 300 cm, mass: {x: 20 t}}
        elements:
          - {id: 1, type: elastic, nodes: [1, 2], section: {type: elastic, modulus: 30 GPa, area: 0.25, inertia_z: 0.005}}

        """;

    [Fact]
    public void A_cantilever_has_its_textbook_period_and_a_warning_that_it_is_undamped()
    {
        var model = Load(Cantilever);
        Close.To(2 * Math.PI * Math.Sqrt(20 / (3 * 30e6 * 0.005 / 27)), model.Periods(1)[0], 1e-9);
        Assert.Contains("no `damping`", Assert.Single(model.Warnings));
    }

    [Fact]
    public void The_solver_s_refusal_gets_the_line_of_the_node()
    {
        var model = Load(Cantilever.Replace("elements:", "  - {id: 7, x: 5, y: 3, mass: {x: 1}}\nelements:"));
        Assert.Matches(@"^model.yaml:4: .*[Nn]ode 7", Assert.Throws<InputException>(model.Prepare).Message);
    }

    [Theory]
    [InlineData("{id: 4, x: 6", "{id: 3, x: 6", "node 3 is defined twice")]
    [InlineData("nodes: [1, 4]", "nodes: [1, 5]", "there is no node 5")]
    [InlineData("load: {y: -200 kN}", "load: {z: -200 kN}", "no meaning in a planar model")]
    [InlineData("section: beam,", "section: baem,", "Did you mean `beam`?")]
    [InlineData("section: beam,", "section: column,", "needs a section of the type `elastic`")]
    [InlineData("material: steel}", "material: stel}", "Did you mean `steel`?")]
    [InlineData("type: truss", "type: trus", "Did you mean `truss`?")]
    [InlineData("type: truss", "type: truss, points: 3", "unknown key `points`")]
    [InlineData("diameter: 20 mm", "diameter: 20", "a bare number is in metres")]
    [InlineData("cover: C30/37", "cover: cover", "defined through itself")]
    [InlineData("cover: C30/37", "spare: {type: elastic, modulos: 1}\n  cover: C30/37", "Did you mean `modulus`?")]
    [InlineData("{modal: [5 %]}", "{ratio: 5, modes: [1, 2]}", "write `5 %`")]
    [InlineData("{modal: [5 %]}", "{ratio: 0.05, modes: [1, 2], mass: 0.3}", "both `ratio` and `mass`")]
    [InlineData("damping:", "version: 2\ndamping:", "only version 1")]
    public void A_slip_in_the_general_form_is_refused_at_its_line(string from, string to, string expected) =>
        Refuses("models/portal.yaml", from, to, expected);

    [Fact]
    public void A_polygon_keeps_its_area_and_centroid()
    {
        var fibres =
            Load(
                Cantilever
                + "sections: {ell: {type: fibre, fibres: [{polygon: C30/37, corners: [[0, 0], [3, 0], [3, 1], [1, 1], [1, 2], [0, 2]], divisions: [7, 5]}]}}")
            .Fibres("ell");
        Close.To(4, fibres.Sum(fibre => fibre.Area), 1e-12);
        Close.To(3 * 1.5 + 0.5, fibres.Sum(fibre => fibre.Area * fibre.Y), 1e-12);
        Close.To(3 * 0.5 + 1.5, fibres.Sum(fibre => fibre.Area * fibre.Z), 1e-12);
    }

    [Fact]
    public void A_parameter_makes_the_soft_wall_from_the_original() =>
        Assert.Equal(ModelHash.Of(Example("bergen/wall4-soft.yaml").Model),
            ModelHash.Of(Example("bergen/wall4.yaml", ("first_storey", "600 cm")).Model));

    [Fact]
    public void Parameters_that_would_do_nothing_are_refused()
    {
        Assert.Contains(
            "Did you mean `first_storey`?", Assert.Throws<InputException>(() => Example("bergen/wall4.yaml", ("first_story", "6"))).Message);
        Assert.StartsWith("--set:1: ", Assert.Throws<InputException>(() => Example("bergen/wall4.yaml", ("first_storey", "6 kN"))).Message);
        Refuses("bergen/wall4.yaml", "[$first_storey,", "[4.25,", "`first_storey` is used nowhere", at: "parameters:");
        Refuses("bergen/wall4.yaml", "[$first_storey,", "[$height,", "no parameter `height`");
    }

    [Theory]
    [InlineData("missing.yaml", "there is no model file")]
    [InlineData("a.py", "`seismic import`")]
    [InlineData("a.tcl", "never guessed")]
    [InlineData("{file: a.tcl, units: kN-m, parameters: {h: 3}}", "has no parameters")]
    [InlineData("{file: a.yaml, units: N-mm}", "are for OpenSees scripts")]
    public void A_reference_that_cannot_be_followed_is_refused_where_it_stands(string reference, string expected)
    {
        using var folder = new ScratchFolder();
        Array.ForEach(["a.py", "a.tcl", "a.yaml"], name => folder.Write(name, ""));
        var read = ModelReference.Read(YamlFile.Parse("\n" + reference, "study.yaml"), folder.Root);
        string message = Assert.Throws<InputException>(() => ModelLoader.Load(read)).Message;
        Assert.StartsWith("study.yaml:2: ", message);
        Assert.Contains(expected, message);
    }

    [Theory]
    [InlineData("bergen/wall4.yaml")]
    [InlineData("models/portal.yaml")]
    [InlineData("models/dual.yaml")]
    [InlineData("models/core5.yaml")]
    [InlineData("tower/tower.yaml")]
    public void Damage_to_a_file_gives_a_model_or_a_message_and_never_a_crash(string example)
    {
        string text = ExampleText(example).Replace("storeys: 20", "storeys: 2");
        var words = System.Text.RegularExpressions.Regex.Matches(text, @"(?m)\[[^\[\]]*\]|\{[^{}]*\}|[\w.$/-]+(?<!#.*)");
        string[] junk = ["", "0", "-1", "1", "1e300", "1e-300", "[]", "{}", "null", "none", "[[0, 0]]", "{1: 2}", "x", "'", "*a", "999999999"];
        var random = new Random(2);
        for (int i = 0; i < 250; i++)
        {
            var word = words[random.Next(words.Count)];
            string damaged = text[..word.Index] + junk[random.Next(junk.Length)] + text[(word.Index + word.Length)..];
            var failure = Record.Exception(() => Load(damaged));
            Assert.True(failure is null or InputException, $"{failure}\n{damaged}");
        }
    }
}
