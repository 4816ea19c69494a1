using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>
/// Writes a table in LaTeX that needs no package. One that is too long for a page becomes several floats, which work
/// in two columns too, as <c>longtable</c> does not.
/// </summary>
internal sealed class LatexTable
{
    // In points: the text of LaTeX's article class, and one of its two columns.
    private const int PageWidth = 345, ColumnWidth = 229;

    // Lines of 9 points. A page of that class has room for 60, and rules and the caption take the rest.
    private const int LinesOnAPage = 52;

    // A caption's type, of up to 12 points, against the table's.
    private const double CaptionEnlargement = 1.6;

    // LaTeX can hold back only so many floats.
    private const int MostWaitingFloats = 12;

    private readonly Table table;
    private readonly LatexLayout layout;
    private readonly int width;
    private readonly string environment;
    private readonly List<List<string>> pages = [[]];
    private int linesLeft;

    private LatexTable(Table table, int? chosenWidth)
    {
        this.table = table;
        width = chosenWidth ?? PageWidth;
        layout = LatexLayout.Of(table, width);

        // The starred float spans both columns of a page that has two, and is the plain one otherwise.
        bool needsThePage = chosenWidth is null ? layout.Width > ColumnWidth : chosenWidth > PageWidth;
        environment = needsThePage ? "table*" : "table";
    }

    // Lines that span the table are broken for the narrowest place in which it may stand.
    private double SpanningWidth => Math.Max(layout.Width, Math.Min(width, ColumnWidth)) - 2 * LatexLayout.Padding;

    public static string Write(Table table, TableSpec spec, string notes) =>
        new LatexTable(table, spec.Width).Write(spec.Id, spec.Label, notes);

    private string Write(string id, string title, string notes)
    {
        var heading = new LatexText(title, SpanningWidth / CaptionEnlargement);
        linesLeft = LinesOnAPage - (int)Math.Ceiling(CaptionEnlargement * heading.Lines);
        layout.Blocks.ForEach(AddBlock);
        AddNotes(notes);

        string caption = $@"\caption{{{heading.ToParagraph()}}}\label{{{id}}}";
        List<string> lines = [];
        foreach (var (i, page) in pages.Index())
        {
            if (i > 0 && i % MostWaitingFloats == 0)
                lines.Add(@"\clearpage");
            lines.Add($@"\begin{{{environment}}}");
            lines.Add(@"\centering");
            lines.Add(i == 0 ? caption : @"\tablename~\thetable, continued");
            lines.Add($@"\par\fontsize{{7}}{{9}}\selectfont\setlength{{\tabcolsep}}{{{LatexLayout.Padding}pt}}");
            lines.AddRange(page);
            lines.Add($@"\end{{{environment}}}");
        }
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    private void AddBlock(List<int> columns)
    {
        var head = Head(columns);
        bool isOpen = false;
        if (pages[^1] is not [] && table.Rows.Count > linesLeft - head.Height)
            NewPage();
        foreach (var (i, row) in table.Rows.Index())
        {
            var body = Line(columns, column => layout.Text(row, column));
            var group = GroupLine(row, columns.Count);
            if (head.Height + group.Height + body.Height > linesLeft)
            {
                if (isOpen)
                    Close();
                isOpen = false;
                NewPage();
            }
            if (!isOpen)
                Add(head);
            if (table.IsGrouped && (!isOpen || table.StartsGroup(i)))
                Add(group);
            Add(body);
            isOpen = true;
        }
        if (isOpen)
            Close();
    }

    private void AddNotes(string notes)
    {
        // Sentence by sentence, since the notes of many samples can be longer than a page.
        var paragraph = new List<string>();
        double lines = 1;
        void End()
        {
            pages[^1].Add($@"\smallskip\parbox{{\linewidth}}{{\raggedright {string.Join(' ', paragraph)}}}");
            paragraph.Clear();
            lines = 1;
        }

        foreach (string sentence in notes.Replace(". ", ".\n", StringComparison.Ordinal).Split('\n'))
        {
            double needed = new LatexText(sentence, double.PositiveInfinity).Width / SpanningWidth;
            if (lines + needed > linesLeft)
            {
                End();
                NewPage();
            }
            paragraph.Add(new LatexText(sentence, SpanningWidth).ToParagraph());
            lines += needed;
        }
        End();
    }

    private Part Head(List<int> columns)
    {
        var labels = Line(columns, column => layout.Text(table.Headings[column].Label));
        var over = OverLine(columns);
        string begin = $@"\smallskip\begin{{tabular}}{{{string.Concat(columns.Select(Alignment))}}}";
        return new([begin, @"\hline", .. over.Code, .. labels.Code, @"\hline"], 1 + over.Height + labels.Height);
    }

    private Part OverLine(List<int> columns)
    {
        if (columns.All(column => table.Headings[column].Over is null))
            return new([], 0);
        var spans = table.Spans(columns).ConvertAll(
            span => (span.Count, Text: layout.Text(table.Headings[span[0]].Over ?? "")));
        var cells = spans.Select(span => $@"\multicolumn{{{span.Count}}}{{c}}{{{span.Text.ToLatex('c')}}}");
        return new([Row(cells)], spans.Max(span => span.Text.Lines));
    }

    private Part GroupLine(TableRow row, int columns)
    {
        if (!table.IsGrouped)
            return new([], 0);
        var name = new LatexText(row.Cells[0].Text, SpanningWidth, isBold: true);
        return new([Row([$@"\multicolumn{{{columns}}}{{l}}{{{name.ToLatex('l')}}}"])], name.Lines);
    }

    private Part Line(List<int> columns, Func<int, LatexText> textOf)
    {
        var texts = columns.ConvertAll(column => textOf(column));
        var cells = texts.Zip(columns, (text, column) => text.ToLatex(Alignment(column)));
        return new([Row(cells)], texts.Max(text => text.Lines));
    }

    private static string Row(IEnumerable<string> cells) => $@"{string.Join(" & ", cells)} \\";

    private char Alignment(int column) => table.Headings[column].IsText ? 'l' : 'r';

    private void Add(Part part)
    {
        pages[^1].AddRange(part.Code);
        linesLeft -= part.Height;
    }

    private void Close() => pages[^1].AddRange(@"\hline", @"\end{tabular}\par");

    private void NewPage()
    {
        pages.Add([]);
        linesLeft = LinesOnAPage;
    }

    /// <summary>Some lines of code, and how many lines they fill on the page.</summary>
    private sealed record Part(string[] Code, int Height);
}
