using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Matrix Market. A square matrix is an adjacency matrix; any other joins rows to columns, in a bipartite graph.
/// </summary>
internal static class MatrixMarket
{
    public static bool HasBanner(Input input)
    {
        while (input.Line < 20 && input.TryReadLine(out var line))
            if (IsBanner(line))
                return true;
        return false;
    }

    public static GraphDocument Read(Input input, GraphBuilder builder)
    {
        bool isArray = false, isGeneral = false, isSkew = false;
        var line = builder.ReadPastTitles(comment =>
        {
            if (!IsBanner(comment))
                return;
            for (var word = comment.NextWord(); !word.IsEmpty; word = comment.NextWord())
            {
                isArray |= word.Is("array");
                isGeneral |= word.Is("general");
                isSkew |= word.Begins("skew");
            }
        });
        long rows = input.Whole(line.NextWord(), "the number of rows");
        long columns = input.Whole(line.NextWord(), "the number of columns");
        bool isSquare = rows == columns;
        builder.SetVertexCount(isSquare ? rows : rows + columns);
        builder.HasDirections = isSquare && isGeneral;
        var shape = new Shape((int)rows, (int)columns, FirstColumn: isSquare ? 0 : (int)rows);

        if (isArray)
            ReadArray(input, builder, shape, isTriangle: isSquare && !isGeneral, isSkew);
        else
            ReadEntries(input, builder, shape,
                builder.CheckEdgeCount(input.Whole(line.NextWord(), "the number of entries")));
        if (isSquare)
            return builder.Build();
        builder.Note($"the matrix is not square, so its rows r1 to r{rows} and its columns c1 to c{columns} are "
            + $"the vertices");
        return builder.Build(v => v < rows ? $"r{v + 1}" : $"c{v - rows + 1}");
    }

    public static void Write(Graph graph, TextWriter output)
    {
        output.WriteLine("%%MatrixMarket matrix coordinate pattern symmetric");
        output.WriteLine($"{graph.VertexCount} {graph.VertexCount} {graph.EdgeCount}");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"{v + 1} {u + 1}");
    }

    // Network Repository writes a single percent sign.
    private static bool IsBanner(ReadOnlySpan<byte> line) =>
        line.Trimmed().StartsWith((byte)'%') && line.TrimStart("% \t"u8).Begins("MatrixMarket");

    private static void ReadEntries(Input input, GraphBuilder builder, Shape shape, int promised)
    {
        int zeros = 0;
        while (input.TryReadContent("%#"u8, out var line))
        {
            builder.Add(builder.Vertex(line.NextWord(), shape.Rows),
                shape.FirstColumn + builder.Vertex(line.NextWord(), shape.Columns));
            builder.HasEdgeWeights |= !line.IsEmpty;
            zeros += !line.IsEmpty && IsZero(input, line) ? 1 : 0;
        }
        builder.CheckPromise(promised);
        if (zeros > 0)
            builder.Note($"entries stored with the value 0 count as edges; there are {zeros:N0}");
    }

    // Values run down the columns. A symmetric matrix gives its lower triangle, and a skew one omits the diagonal too.
    private static void ReadArray(Input input, GraphBuilder builder, Shape shape, bool isTriangle, bool isSkew)
    {
        builder.Note($"each value other than 0 is an edge");
        int belowDiagonal = isSkew ? 1 : 0;
        for (int column = 0; column < shape.Columns; column++)
            for (int row = isTriangle ? column + belowDiagonal : 0; row < shape.Rows; row++)
            {
                if (!input.TryReadContent("%#"u8, out var line))
                    throw builder.CutShort(shape.Columns, column, "columns");
                if (!IsZero(input, line))
                    builder.Add(row, shape.FirstColumn + column);
            }
        if (input.TryReadContent("%#"u8, out var extra))
            throw input.Unexpected(extra, "the end of the matrix");
    }

    /// <summary>Whether a value, of one part or two, is zero.</summary>
    private static bool IsZero(Input input, ReadOnlySpan<byte> parts)
    {
        bool isZero = true;
        for (var part = parts.NextWord(); !part.IsEmpty; part = parts.NextWord())
            isZero &= part.IsReal(out double value) ? value == 0 : throw input.Unexpected(part, "a number");
        return isZero;
    }

    private readonly record struct Shape(int Rows, int Columns, int FirstColumn);
}
