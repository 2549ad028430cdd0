using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Parquet;
using Parquet.Schema;

namespace SeismicPipeline.Results;

/// <summary>
/// One property of a row as a column. It is bound by plain delegates: Parquet.Net's own serialiser compiles expression trees,
/// which takes longer than a small study's analyses.
/// </summary>
internal abstract class Column<TRow>(PropertyInfo property)
    where TRow : class
{
    public string Name { get; } =
        property.GetCustomAttribute<ColumnAttribute>()?.Name ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);

    public bool IsRequired => property.IsDefined(typeof(RequiredMemberAttribute));

    public static Column<TRow>[] All()
    {
        List<PropertyInfo> declared = [.. typeof(TRow).GetProperties().Where(p => p.CanWrite).OrderBy(p => p.MetadataToken)];
        var ordered = declared.FindAll(p => p.DeclaringType == typeof(TRow));
        string? after = typeof(TRow).GetCustomAttribute<TableAttribute>()?.InheritedAfter;
        ordered.InsertRange(ordered.FindIndex(p => p.Name == after) + 1, declared.FindAll(p => p.DeclaringType != typeof(TRow)));
        return [.. ordered.Select(For)];
    }

    public abstract DataField NewField();

    public abstract object? Value(TRow row);

    public abstract void Write(ParquetRowGroupWriter group, DataField field, List<TRow> rows);

    public abstract void Read(ParquetRowGroupReader group, DataField field, TRow[] rows);

    private static Column<TRow> For(PropertyInfo p) => p.PropertyType switch
    {
        var t when t == typeof(string) => new Text(p),
        var t when t == typeof(double) => new Plain<double>(p),
        var t when t == typeof(int) => new Plain<int>(p),
        var t when t == typeof(long) => new Plain<long>(p),
        var t when t == typeof(bool) => new Plain<bool>(p),
        var t when t == typeof(double?) => new Optional<double>(p),
        var t when t == typeof(int?) => new Optional<int>(p),
        var t when t == typeof(long?) => new Optional<long>(p),
        var t when t == typeof(bool?) => new Optional<bool>(p),
        var t => throw new InvalidOperationException($"{typeof(TRow).Name}.{p.Name} is a {t.Name}, which no column can hold."),
    };

    private abstract class Typed<T>(PropertyInfo bound) : Column<TRow>(bound)
    {
        private readonly Func<TRow, T> get = bound.GetMethod!.CreateDelegate<Func<TRow, T>>();
        private readonly Action<TRow, T> set = bound.SetMethod!.CreateDelegate<Action<TRow, T>>();

        public override object? Value(TRow row) => get(row);

        public override void Write(ParquetRowGroupWriter group, DataField field, List<TRow> rows)
        {
            var values = new T[rows.Count];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = get(rows[i]);
            }

            WriteValues(group, field, values).GetAwaiter().GetResult();
        }

        public override void Read(ParquetRowGroupReader group, DataField field, TRow[] rows)
        {
            var values = new T[rows.Length];
            ReadValues(group, field, values);
            for (int i = 0; i < values.Length; i++)
            {
                set(rows[i], values[i]);
            }
        }

        protected abstract Task WriteValues(ParquetRowGroupWriter group, DataField field, T[] values);

        protected abstract void ReadValues(ParquetRowGroupReader group, DataField field, T[] values);
    }

    private sealed class Text(PropertyInfo bound) : Typed<string?>(bound)
    {
        public override DataField NewField() => new(Name, typeof(string), isNullable: true);

        protected override Task WriteValues(ParquetRowGroupWriter group, DataField field, string?[] values) => group.WriteAsync(field, values);

        // Names repeat down a column, and rows that are kept would each hold a copy.
        protected override void ReadValues(ParquetRowGroupReader group, DataField field, string?[] values)
        {
            group.ReadAsync(field, values.AsMemory()).Wait();
            HashSet<string?> seen = [];
            for (int i = 0; i < values.Length; i++)
            {
                if (seen.TryGetValue(values[i], out string? first))
                {
                    values[i] = first;
                }
                else
                {
                    seen.Add(values[i]);
                }
            }
        }
    }

    private sealed class Plain<T>(PropertyInfo bound) : Typed<T>(bound)
        where T : struct
    {
        public override DataField NewField() => new(Name, typeof(T), isNullable: false);

        protected override Task WriteValues(ParquetRowGroupWriter group, DataField field, T[] values) =>
            group.WriteAsync(field, new ReadOnlyMemory<T>(values));

        protected override void ReadValues(ParquetRowGroupReader group, DataField field, T[] values) =>
            group.ReadAsync(field, values.AsMemory()).Wait();
    }

    private sealed class Optional<T>(PropertyInfo bound) : Typed<T?>(bound)
        where T : struct
    {
        public override DataField NewField() => new(Name, typeof(T), isNullable: true);

        protected override Task WriteValues(ParquetRowGroupWriter group, DataField field, T?[] values) =>
            group.WriteAsync(field, new ReadOnlyMemory<T?>(values));

        protected override void ReadValues(ParquetRowGroupReader group, DataField field, T?[] values) =>
            group.ReadAsync(field, values.AsMemory()).Wait();
    }
}
