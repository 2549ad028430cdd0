using SeismicPipeline.Models;
using SeismicPipeline.Motions;
using SeismicPipeline.Solver;

namespace SeismicPipeline.Cli;

/// <summary>The fibre section that the options name, and the member whose gravity load it takes by default.</summary>
internal sealed record SectionChoice(string Name, FibreSection Section, int? Element)
{
    public static SectionChoice Of(LoadedModel loaded, YamlMap options)
    {
        options.AtMostOneOf("section", "wall", "element");
        var model = loaded.Model;
        var members = model.Elements.OfType<FibreBeamColumn>().Where(member => member.Sections.Any(section => section is FibreSection)).ToList();
        var heights = model.Nodes.ToDictionary(node => node.Id, node => model.IsSpatial ? node.Z : node.Y);
        double Foot(Element member) => Math.Min(heights[member.Start], heights[member.End]);

        SectionChoice AtFoot(string name, int id, Place place) =>
            members.Find(member => member.Id == id) is { } member
            && member.Sections[heights[member.End] < heights[member.Start] ? ^1 : 0] is FibreSection section
                ? new SectionChoice(name, section, id)
                : throw new InputException(place, $"{name} is not a member with a fibre section at its foot.", Choices(loaded, members));

        if (options["element"] is { } element)
        {
            return AtFoot($"element {element.Integer()}", element.Integer(), element.Place);
        }

        if (options["wall"] is { } wall)
        {
            var found = model.Walls.FirstOrDefault(known => known.Name == wall.Text())
                ?? throw wall.Error($"the model has no wall `{wall.Text()}`.", Choices(loaded, members));
            return AtFoot(found.Name, found.Elements[0], wall.Place);
        }

        if (options["section"] is { } name)
        {
            return loaded.Sections.GetValueOrDefault(name.Text()) is FibreSection section
                ? new SectionChoice(name.Text(), section, members.Where(member => member.Sections.Contains(section)).MinBy(Foot)?.Id)
                : throw name.Error($"the model has no fibre section `{name.Text()}`.", Choices(loaded, members));
        }

        // Unasked, it is the base of the only wall, or of the only fibre member that stands on the ground.
        var place = new Place(loaded.File);
        return model.Walls is [var only] ? AtFoot(only.Name, only.Elements[0], place)
            : members.GroupBy(Foot).MinBy(level => level.Key)?.ToList() is [var lowest] ? AtFoot($"element {lowest.Id}", lowest.Id, place)
            : throw new InputException(
                place,
                members.Count == 0 ? "the model has no member with a fibre section." : "the model has several sections.",
                Choices(loaded, members));
    }

    private static string Choices(LoadedModel loaded, List<FibreBeamColumn> members)
    {
        static string? Some(string option, List<string> names) =>
            names.Count == 0 ? null : $"{option} ({string.Join(", ", names.Take(12))}{(names.Count > 12 ? ", ..." : "")})";

        string?[] ways =
        [
            Some("--wall", [.. loaded.Model.Walls.Where(wall => members.Exists(member => member.Id == wall.Elements[0])).Select(wall => wall.Name)]),
            Some("--section", [.. loaded.Sections.Where(pair => pair.Value is FibreSection).Select(pair => pair.Key)]),
            Some("--element", [.. members.Select(member => $"{member.Id}")]),
        ];
        return ways.All(way => way is null) ? "Give a model with fibre sections." : $"Choose one with {string.Join(" or ", ways.OfType<string>())}.";
    }
}
