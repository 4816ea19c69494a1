using System.Text;
using System.Text.RegularExpressions;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// A table in which each value other than 0 joins its row to its column. The rows and the columns are either the same
/// vertices or the two sides of a bipartite graph.
/// </summary>
internal sealed partial class AdjacencyMatrix(Input input, TableStart table, ReadOptions options)
{
    private readonly GraphBuilder builder = new(input, GraphFormat.AdjacencyMatrix, options);
    private readonly MatrixLayout layout = new(table, options);
    private readonly List<(int Row, int Column)> entries = []; // Those other than 0, in ascending order.
    private readonly List<string> rowNames = [];
    private int rows;
    private bool hasMissingValues;

    private int Columns => layout.Columns;

    private string[] ColumnNames => layout.ColumnNames ?? [];

    public GraphDocument Read()
    {
        table.NoteTitles(layout.Titles, builder);
        var row = new RowSplitter(table.Separator);
        long firstLine = table.FirstLineOf(layout.Body);
        while (input.TryReadLine(out var line))
        {
            if (input.Line < firstLine || line.IsComment())
                continue;
            int separators = table.Separator == ' ' ? 0 : line.Count((byte)table.Separator);
            row.Read(input, line);
            if (row.Width > 0)
                AddRow(row, cells: Math.Max(row.Width, separators + 1));
        }
        CheckNames(rowNames, "row");
        CheckNames(ColumnNames, "column");
        if (hasMissingValues)
            builder.Note($"cells that hold NA, NaN, Inf or a dash are read as no edge");
        CheckForSums();
        return options.TwoSided ? BuildTwoSides() : Build();
    }

    public static void Write(Graph graph, TextWriter output, char separator)
    {
        output.WriteLine(TableReader.Mark(GraphFormat.AdjacencyMatrix));
        var row = new char[graph.VertexCount];
        for (int v = 0; v < graph.VertexCount; v++)
        {
            Array.Fill(row, '0');
            foreach (int neighbour in graph.Neighbours(v))
                row[neighbour] = '1';
            output.WriteLine(string.Join(separator, row));
        }
    }

    /// <summary>A cell's number, NaN if it says that there is none, or null if it is not a value.</summary>
    public static double? Value(ReadOnlySpan<byte> cell)
    {
        if (cell is [] or [(byte)'0'] || cell.Is("false"))
            return 0;
        if (cell.Is("true"))
            return 1;
        if (cell.IsReal(out double value))
            return double.IsFinite(value) ? value : double.NaN;
        if (cell.Is("NA") || cell.Is("N/A") || cell.Is("Inf") || cell.Is("-"))
            return double.NaN;
        return cell.Contains((byte)',') && CellText.TryParse(Encoding.UTF8.GetString(cell), out value) ? value : null;
    }

    private void AddRow(RowSplitter row, int cells)
    {
        int start = layout.Margin + (layout.HasRowNames ? 1 : 0);
        int found = Math.Max(row.Width - start, 0);
        if (found > Columns || cells < start + Columns)
            throw input.Error($"this row of the matrix has {found:N0} values, not {Columns:N0}");
        if (layout.HasRowNames)
            rowNames.Add(input.Text(row[layout.Margin]));
        for (int column = 0; column < Columns; column++)
        {
            double value = Value(row[start + column]) ?? throw input.Unexpected(row[start + column], "a number");
            hasMissingValues |= double.IsNaN(value);
            if (value is 0 or double.NaN)
                continue;
            builder.HasEdgeWeights |= value != 1;
            entries.Add((rows, column));
        }
        builder.CheckEdgeCount(entries.Count);
        rows++;
    }

    private void CheckNames(IReadOnlyList<string> names, string kind)
    {
        var seen = new HashSet<string>();
        foreach (string name in names)
        {
            if (name == "")
                throw input.Error(0, $"{kind} {seen.Count + 1} of the matrix has no name");
            if (!seen.Add(name))
                throw input.Error(0, $"two {kind}s of the matrix are called {name.Quoted()}");
        }
    }

    private void CheckForSums()
    {
        string?[] lastNames = [rowNames.LastOrDefault(), ColumnNames.LastOrDefault()];
        if (Array.Find(lastNames, IsTotal) is not { } total)
            return;
        if (options.Format is null)
            throw input.Error(0, $"if {total.Quoted()} holds sums, delete it; "
                + $"if it is a vertex, pass --format adjacency-matrix");
        builder.Note($"{total.Quoted()} is read as a vertex; if it holds sums, delete it");
    }

    /// <summary>Decides whether the rows and the columns are the same vertices.</summary>
    private GraphDocument Build()
    {
        bool isNamedTwice = rowNames.Count > 0 && ColumnNames.Length > 0;
        bool isSymmetric = IsSymmetric();
        // "A" and "a" often name two sides, but not in a symmetric matrix.
        var comparer = isSymmetric ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        int agreeing = rowNames.Zip(ColumnNames).Count(pair => comparer.Equals(Stem(pair.First), Stem(pair.Second)));
        bool namesAgree = agreeing == rows;
        if (rows == Columns && (!isNamedTwice || namesAgree))
            return BuildOneSide(rowNames.Count > 0 ? rowNames : ColumnNames);

        bool startsLikeSquare = rows < Columns && (isNamedTwice ? namesAgree : rows > 2 && isSymmetric);
        if (startsLikeSquare || (!isNamedTwice && options.Format is null))
            throw input.Error(0, $"the matrix has {rows:N0} rows and {Columns:N0} columns, so it looks cut short; "
                + $"if its rows and its columns are different things, pass --two-sided");

        bool countsRows = CellText.IsCounter(rowNames);
        bool countsColumns = CellText.IsCounter(Array.ConvertAll(ColumnNames, Stem));
        int shared = rowNames.Intersect(ColumnNames).Count();
        bool hasZeroDiagonal = !entries.Exists(entry => entry.Row == entry.Column);
        bool looksOneSided = rows == Columns && rows > 2 && isSymmetric && (hasZeroDiagonal || agreeing > 0);
        if (!looksOneSided || shared == rows)
            return shared > 0 && !(countsRows && countsColumns) ? BuildByName() : BuildTwoSides();
        if (countsRows || countsColumns)
            return BuildOneSide(countsColumns ? rowNames : ColumnNames);
        throw input.Error(0, $"the matrix is symmetric, but row {rowNames.Except(ColumnNames).First().Quoted()} has no "
            + $"column of that name; give them one name, or pass --two-sided if rows and columns are different things");
    }

    private GraphDocument BuildOneSide(IReadOnlyList<string> names)
    {
        builder.SetVertexCount(rows);
        foreach (var (row, column) in entries)
            if (row <= column || !HasEntry(column, row))
                builder.Add(row, column);
        if (!IsSymmetric())
            builder.Note($"the matrix is not symmetric, so directions are ignored; if its rows and its columns are "
                + $"different things, pass --two-sided");
        return builder.Build(names.Count == 0 ? null : vertex => names[vertex]);
    }

    private GraphDocument BuildByName()
    {
        string[] names = [.. rowNames.Union(ColumnNames)];
        var vertices = names.Index().ToDictionary(name => name.Item, name => name.Index);
        builder.SetVertexCount(names.Length);
        foreach (var (row, column) in entries)
            builder.Add(row, vertices[ColumnNames[column]]);
        builder.Note($"a row and a column with the same name are one vertex (--two-sided keeps them apart)");
        return builder.Build(vertex => names[vertex]);
    }

    private GraphDocument BuildTwoSides()
    {
        builder.SetVertexCount((long)rows + Columns);
        foreach (var (row, column) in entries)
            builder.Add(row, rows + column);
        string[] names = [.. rowNames, .. ColumnNames];
        if (names.Distinct().Count() < builder.VertexCount)
            names = [.. Prefixed("r", rowNames, rows), .. Prefixed("c", ColumnNames, Columns)];
        builder.Note($"the {rows:N0} rows and the {Columns:N0} columns of the matrix are different vertices");
        return builder.Build(vertex => names[vertex]);
    }

    private static IEnumerable<string> Prefixed(string prefix, IReadOnlyList<string> names, int count) =>
        Enumerable.Range(0, count).Select(index => names.Count > 0 ? prefix + names[index] : $"{prefix}{index + 1}");

    private bool HasEntry(int row, int column) => entries.BinarySearch((row, column)) >= 0;

    /// <summary>Whether each entry has its mirror image, if the row for that was read.</summary>
    private bool IsSymmetric() =>
        entries.TrueForAll(entry => entry.Column >= rows || HasEntry(entry.Column, entry.Row));

    private static bool IsTotal(string? name) => name?.ToUpperInvariant() is "TOTAL" or "GRAND TOTAL" or "SUM" or "ALL";

    private static string Stem(string name) => ChangedByR().Replace(UnicodeForms.Normalize(name), "");

    // R heads the column of "Ann Lee" with "Ann.Lee", and that of 7 with "X7" or "V7".
    [GeneratedRegex(@"^[XV](?=[0-9])|[^\p{L}\p{N}]")]
    private static partial Regex ChangedByR();
}
