namespace VcRepro.Pipeline.Text;

/// <summary>A table of text. Its first <paramref name="Labels"/> columns are names, and the rest numbers.</summary>
internal sealed record Grid(IReadOnlyList<string> Header, IReadOnlyList<string[]> Rows, int Labels = 1)
{
    public string ToCsv() => Csv.Write(Header, Rows);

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

    /// <summary>A <c>tabular</c> that needs no package.</summary>
    public string ToLatex()
    {
        static string Line(IEnumerable<string> cells) => $@"{string.Join(" & ", cells.Select(Escape.Latex))} \\";

        string columns = new string('l', Labels) + new string('r', Header.Count - Labels);
        string begin = $@"\begin{{tabular}}{{{columns}}}";
        return Lines([begin, @"\hline", Line(Header), @"\hline", .. Rows.Select(Line), @"\hline", @"\end{tabular}"]);
    }

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => $"{line}\n"));
}
