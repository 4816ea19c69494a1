using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>DIMACS text and binary, and PACE, which is DIMACS text without the <c>e</c> before each edge.</summary>
internal static class Dimacs
{
    public static ReadOnlySpan<byte> CommentMarks => "cC#%"u8;

    /// <summary>Whether the file starts with a length, and then that many bytes that hold the problem line.</summary>
    public static bool IsBinary(Input input)
    {
        int digits = input.Peek(9).IndexOf((byte)'\n');
        if (digits < 0 || !input.Peek(digits).Trimmed().IsWhole(out long length) || length > ReadLimits.LineBytes)
            return false;
        var preamble = input.Peek(digits + 1 + (int)length)[digits..];
        return preamble is [_, (byte)'c' or (byte)'p', ..]
            && (preamble.IndexOf("\np edge"u8) >= 0 || preamble.IndexOf("\np col"u8) >= 0);
    }

    public static GraphDocument ReadText(Input input, GraphBuilder builder)
    {
        int promised = ReadHeader(input, builder);
        while (input.TryReadContent(CommentMarks, out var line))
        {
            var word = line.NextWord();
            if (IsVertexWeight(word))
            {
                builder.HasVertexWeights = true;
                continue;
            }
            if (word.Is("d") || word.Is("x"))
                continue; // The dimension and parameters of a geometric generator.
            builder.HasDirections |= word.Is("a");
            if (word.Is("e") || word.Is("a"))
                word = line.NextWord();
            else if (word.Is("p"))
                throw input.Error($"a second problem line: a file holds one graph");
            int u = builder.Vertex(word);
            int v = builder.Vertex(line.NextWord());
            builder.Add(u, v);

            var extra = line.NextWord();
            if (extra.IsEmpty || CommentMarks.Contains(extra[0]))
                continue;
            if (!extra.IsReal(out _))
                throw input.Unexpected(extra, "a weight or the end of the line");
            builder.HasEdgeWeights = true;
        }
        builder.CheckPromise(promised);
        return builder.Build();
    }

    public static GraphDocument ReadBinary(Input input, GraphBuilder builder)
    {
        input.TryReadLine(out var first);
        long length = input.Whole(first.Trimmed(), "the length of the preamble");
        if (length > ReadLimits.LineBytes)
            throw input.Error($"the preamble is longer than the limit of {ReadLimits.LineBytes >> 20} MiB");
        var preamble = new Input(new MemoryStream(input.Take((int)length).ToArray()), input.Name);
        int promised = ReadHeader(preamble, builder);
        while (preamble.TryReadContent(CommentMarks, out var line))
            builder.HasVertexWeights |= IsVertexWeight(line.NextWord());

        for (int u = 0; u < builder.VertexCount; u++)
        {
            var row = input.Take(u / 8 + 1);
            if (row.Length <= u / 8)
                throw builder.CutShort(builder.VertexCount, u, "rows");
            for (int v = 0; v <= u; v++)
                if ((row[v / 8] & BitOf(v)) != 0)
                    builder.Add(u, v);
        }
        if (!input.Peek(3).Trimmed().IsEmpty)
            throw input.Error(0, $"there are bytes after the last row; was the file copied as text?");
        // Every row is there, so a header that counts each edge in both directions is no sign of a cut.
        builder.CheckPromise(promised == 2 * builder.Listed ? builder.Listed : promised);
        return builder.Build();
    }

    public static void WriteText(Graph graph, TextWriter output, string kind, string edgeMark)
    {
        output.WriteLine($"p {kind} {graph.VertexCount} {graph.EdgeCount}");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"{edgeMark}{u + 1} {v + 1}");
    }

    public static void WriteBinary(Graph graph, Stream output)
    {
        string preamble = $"p edge {graph.VertexCount} {graph.EdgeCount}\n";
        output.Write(System.Text.Encoding.ASCII.GetBytes($"{preamble.Length}\n{preamble}"));
        for (int u = 0; u < graph.VertexCount; u++)
        {
            var row = new byte[u / 8 + 1];
            foreach (int v in graph.Neighbours(u))
                if (v < u)
                    row[v / 8] |= BitOf(v);
            output.Write(row);
        }
    }

    // The first vertex of each byte has the highest bit.
    private static byte BitOf(int vertex) => (byte)(0x80 >> (vertex % 8));

    private static bool IsVertexWeight(ReadOnlySpan<byte> mark) => mark.Is("n") || mark.Is("v");

    /// <summary>Reads up to the problem line, and returns the number of edges that it promises.</summary>
    private static int ReadHeader(Input input, GraphBuilder builder)
    {
        while (input.TryReadContent(CommentMarks, out var line))
        {
            var rest = line;
            var first = rest.NextWord();
            var second = rest.NextWord();
            if (first.Is("p") && !second.IsWhole(out _))
            {
                if (second.Is("cnf") || second.Is("wcnf") || second.Is("hs"))
                    throw input.Error($"{line.Quoted()} starts a formula or a hypergraph, not a graph");
                builder.SetVertexCount(input.Whole(rest.NextWord(), "the number of vertices"));
                return builder.CheckEdgeCount(input.Whole(rest.NextWord(), "the number of edges"));
            }
            if ((first.Is("p") || first.Is("e") || first.IsWhole(out _)) && second.IsWhole(out _))
                throw input.Unexpected(line, "'p edge VERTICES EDGES'");
            builder.SkipTitle(input.Line, line);
        }
        throw input.Error(0, $"there is no line 'p edge VERTICES EDGES'");
    }
}
