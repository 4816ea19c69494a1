namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>
/// Fits a table into a width without shrinking its type. Long texts are broken into lines, and columns that do not fit
/// go to a further block below, which repeats the rows' names.
/// </summary>
internal sealed class LatexLayout
{
    /// <summary>The space on each side of a column, in points.</summary>
    public const int Padding = 3;

    private const int MostNames = 2;

    // The widths at which texts may be broken. The last still holds a long word.
    private static readonly double[] CellWidths = [double.PositiveInfinity, 160, 110, 80, 55];

    private readonly Table table;
    private readonly double mostCellWidth;
    private readonly double[] widths;

    private LatexLayout(Table table, double width, double mostCellWidth)
    {
        this.table = table;
        this.mostCellWidth = mostCellWidth;
        widths = [.. table.Headings.Select((_, column) => WidthOfColumn(column))];
        Blocks = Split(width);

        // The narrowest blocks of the same number are the most even ones.
        for (double narrower = width - 5; Blocks.Count > 1 && narrower > width / 2; narrower -= 5)
            if (Split(narrower) is var even && even.Count == Blocks.Count)
                Blocks = even;
        Width = Blocks.Max(WidthOf);
    }

    /// <summary>The columns of each block, by their places in the table.</summary>
    public List<List<int>> Blocks { get; }

    /// <summary>That of the widest block, in points.</summary>
    public double Width { get; }

    /// <summary>The layout with the fewest blocks, and then with the fewest broken texts.</summary>
    public static LatexLayout Of(Table table, double width)
    {
        // At a quarter each, two names and a value are sure to fit side by side.
        double quarter = width / 4 - 2 * Padding;
        var layouts = CellWidths.Append(quarter).Select(most => new LatexLayout(table, width, most));
        return layouts.OrderBy(layout => (layout.Width > width, layout.Blocks.Count)).First();
    }

    public LatexText Text(string heading) => new(heading, mostCellWidth);

    /// <summary>Only words are broken, and never numbers.</summary>
    public LatexText Text(TableRow row, int column)
    {
        double mostWidth = table.Headings[column].IsText ? mostCellWidth : double.PositiveInfinity;
        return new(row.Cells[column].Text, mostWidth, row.Cells[column].IsBest);
    }

    private double WidthOfColumn(int column)
    {
        var texts = table.Rows.Select(row => Text(row, column)).Append(Text(table.Headings[column].Label));
        return 2 * Padding + texts.Max(text => text.Width);
    }

    private double WidthOf(List<int> columns) => table.Spans(columns).Sum(span =>
    {
        double ofHeading = 2 * Padding + Text(table.Headings[span[0]].Over ?? "").Width;
        return Math.Max(ofHeading, span.Sum(column => widths[column]));
    });

    private List<List<int>> Split(double width)
    {
        // A group's name has a line of its own, and so needs no column.
        var columns = Enumerable.Range(0, table.Headings.Count).Skip(table.IsGrouped ? 1 : 0).ToList();
        var names = columns.TakeWhile(column => table.Headings[column].IsText).Take(MostNames).ToList();
        bool Fits(List<int> block) => WidthOf(block) <= width;

        List<List<int>> blocks = [[.. names]];
        foreach (var span in table.Spans(columns.Skip(names.Count)))
        {
            List<List<int>> pieces = Fits([.. names, .. span]) ? [span] : span.ConvertAll(one => new List<int> { one });
            foreach (var piece in pieces)
            {
                if (blocks[^1].Count > names.Count && !Fits([.. blocks[^1], .. piece]))
                    blocks.Add([.. names]);
                blocks[^1].AddRange(piece);
            }
        }
        return blocks;
    }
}
