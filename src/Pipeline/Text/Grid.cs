namespace VcRepro.Pipeline.Text;

/// <summary>A table of text. Its first <paramref name="Labels"/> columns are names, and the rest numbers.</summary>
internal sealed record Grid(IReadOnlyList<string> Header, IReadOnlyList<string[]> Rows, int Labels = 1)
{
    public string ToCsv() => Csv.Write(Header, Rows);

    /// <summary>With a column <c>note</c>, which the first row fills.</summary>
    public string ToCsv(string notes, int columnsAfterNote = 0)
    {
        int place = Header.Count - columnsAfterNote;
        string[] With(string[] cells, string note) => [.. cells[..place], note, .. cells[place..]];

        return Csv.Write(With([.. Header], "note"), Rows.Select((row, i) => With(row, i == 0 ? notes : "")));
    }

    /// <summary>In aligned columns, for a terminal.</summary>
    public string ToText()
    {
        var lines = Rows.Prepend(Header).Select(row => row.Select(Terminal.Plain).ToList()).ToList();
        int[] widths = [.. Header.Select((_, i) => lines.Max(row => row[i].Length))];
        string Pad(string cell, int i) => i < Labels ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]);
        return Lines(lines.Select(row => string.Join("  ", row.Select(Pad)).TrimEnd()));
    }

    public string ToMarkdown()
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

        string rule = Line(Header.Select((_, i) => i < Labels ? "---" : "---:"));
        var body = Rows.Select(row => Line(row.Select(Escape.Markdown)));
        return Lines([Line(Header.Select(Escape.Markdown)), rule, .. body]);
    }

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => $"{line}\n"));
}
