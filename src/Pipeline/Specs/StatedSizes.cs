using System.Diagnostics;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Specs;

/// <summary>What one row of an <c>optima</c> file says of a graph.</summary>
/// <param name="Size">The size of a cover.</param>
/// <param name="IsOptimum">Whether no cover is smaller. Otherwise it is only the best known.</param>
/// <param name="Source">Who says so, if the row tells.</param>
/// <param name="File">The file of the row.</param>
/// <param name="Line">Its line.</param>
internal sealed record StatedSize(int Size, bool IsOptimum, string? Source, string File, int Line)
{
    public string Kind => IsOptimum ? "optimum" : "best known size";

    /// <summary>Without the folder, which differs between a run and the merge of its shards.</summary>
    public string Place => $"{Path.GetFileName(File)}:{Line}";

    public InputException Fault(string cause) => new(File, Line, cause);
}

/// <summary>An <c>optima</c> file: a CSV of graphs with their optima or best known sizes.</summary>
internal sealed class StatedSizes
{
    private const string Graph = "graph", Optimum = "optimum", BestKnown = "best_known", Source = "source";

    private readonly Dictionary<string, StatedSize> byGraph = [];

    public StatedSizes(SpecFile file)
    {
        var table = new WrittenTable(file);
        var (line, _, header) = Csv.FindHeader(table.Text, Graph);
        string[] sizes = [.. header.Where(heading => ColumnOf(heading) is Optimum or BestKnown)];
        if (sizes is [])
            throw new InputException(file.Name, line, $"the header must name {Graph}, and {Optimum} or {BestKnown}");
        string[] headings = [Graph, .. sizes, .. header.Where(heading => heading is Source)];
        string[] columns = [.. headings.Select(ColumnOf)];
        if (columns.Distinct().Count() < columns.Length)
            throw new InputException(file.Name, line, "the header names a column twice");
        foreach (var row in table.Rows(headings, sizes))
            Add(row with { Columns = columns });
    }

    /// <summary>
    /// The row for a graph such as <c>big/g.clq.gz</c> or <c>many.g6#3</c>. A row may leave out folders and
    /// extensions, and the one that leaves out least is taken.
    /// </summary>
    public StatedSize? Find(string graph)
    {
        string place = GraphNames.PlaceInFile().Match(graph).Value;
        string[] path = graph[..^place.Length].Split('/', '\\');
        for (int start = 0; start < path.Length; start++)
        {
            string folders = string.Concat(path[start..^1].Select(folder => $"{folder}/"));
            foreach (string name in GraphNames.Forms(path[^1]))
                if (byGraph.TryGetValue($"{folders}{name}{place}", out var row))
                    return row;
        }
        return null;
    }

    private void Add(CsvRow row)
    {
        int? optimum = SizeIn(row, Optimum);
        int? bestKnown = SizeIn(row, BestKnown);
        int size = optimum ?? bestKnown ?? throw new UnreachableException("A row without a value is skipped.");
        string? source = row.Columns.Contains(Source) ? row.Optional(Source) : null;
        var stated = new StatedSize(size, IsOptimum: optimum is not null, source, row.File, row.Line);
        string graph = row[Graph].Trim().Replace('\\', '/');
        if (graph is "")
            throw stated.Fault("this row names no graph");
        if (bestKnown < optimum)
            throw stated.Fault($"{BestKnown}, {bestKnown}, is smaller than {Optimum}, {optimum}");
        if (!byGraph.TryAdd(graph, stated))
            throw stated.Fault($"'{graph}' already has a row, on line {byGraph[graph].Line}");
    }

    private static int? SizeIn(CsvRow row, string column)
    {
        string text = row.Columns.Contains(column) ? row[column].Trim() : "";
        if (WrittenTable.IsBlank(text))
            return null;
        return WrittenNumber.Whole(text, row.HasDecimalCommas) is >= 0 and <= int.MaxValue and var size
            ? (int)size
            : throw new InputException(row.File, row.Line,
                $"{column} must be a number of vertices, such as 1250, not '{text}'");
    }

    private static string ColumnOf(string heading) => heading.Replace(' ', '_').Replace('-', '_');
}
