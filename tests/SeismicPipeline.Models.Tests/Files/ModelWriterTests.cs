using System.Collections;
using System.Globalization;
using SeismicPipeline.Solver;
using static SeismicPipeline.Models.Tests.ModelText;

namespace SeismicPipeline.Models.Tests;

public class ModelWriterTests
{
    public static TheoryData<string> Examples() =>
        ["bergen/wall4.yaml", "tower/tower.yaml",
            .. Directory.GetFiles(Repository.File("examples/models"), "*.yaml").Select(file => "models/" + Path.GetFileName(file))];

    /// <summary>Every value in its order, to the last bit but for the sign of zero.</summary>
    private static string Dump(object value) => value switch
    {
        null => "null",
        double number => (number + 0).ToString("R", CultureInfo.InvariantCulture),
        string or int or bool or Enum => value.ToString(),
        IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Dump))}]",
        _ => value.GetType().Name
            + $"({string.Join(", ", Description.FieldsOf(value.GetType()).Select(field => $"{field.Name}: {Dump(field.GetValue(value))}"))})",
    };

    [Fact]
    public void Every_field_survives_writing_and_reading()
    {
        foreach (var model in EveryField.Models())
        {
            // The model has a distinct number in each field, but only the usual value of each choice.
            var choices = EveryField.Changes(model).Where(change =>
                change.Field.Split('.')[^1] is "Geometry" or "Damped" or "Formulation" or "Integration" or "AboutCentroid" or "Stiffness");
            foreach (var variant in choices.Select(change => (StructuralModel)change.Changed).Prepend(model))
            {
                Assert.Equal(Dump(variant), Dump(Model(ModelWriter.Write(variant))));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Examples_survive_both_ways_of_writing(string example)
    {
        var loaded = Example(example);
        var copy = Load(ModelWriter.Write(loaded.Model));
        Assert.Equal(Dump(loaded.Model.Nodes), Dump(copy.Model.Nodes));
        Assert.Equal(loaded.Sections.Values.Select(Dump).Except(copy.Sections.Values.Select(Dump)), []);
        Assert.Equal(ModelHash.Of(loaded.Model), ModelHash.Of(copy.Model));
        Assert.Equal(ModelHash.Of(loaded.Model), ModelHash.Of(Model(ModelWriter.WriteReadable(loaded.Model))));
        Assert.Empty(loaded.Warnings.Concat(loaded.Notes));
    }

    [Fact]
    public void The_readable_form_has_rectangles_and_rows_of_bars_and_keeps_comments_as_comments()
    {
        string text = ModelWriter.WriteReadable(Example("bergen/wall4.yaml").Model, "From a.tcl\nnodes: []");
        Assert.StartsWith("# From a.tcl\n# nodes: []\n", text);
        Assert.Contains("{rectangle: concrete_1, from: [-2.25, -0.11], to: [2.25, 0.11], divisions: [40, 1]}", text);
        Assert.Matches(@"\{bars: steel_2, count: 16, area: 0.000314159\d+, from: \[-2.205, -0.065\], to: \[2.205, -0.065\]\}", text);
    }
}
