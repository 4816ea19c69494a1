using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Matrix Market. A square matrix is an adjacency matrix; any other joins rows to columns, in a bipartite graph.
/// </summary>
internal sealed class MatrixMarket(Input input, GraphBuilder builder)
{
    private bool isArray, isGeneral, isSkew;
    private byte[]? commentedSize;
    private int rows, columns, firstColumn, zeros;

    public static bool HasBanner(Input input)
    {
        while (input.Line < 20 && input.TryReadLine(out var line))
            if (IsBanner(line))
                return true;
        return false;
    }

    public GraphDocument Read(bool isTwoSided)
    {
        var line = builder.ReadPastTitles(ReadComment);
        bool lacksSize = !isArray && !IsSize(line);
        bool usesComment = lacksSize && commentedSize is not null;
        var size = usesComment ? commentedSize : line;
        long rowCount = input.Whole(size.NextWord(), "the number of rows");
        long columnCount = input.Whole(size.NextWord(), "the number of columns");
        if (lacksSize && !usesComment && rowCount != columnCount && !isGeneral)
            throw input.Error($"'ROWS COLUMNS ENTRIES' is missing; --format edge-list reads the entries alone");
        if (isTwoSided && !isGeneral)
            throw input.Error($"--two-sided needs a general matrix, but this one is stored as symmetric");

        bool hasOneSide = rowCount == columnCount && !isTwoSided;
        builder.SetVertexCount(hasOneSide ? rowCount : rowCount + columnCount);
        builder.HasDirections = hasOneSide && isGeneral;
        rows = (int)rowCount;
        columns = (int)columnCount;
        firstColumn = hasOneSide ? 0 : rows;
        if (isArray)
            ReadArray(isTriangle: hasOneSide && !isGeneral);
        else
            ReadEntries(input.Whole(size.NextWord(), "the number of entries"), first: usesComment ? line : []);

        if (hasOneSide)
            return builder.Build();
        builder.Note($"the matrix has two sides, so its rows r1 to r{rows} and its columns c1 to c{columns} are "
            + $"the vertices");
        return builder.Build(v => v < rowCount ? $"r{v + 1}" : $"c{v - rowCount + 1}");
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

    private static bool IsSize(ReadOnlySpan<byte> line) =>
        line.NextWord().IsWhole(out _) && line.NextWord().IsWhole(out _) && line.NextWord().IsWhole(out _);

    private void ReadComment(ReadOnlySpan<byte> comment)
    {
        // People comment the size out, so that other programs take the file for an edge list.
        if (IsSize(comment.TrimStart("%#"u8)))
            commentedSize = comment.TrimStart("%#"u8).ToArray();
        if (!IsBanner(comment))
            return;
        while (!comment.IsEmpty)
        {
            var word = comment.NextWord();
            isArray |= word.Is("array");
            isGeneral |= word.Is("general");
            isSkew |= word.Begins("skew");
        }
    }

    private void ReadEntries(long count, ReadOnlySpan<byte> first)
    {
        int promised = builder.CheckEdgeCount(count);
        if (!first.IsEmpty)
        {
            builder.Note($"took the size of the matrix from a comment");
            ReadEntry(first);
        }
        while (input.TryReadContent("%#"u8, out var line))
            ReadEntry(line);
        builder.CheckPromise(promised);
        if (zeros > 0)
            builder.Note($"entries stored with the value 0 count as edges; there are {zeros:N0}");
    }

    private void ReadEntry(ReadOnlySpan<byte> line)
    {
        int row = builder.Vertex(line.NextWord(), rows);
        int column = builder.Vertex(line.NextWord(), columns);
        builder.Add(row, firstColumn + column);
        builder.HasEdgeWeights |= !line.IsEmpty;
        if (!line.IsEmpty && IsZero(line))
            zeros++;
    }

    // Values run down the columns. A symmetric matrix gives its lower triangle, and a skew one omits the diagonal too.
    private void ReadArray(bool isTriangle)
    {
        builder.Note($"each value other than 0 is an edge");
        int belowDiagonal = isSkew ? 1 : 0;
        for (int column = 0; column < columns; column++)
            for (int row = isTriangle ? column + belowDiagonal : 0; row < rows; row++)
            {
                if (!input.TryReadContent("%#"u8, out var line))
                    throw builder.CutShort(columns, column, "columns");
                if (!IsZero(line))
                    builder.Add(row, firstColumn + column);
            }
        if (input.TryReadContent("%#"u8, out var extra))
            throw input.Unexpected(extra, "the end of the matrix");
    }

    /// <summary>Whether a value, of one part or two, is zero.</summary>
    private bool IsZero(ReadOnlySpan<byte> parts)
    {
        bool isZero = true;
        while (!parts.IsEmpty)
        {
            var part = parts.NextWord();
            if (!part.IsReal(out double value))
                throw input.Unexpected(part, "a number");
            isZero &= value == 0;
        }
        return isZero;
    }
}
