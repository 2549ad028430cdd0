namespace SeismicPipeline.Motions;

/// <summary>The trimmed cells of a row, up to its last filled one, and the line on which it starts.</summary>
internal readonly record struct RawRow(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public bool IsComment => Cells[0].StartsWith('#') && !Cells[0].EndsWith('!') && Cells[0] != "#N/A";

    /// <summary>Drops blank rows and Markdown's code fences, and stops at the limits before the rest is read.</summary>
    public static List<RawRow> Collect(IEnumerable<RawRow> rows, string file)
    {
        List<RawRow> kept = [];
        long cells = 0;
        foreach (var (line, raw) in rows)
        {
            cells += raw.Length;
            if (kept.Count >= InputLimits.TableRows || cells > InputLimits.TableCells)
            {
                throw InputLimits.TableTooLarge(file);
            }

            int count = 0;
            for (int i = 0; i < raw.Length; i++)
            {
                raw[i] = raw[i].Trim();
                count = raw[i].Length > 0 ? i + 1 : count;
            }

            if (count > 0 && !(count == 1 && raw[0].StartsWith("```", StringComparison.Ordinal)))
            {
                kept.Add(new RawRow(line, count == raw.Length ? raw : raw[..count]));
            }
        }

        return kept;
    }
}
