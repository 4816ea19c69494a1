namespace VcRepro.Engine.Formats;

/// <summary>Where the title, the header and the ends would be if a table is an edge list.</summary>
internal sealed class EdgeListLayout
{
    private readonly Input input;
    private readonly ReadOptions options;
    private readonly TableStart table;
    private readonly List<Row> rows;

    public EdgeListLayout(Input input, TableStart table, ReadOptions options)
    {
        this.input = input;
        this.table = table;
        this.options = options;
        rows = table.Rows;

        int? header = options.Header == false ? null : FindHeader();
        Titles = rows[..(header ?? CountTitles())];
        bool hasHeader = header is not null || (options.Header == true && Titles.Count < rows.Count);
        Header = hasHeader ? rows[Titles.Count].Cells : null;
        Body = rows[(Titles.Count + (hasHeader ? 1 : 0))..];
        (From, To) = options.Columns ?? ChooseColumns();
        IsNumeric = 2 * Body.Count(row => CellText.IsNumber(row[From]) && CellText.IsNumber(row[To])) > Body.Count;
    }

    public List<Row> Titles { get; }

    public string[]? Header { get; }

    /// <summary>The first rows below the title and the header.</summary>
    public List<Row> Body { get; }

    public int From { get; }

    public int To { get; }

    /// <summary>Whether most names are numbers, so that a word among them is suspect.</summary>
    public bool IsNumeric { get; }

    /// <summary>Whether the first column numbers the rows and has no heading, as R's write.table leaves it.</summary>
    public bool HasUnheadedCounter =>
        Header is not null && CountsRows(0) && Body.TrueForAll(row => row.Width == Header.Length + 1);

    private int? FindHeader()
    {
        for (int index = 0; index < Math.Min(rows.Count, ReadLimits.TitleLines); index++)
        {
            if (rows[index].Filled < 2)
                continue;
            if (IsHeader(index))
                return index;
            if (Recurs(index) || rows[index].Cells.All(CellText.IsNumber))
                break;
        }
        return null;
    }

    private bool IsHeader(int index)
    {
        var row = rows[index];
        var below = Below(index);
        if (below.Count > 0 && Headings.NamedEnds(below[0].Cells) is not null && !Recurs(index))
            return false;
        if (Headings.NamedEnds(row.Cells) is var (from, to))
        {
            bool IsHeading(string cell) => cell == row[from] || cell == row[to];
            if (options.Header is null && below.Exists(other => IsHeading(other[from]) || IsHeading(other[to])))
                throw input.Error(row.Line, $"this row looks like a header, but its words are also vertices; "
                    + $"choose with --header or --no-header");
            return true;
        }
        if (below.Count == 0)
            return false;

        // R and pandas leave the cell above their row numbers empty.
        bool hasEmptyCorner = row[0] == "" && below.TrueForAll(other => other[0] != "");
        bool isUnderlined = table.Underline is { Filled: > 1 } dashes && dashes.Line == row.Line + 1;
        if (hasEmptyCorner || isUnderlined)
            return true;
        return !Recurs(index) && (HeadsPair(row, below) || HeadsNumbers(index, below));
    }

    // "v1 v2" above "v3 v4" is an edge.
    private static bool HeadsPair(Row row, List<Row> below)
    {
        if (Headings.PairedEnds(row.Cells) is not var (first, _))
            return false;
        string stem = row[first][..^1];
        return !below.Exists(other => other[first].StartsWith(stem, StringComparison.Ordinal));
    }

    private bool HeadsNumbers(int index, List<Row> below)
    {
        bool IsOfNumbers(int column) => CellText.IsNumber(below[0][column])
            && below.Count(other => CellText.IsNumber(other[column])) >= 0.7 * below.Count;

        var row = rows[index];
        int pairsAbove = rows.Take(index).Count(above => above.Filled > 1);
        var columns = Enumerable.Range(0, Math.Min(row.Width, Headings.MostColumns));
        return !row.Cells.Any(CellText.IsNumber) && below.Count > pairsAbove
            && columns.Any(column => row[column] != "" && IsOfNumbers(column));
    }

    /// <summary>The later rows, without copies of this one: files joined end to end repeat their header.</summary>
    private List<Row> Below(int index) =>
        [.. rows.Skip(index + 1).Where(other => !other.Cells.SequenceEqual(rows[index].Cells))];

    /// <summary>
    /// Whether one of a row's first two cells is a name in another row, as a title's or a header's is not.
    /// </summary>
    private bool Recurs(int index)
    {
        var row = rows[index];
        bool IsInRow(string cell) => cell != "" && (cell == row[0] || cell == row[1]);
        return Below(index).Exists(other => IsInRow(other[0]) || IsInRow(other[1]));
    }

    private int CountTitles() =>
        Enumerable.Range(0, Math.Clamp(rows.Count - 1, 0, ReadLimits.TitleLines)).TakeWhile(IsTitle).Count();

    // Without a header, a title is a lone cell, or a sentence above narrower rows.
    private bool IsTitle(int index)
    {
        var row = rows[index];
        if (row.Filled < 2)
            return true;
        var last = rows.FindLast(other => other.Filled > 1)!;
        bool mayBeWeighted = row.Cells.Skip(2).All(CellText.IsNumber) && !CellText.IsNumber(last[0]);
        bool isSentence = !CellText.IsNumber(row[0]) && !mayBeWeighted;
        return table.Separator == ' ' && row.Width > last.Width && isSentence && !Recurs(index);
    }

    private (int, int) ChooseColumns()
    {
        int first = FirstFilledColumn(0);
        int second = FirstFilledColumn(first + 1);
        if (Header is null)
            return (first, second);

        int shift = HasUnheadedCounter ? 1 : 0;
        if ((Headings.NamedEnds(Header) ?? Headings.PairedEnds(Header)) is var (from, to))
            return (from + shift, to + shift);
        if (HasUnheadedCounter || Header.ElementAtOrDefault(first) == "")
            return (second, FirstFilledColumn(second + 1));
        if (CountsRows(first) && Headings.MayNumberRows(Header.ElementAtOrDefault(first) ?? ""))
            throw input.Error(Body[0].Line, $"the first column may number the rows or hold vertices; "
                + $"choose with --columns {first + 2},{first + 3} or --columns {first + 1},{first + 2}");
        return (first, second);
    }

    // A sheet may have empty columns before the table, or within it.
    private int FirstFilledColumn(int start) => Body
        .Where(row => row.Width > start)
        .Select(row => Array.FindIndex(row.Cells, start, cell => cell != ""))
        .DefaultIfEmpty(start)
        .Min();

    /// <summary>Whether a column counts up, with two more beside it.</summary>
    private bool CountsRows(int column) =>
        Body.TrueForAll(row => row.Width > column + 2) && CellText.IsCounter(Body.ConvertAll(row => row[column]));
}
