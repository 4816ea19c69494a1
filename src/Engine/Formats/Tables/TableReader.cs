namespace VcRepro.Engine.Formats;

/// <summary>Reads a table as an edge list, an adjacency matrix or an adjacency list, whichever it is.</summary>
internal static class TableReader
{
    public static GraphDocument Read(Input input, FileStart start, ReadOptions options)
    {
        if (start.StartsWithEndlessLine)
            throw input.NextLineIsTooLong();
        foreach (var (number, text) in start.Lines)
            if (text.TrimStart().StartsWith("```", StringComparison.Ordinal))
                throw input.Error(number, $"``` is Markdown, not part of a graph; remove it here and at the other end");
        var table = new TableStart(start, options.Separator);
        var format = options.Format ?? Marked(start, options);
        if (format is not (null or GraphFormat.EdgeList) && options.Columns is not null)
            throw input.Error(0, $"--columns applies to edge lists, not to {format.Value.Name()}");
        return (format ?? Recognise(table, input.Name, options)) switch
        {
            GraphFormat.AdjacencyMatrix => new AdjacencyMatrix(input, table, options).Read(),
            GraphFormat.AdjacencyList => AdjacencyList.Read(input, table, options),
            _ => new EdgeList(input, table, options).Read(demandEvidence: format is null),
        };
    }

    /// <summary>The comment that starts a written file, since a tiny table does not show what it is.</summary>
    public static string Mark(GraphFormat format) => $"# format: {format.Name()}";

    /// <summary>The format that an option or the first comment states.</summary>
    public static GraphFormat? Marked(FileStart start, ReadOptions options)
    {
        if (options.Columns is not null || EdgeListComments.StartsKonect(start.FirstLine))
            return GraphFormat.EdgeList;
        if (start.FirstLine == Mark(GraphFormat.AdjacencyMatrix))
            return GraphFormat.AdjacencyMatrix;
        return start.FirstLine == Mark(GraphFormat.AdjacencyList) ? GraphFormat.AdjacencyList : null;
    }

    private static GraphFormat Recognise(TableStart table, string fileName, ReadOptions options)
    {
        if (table.Rows.Exists(row => row.Width > 2) && new MatrixLayout(table, options).IsCertain)
            return GraphFormat.AdjacencyMatrix;
        if (table.Rows.Take(ReadLimits.TitleLines).Any(row => Headings.NamedEnds(row.Cells) is not null))
            return GraphFormat.EdgeList;
        var lists = new AdjacencyListLayout(table, options);
        bool isNamedSo = FormatNames.FromExtension(fileName) == GraphFormat.AdjacencyList;
        return lists.IsCertain || (isNamedSo && lists.HasOneRowForEachVertex)
            ? GraphFormat.AdjacencyList
            : GraphFormat.EdgeList;
    }
}
