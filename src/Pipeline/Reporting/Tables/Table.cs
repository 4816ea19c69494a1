using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

/// <summary>A table in no format yet. Its kind builds it, and the writers know nothing of kinds.</summary>
internal sealed record Table(IReadOnlyList<Heading> Headings, IReadOnlyList<TableRow> Rows)
{
    /// <summary>Whether the first column names groups of rows, and so is printed once for each.</summary>
    public bool IsGrouped { get; init; }

    /// <summary>What the CSV file holds, if programs are better served by another shape than readers are.</summary>
    public Grid? Records { get; init; }

    public static Table Of(TableSpec spec, RunView run) => ((IKind<Table>)spec).Build(run);

    /// <summary>Without the columns that only the CSV file has.</summary>
    public Table ForReaders()
    {
        T[] Shown<T>(IEnumerable<T> columns) => [.. columns.Where((_, i) => !Headings[i].IsOnlyData)];

        var rows = Rows.Select(row => row with { Cells = Shown(row.Cells) });
        return this with { Headings = Shown(Headings), Rows = [.. rows] };
    }

    /// <summary>These columns, in runs that stand under one common heading, or else alone.</summary>
    public List<List<int>> Spans(IEnumerable<int> columns)
    {
        List<List<int>> spans = [];
        foreach (int column in columns)
        {
            string? over = Headings[column].Over;
            if (over is null || spans is [] || Headings[spans[^1][0]].Over != over)
                spans.Add([]);
            spans[^1].Add(column);
        }
        return spans;
    }

    /// <summary>Whether a row is the first of its group. Without groups, every row is.</summary>
    public bool StartsGroup(int row) => !IsGrouped || row == 0 || Rows[row].Cells[0] != Rows[row - 1].Cells[0];

    /// <summary>A row's cells as readers see them: a group is named on its first row only.</summary>
    public IEnumerable<Cell> Printed(int row) =>
        StartsGroup(row) ? Rows[row].Cells : [new(""), .. Rows[row].Cells.Skip(1)];
}

/// <summary>The head of a column.</summary>
/// <param name="Key">Its name in the CSV file.</param>
/// <param name="Label">Its name for readers.</param>
internal sealed record Heading(string Key, string Label)
{
    public static Heading Sample { get; } = new("sample", "Sample") { IsText = true };

    /// <summary>Whether its cells are words, which align left. Otherwise they are numbers.</summary>
    public bool IsText { get; init; }

    /// <summary>Whether only the CSV file has the column.</summary>
    public bool IsOnlyData { get; init; }

    /// <summary>A heading above it, which it shares with its neighbours.</summary>
    public string? Over { get; init; }

    /// <summary>For formats that have only one line of headings.</summary>
    public string FullLabel => Over is null ? Label : $"{Over} {Label}";
}

/// <summary>A cell for each heading.</summary>
internal sealed record TableRow(IReadOnlyList<Cell> Cells)
{
    /// <summary>Set if the row is one statistic of one sample. Pages show published values beside such a row.</summary>
    public (string Sample, Statistic Statistic)? Subject { get; init; }
}

/// <param name="Text">What readers see.</param>
internal sealed record Cell(string Text)
{
    /// <summary>What the CSV file holds, such as an id for a title, or more digits.</summary>
    public string Data { get; init; } = Text;

    /// <summary>Whether it is the best of its row, and so is bold.</summary>
    public bool IsBest { get; init; }

    public static Cell Of(int count) => new(count.Grouped()) { Data = count.Plain() };

    public static Cell OfSample(string id, RunView run) => new(run.Label(id)) { Data = id };
}
