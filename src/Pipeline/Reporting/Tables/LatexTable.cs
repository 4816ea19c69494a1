namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>Writes a table in LaTeX that needs no package.</summary>
internal static class LatexTable
{
    public static string Write(Table table, string id, string title, string notes)
    {
        string columns = string.Concat(table.Headings.Select(heading => heading.IsText ? 'l' : 'r'));
        List<string> lines =
        [
            @"\begin{table}",
            @"\centering\scriptsize\setlength{\tabcolsep}{3pt}",
            $@"\begin{{tabular}}{{{columns}}}",
            @"\hline",
            Line(table.Headings.Select(heading => Escape.Latex(heading.Label))),
            @"\hline",
            .. table.Rows.Select((_, row) => Line(table.Printed(row).Select(Text))),
            @"\hline",
            @"\end{tabular}",
            $@"\caption{{{Escape.Latex($"{title}. {notes}")}}}",
            $@"\label{{{id}}}",
            @"\end{table}",
        ];
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    private static string Line(IEnumerable<string> cells) => $@"{string.Join(" & ", cells)} \\";

    private static string Text(Cell cell) =>
        cell.IsBest ? $@"\textbf{{{Escape.Latex(cell.Text)}}}" : Escape.Latex(cell.Text);
}
