using System.Text;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>A row for each vertex: its name, then its neighbours. One end of an edge may list it, or both.</summary>
internal static class AdjacencyList
{
    private static readonly byte[] Wrapping = Encoding.ASCII.GetBytes(AdjacencyListLayout.Wrapping);

    public static GraphDocument Read(Input input, TableStart table, ReadOptions options)
    {
        var layout = new AdjacencyListLayout(table, options);
        if (layout.FindFault() is { } fault)
            throw input.Error(0, $"read as an adjacency list, {fault}");
        if (layout.AreTitlesInDoubt)
            throw input.Error(layout.Titles[0].Line, $"{table.Quoted(layout.Titles[0].Cells)} may be a title, or a "
                + $"vertex and its neighbours; choose with --header or --no-header");
        var builder = new GraphBuilder(input, GraphFormat.AdjacencyList, options) { MayListBothDirections = true };
        table.NoteTitles(layout.Titles, builder);

        var names = new VertexNames(input, builder, options.MergeNames) { IsTwoSided = options.TwoSided };
        var row = new RowSplitter(layout.Separator);
        var list = layout.ListSeparator is { } separator ? new RowSplitter(separator) : row;
        var listed = new HashSet<int>();
        long firstLine = table.FirstLineOf(layout.Body);
        while (input.TryReadLine(out var line))
        {
            if (input.Line < firstLine || line.IsComment())
                continue;
            row.Read(input, line);
            if (row.Width == 0)
                continue;
            if (row[0].IsEmpty || (list != row && row.Width > 2))
                throw input.Error($"expected a vertex and then its neighbours, found {table.Quoted(row.Cells())}");
            if (!listed.Add(names.AddVertex(row[0])))
                throw input.Error($"{row[0].Quoted()} starts a second row; an adjacency list has one for each vertex");
            if (list != row)
                list.Split(row[1].Trim(Wrapping));
            list.CheckCells(input);
            if (list.IsOpen)
                throw input.Error($"a quote is never closed");
            for (int cell = list == row ? 1 : 0; cell < list.Width; cell++)
                if (!list[cell].IsEmpty)
                    names.QueueEdge(row[0], list[cell]);
        }
        names.Flush();

        if (input.Line == 0)
            throw input.Error(0, $"the file holds no graph");
        if (names.Count > listed.Count && !options.TwoSided)
            builder.Note($"only {listed.Count:N0} of the {names.Count:N0} vertices have a row of their own");
        names.NoteDoubts();
        var nameOf = names.Finish();
        // A title or a footer among words cannot be told from a vertex.
        if (names.HasWords && builder.FirstWithoutEdges() is int lone)
            builder.Note($"a row with one name, such as {nameOf(lone).Quoted()}, is a vertex without edges; "
                + $"if it is a title, delete it or pass --header");
        if (names.HasWords && options.Header is null && layout.StartsApart)
            builder.Note($"line {firstLine} is read as a vertex and its neighbours, though the next rows do not name "
                + $"them; if it is a title, delete it or pass --header");
        return builder.Build(nameOf);
    }

    public static void Write(Graph graph, TextWriter output)
    {
        output.WriteLine(TableReader.Mark(GraphFormat.AdjacencyList));
        for (int v = 0; v < graph.VertexCount; v++)
        {
            int[] row = [v, .. graph.Neighbours(v)];
            output.WriteLine(string.Join(' ', row.Select(vertex => vertex + 1)));
        }
    }
}
