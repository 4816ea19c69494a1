namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>Writes a table in GitHub's Markdown.</summary>
internal static class MarkdownTable
{
    public static string Write(Table table, string title, string notes)
    {
        List<string> lines =
        [
            $"### {Escape.Markdown(title)}",
            "",
            Line(table.Headings.Select(heading => Escape.Markdown(heading.FullLabel))),
            Line(table.Headings.Select(heading => heading.IsText ? "---" : "---:")),
            .. table.Rows.Select((_, row) => Line(table.Printed(row).Select(Text))),
            "",
            $"Notes: {Escape.Markdown(notes)}",
        ];
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Text(Cell cell) =>
        cell.IsBest ? $"**{Escape.Markdown(cell.Text)}**" : Escape.Markdown(cell.Text);
}
