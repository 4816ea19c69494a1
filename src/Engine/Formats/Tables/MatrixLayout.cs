using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>Where the names and values would be if a table is an adjacency matrix, and whether it is one.</summary>
internal sealed class MatrixLayout
{
    private const int MostAttributes = 6; // An edge list without a header seldom has more.

    private readonly TableStart table;
    private readonly string[] firstCells;
    private readonly bool headerNamesEnds;
    private readonly double?[][] values; // Null for a cell that is no value.

    public MatrixLayout(TableStart table, ReadOptions options)
    {
        this.table = table;
        // A sheet may have empty columns before the table.
        Margin = table.Rows.Where(row => row.Filled > 1)
            .Select(row => Array.FindIndex(row.Cells, cell => cell != "")).DefaultIfEmpty().Min();
        var rows = table.Rows.ConvertAll(row => row with { Cells = [.. row.Cells.Skip(Margin)] });

        var (top, hasHeader) = FindTop(rows, options.Header);
        Titles = table.Rows[..top];
        Body = rows[(hasHeader ? top + 1 : top)..];
        firstCells = [.. Body.Select(row => row[0])];
        string[]? header = hasHeader ? rows[top].Cells : null;
        headerNamesEnds = header is not null && Headings.NamedEnds(header) is not null;
        int width = Body.Count == 0 ? 0 : Body.CountBy(row => row.Width).MaxBy(group => group.Value).Key;

        HasRowNames = FirstColumnHoldsNames(header, width);
        bool hasCorner = HasRowNames && header?.Length >= Body.Max(row => (int?)row.Width);
        ColumnNames = hasCorner ? header![1..] : header;
        int skipped = HasRowNames ? 1 : 0;
        Columns = ColumnNames?.Length ?? width - skipped;
        // One long row above many short ones is no matrix, and must not be filled out to one.
        bool fitsText = (long)Body.Count * Columns <= table.Lines.Sum(line => line.Text.Length + 1L);
        double?[] ValuesOf(Row row) => [.. Enumerable.Range(skipped, Columns).Select(column => Value(row[column]))];
        values = fitsText ? [.. Body.Select(ValuesOf)] : [];
        HasMatrixShape = Body.Count > 0 && Columns > 1 && Columns + skipped > 2
            && (ColumnNames is not null || 2 * Body.Count(row => row.Width == width) > Body.Count)
            && Cells.Count(value => value is not null) >= 0.9 * Body.Count * Columns;
    }

    /// <summary>The number of empty columns on the left.</summary>
    public int Margin { get; }

    public List<Row> Titles { get; }

    public List<Row> Body { get; }

    public string[]? ColumnNames { get; }

    public bool HasRowNames { get; }

    /// <summary>The number of values in a row.</summary>
    public int Columns { get; }

    /// <summary>Whether the table has marks that an edge list does not have by chance.</summary>
    public bool IsCertain
    {
        get
        {
            if (!HasMatrixShape || Body.Count < 2)
                return false;
            bool isNamed = HasRowNames && ColumnNames is not null;
            bool hasWordsForRows = HasRowNames && !firstCells.All(CellText.IsNumber);
            if (isNamed && hasWordsForRows && firstCells.Intersect(ColumnNames!).Count() > Math.Min(Columns, 4) / 2)
                return true;
            if (headerNamesEnds)
                return false;
            // Three weighted edges, such as "1 2 3", "2 3 4" and "3 4 5", can be symmetric.
            if (IsSquare && IsSymmetric && (Columns > 3 || IsBinary || HasZeroDiagonal))
                return true;
            if (MayBeIncidence)
                return false;
            if (IsSquare && Columns > 2 && (IsBinary || (HasZeroDiagonal && Columns > 3)))
                return true;
            return isNamed && (hasWordsForRows ? IsBinary || IsSparse : IsBinary && Body.Count > 2);
        }
    }

    /// <summary>Whether the first columns look like values rather than vertices.</summary>
    public bool IsLikely
    {
        get
        {
            if (!HasMatrixShape)
                return false;
            int endColumns = HasRowNames ? 1 : 2;
            var ends = values.SelectMany(row => row.Take(endColumns)).ToList();
            bool hasFractions = 10 * ends.Count(value => value % 1 is > 0 or < 0) > ends.Count;
            bool isWide = Columns > 2 + MostAttributes && (ColumnNames is null || HasRowNames);
            return hasFractions || isWide || IsSparse || (IsBinary && Body.Count * Columns > 6);
        }
    }

    private bool HasMatrixShape { get; }

    private IEnumerable<double?> Cells => values.SelectMany(row => row);

    /// <summary>Whether the matrix is square, as far as the file's start shows.</summary>
    private bool IsSquare => table.IsComplete ? Body.Count == Columns : Body.Count <= Columns;

    private bool IsSymmetric => values.Index()
        .All(row => Enumerable.Range(0, row.Index).All(column => row.Item[column] == values[column][row.Index]));

    private bool HasZeroDiagonal => values.Index().All(row => row.Item[row.Index] == 0);

    private bool IsBinary => Cells.All(value => value is 0 or 1);

    // A star around vertex 0 has many zeros too, but not in every column.
    private bool IsSparse => Columns > 2
        && Enumerable.Range(0, 3).All(column => values.Any(row => row[column] == 0))
        && 4 * values.Sum(row => row.Take(2).Count(value => value == 0)) >= 2 * Body.Count
        && 4 * Cells.Count(value => value == 0) >= Body.Count * Columns;

    /// <summary>Whether each column, or each row, could be an edge that marks its two ends.</summary>
    private bool MayBeIncidence =>
        Enumerable.Range(0, Columns).All(column => values.Count(row => row[column] != 0) == 2)
            || values.All(row => row.Count(value => value != 0) == 2);

    private static double? Value(string cell)
    {
        double? value = AdjacencyMatrix.Value(Encoding.UTF8.GetBytes(cell));
        return value is double.NaN ? 0 : value;
    }

    private static bool IsValue(string cell) => Value(cell) is not null;

    // One faulty cell must not turn a row of values into the header.
    private static bool HoldsValues(Row row)
    {
        string[] filled = [.. row.Cells.Skip(1).Where(cell => cell != "")];
        int faulty = filled.Count(cell => !IsValue(cell));
        return row.Filled > 1 && (faulty == 0 || (faulty == 1 && filled.Length > 2));
    }

    /// <summary>The first row that is no title, and whether it names the columns.</summary>
    private (int Top, bool IsHeader) FindTop(List<Row> rows, bool? statedHeader)
    {
        int widest = rows.Where(HoldsValues).Select(row => row.Width).DefaultIfEmpty().Max();
        // Only a separator other than the space lets a row end in empty cells.
        bool IsFull(Row row) => table.Separator != ' ' || row.Width == widest;
        int first = rows.FindIndex(row => HoldsValues(row) && IsFull(row));
        if (first < 0 || first > ReadLimits.TitleLines + 1)
            return (0, statedHeader == true && rows.Count > 0);
        if (statedHeader == false)
            return (first, false);
        if (HeadsWithNumbers(rows[first], rows[(first + 1)..]))
            return (first, true);

        int above = rows.FindLastIndex(first, row => row.Line < rows[first].Line && row.Filled > 1);
        if (above >= 0)
        {
            bool hasDistinctNames = rows[first..].DistinctBy(row => row[0]).Count() == rows.Count - first;
            bool lacksCorner = rows[above].Width == widest - 1 && hasDistinctNames;
            if (lacksCorner || (rows[above].Width >= widest && IsFull(rows[above])))
                return (above, true);
        }
        return (first, statedHeader == true);
    }

    /// <summary>Whether a row of numbers names the columns.</summary>
    private bool HeadsWithNumbers(Row row, List<Row> below)
    {
        if (below.Count == 0 || row.Cells.Distinct().Count() < row.Width || row.Cells.Any(CellText.IsFraction))
            return false;
        bool hasCorner = row[0] == ""
            ? below.TrueForAll(other => other[0] != "")
            : !IsValue(row[0]) && IsValue(below[0][0]);
        bool mirrorsFirstColumn = row.Cells.Skip(1).Zip(below).All(pair => pair.First == pair.Second[0]);
        if (hasCorner || (row.Width == below[0].Width - 1 && row[0] == below[0][0]))
            return true;
        bool isOneRowTooMany = table.IsComplete ? below.Count == row.Width : !mirrorsFirstColumn;
        return row.Width > 2 && CellText.IsCounter(row.Cells) && isOneRowTooMany;
    }

    private bool FirstColumnHoldsNames(string[]? header, int width)
    {
        if (2 * firstCells.Count(IsValue) < firstCells.Length || header is ["", ..] || header?.Length == width - 1)
            return true;
        if (firstCells.Length < 2 || firstCells.Distinct().Count() < firstCells.Length)
            return false;
        if (header is not null && firstCells.All(header.Skip(1).ToHashSet().Contains))
            return true;
        // Numbers that only rise are names, unless the matrix is square with them.
        bool rises = firstCells.Length > 2 && !firstCells.Any(CellText.IsFraction)
            && firstCells.Zip(firstCells.Skip(1)).All(pair => Value(pair.First) < Value(pair.Second));
        bool isOneColumnTooMany = table.IsComplete ? Body.Count == width - 1 : Body.Count < width;
        return rises && (header is null ? isOneColumnTooMany : Body.Count != width);
    }
}
