namespace SeismicPipeline.Results;

/// <summary>
/// Makes a record class the row of a table. Its public settable properties are the columns, in the order declared and named in
/// snake_case. They may be text, double, int, long or bool, each nullable or not.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TableAttribute(string name) : Attribute
{
    public string Name { get; } = name;

    /// <summary>The property after which the columns of a base record stand. By default they come first.</summary>
    public string? InheritedAfter { get; init; }
}

/// <summary>Names a column that is not simply its property in snake_case, above all one with a unit.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ColumnAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
