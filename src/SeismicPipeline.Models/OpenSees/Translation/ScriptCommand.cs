using System.Globalization;
using SeismicPipeline.Motions;

namespace SeismicPipeline.Models;

/// <summary>One OpenSees command with its arguments, which are read from left to right.</summary>
internal sealed class ScriptCommand(Place place, string name, IEnumerable<string> arguments)
{
    private readonly List<string> words = [.. arguments];
    private int next;

    public Place Place => place;

    public string Name { get; } = name;

    /// <summary>The command and its type, such as "element truss".</summary>
    public string Title { get; private set; } = name;

    public int Remaining => words.Count - next;

    public bool AtNumber => Remaining > 0 && Parse(words[next]) is not null;

    /// <summary>How many numbers stand before the next option or the end.</summary>
    public int CountNumbers() => words.Skip(next).TakeWhile(word => Parse(word) is not null).Count();

    public string? Peek(int ahead = 0) => words.ElementAtOrDefault(next + ahead);

    /// <summary>Reads the word that says which kind of material, element or the like this is.</summary>
    public string Type()
    {
        string type = Word("type");
        Title += " " + type;
        return type;
    }

    public string Word(string what) =>
        Remaining > 0 ? words[next++].Trim() : throw Error($"lacks its {what}.", "Add it, as the OpenSees manual shows.");

    /// <summary>Splits the next argument into its words: Tcl lets a time series or an integration rule be given as one list.</summary>
    public ScriptCommand Spread()
    {
        if (Remaining > 0)
        {
            string[] parts = words[next].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            words.RemoveAt(next);
            words.InsertRange(next, parts);
        }

        return this;
    }

    /// <summary>Reads the next word if it is one of these.</summary>
    public bool Take(params ReadOnlySpan<string> options)
    {
        bool found = Remaining > 0 && options.Contains(words[next]);
        next += found ? 1 : 0;
        return found;
    }

    public double Number(string what)
    {
        string word = Word(what);
        return Parse(word) ?? throw Error($"has `{word}` for its {what}.", "Give a finite number.");
    }

    public double NumberOr(double fallback) => AtNumber ? Number("value") : fallback;

    public int Integer(string what)
    {
        double value = Number(what);
        return double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Error($"has {value} for its {what}.", "Give a whole number.");
    }

    /// <summary>A number of divisions, bars or points.</summary>
    public int Count(string what, int least, int most)
    {
        int count = Integer(what);
        return count >= least && count <= most ? count : throw Error($"has {count} for its {what}.", $"Give {least} to {most}.");
    }

    /// <summary>The numbers up to the next option or the end.</summary>
    public double[] Numbers() => While(() => Number("value"));

    public int[] Integers(string what) => While(() => Integer(what));

    /// <summary>Passes over the rest of a command that has no bearing on the model.</summary>
    public void Skip() => next = words.Count;

    /// <summary>Every argument must have been understood, so that none is dropped.</summary>
    public void End()
    {
        if (Remaining > 0)
        {
            throw UnknownOption();
        }
    }

    public InputException UnknownOption()
    {
        var rest = words.Skip(next).Take(8);
        return Parse(words[next]) is not null || words[next].StartsWith('-')
            ? Unsupported($"with `{string.Join(' ', rest)}`")
            : Error($"has `{words[next]}` where a number or an option belongs.", "Mend the argument, as the OpenSees manual shows.");
    }

    public InputException Unsupported(string? detail = null, string remedy = "Replace it with one that docs/opensees.md lists.") =>
        Error(detail is null ? "is not supported." : $"{detail} is not supported.", remedy);

    public InputException Error(string cause, string remedy) => new(place, $"`{Title}` {cause}", remedy);

    /// <summary>As Tcl 8.6 hands numbers to OpenSees: a whole one with a leading zero is octal, so 010 is 8, and 08 is none.</summary>
    private static double? Parse(string word)
    {
        if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value))
        {
            return null;
        }

        var digits = word.AsSpan().Trim().TrimStart("+-");
        return digits is not ['0', _, ..] || digits.ContainsAnyExceptInRange('0', '9') ? value
            : digits.ContainsAny('8', '9') ? null
            : Math.Sign(value) * digits.ToArray().Aggregate(0.0, (sum, digit) => (8 * sum) + (digit - '0'));
    }

    private T[] While<T>(Func<T> read)
    {
        List<T> values = [];
        while (AtNumber)
        {
            values.Add(read());
        }

        return [.. values];
    }
}
