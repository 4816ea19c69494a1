using System.Numerics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>Brendan McKay's graph6 and sparse6: a graph a line, six bits a character, from '?' to '~'.</summary>
internal static class Graph6
{
    private const byte Zero = (byte)'?', Ones = (byte)'~';

    /// <summary>Whether the line is a whole graph6 graph, or looks like a sparse6 one.</summary>
    public static bool IsGraph(ReadOnlySpan<byte> line)
    {
        if (line.StartsWith(">>"u8))
            return line.Begins(">>graph6<<") || line.Begins(">>sparse6<<");
        bool sparse = line.StartsWith((byte)':');
        line = line[(sparse ? 1 : 0)..];
        return !line.ContainsAnyExceptInRange(Zero, Ones) && TryReadOrder(ref line, out long n)
            && (sparse || line.Length == DenseLength(n));
    }

    public static IEnumerable<GraphDocument> Read(Input input, ReadOptions options)
    {
        while (input.TryReadContent("#%"u8, out var line))
        {
            if (line.Begins(">>graph6<<") || line.Begins(">>sparse6<<"))
                line = line[(line.IndexOf("<<"u8) + 2)..];
            bool isTitle = input.Line == 1 && line.Contains((byte)' ');
            if (!line.IsEmpty && !isTitle)
                yield return ReadGraph(line, input, options);
        }
    }

    public static void WriteDense(Graph graph, Stream output)
    {
        var bits = new BitWriter(output);
        WriteOrder(ref bits, graph.VertexCount);
        for (int v = 1; v < graph.VertexCount; v++)
            for (int u = 0; u < v; u++)
                bits.Write(graph.HasEdge(v, u) ? 1 : 0, 1);
        bits.Write(0, bits.Missing);
        output.WriteByte((byte)'\n');
    }

    public static void WriteSparse(Graph graph, Stream output)
    {
        output.WriteByte((byte)':');
        var bits = new BitWriter(output);
        int n = graph.VertexCount;
        int width = BitsPerVertex(n);
        int current = 0;
        WriteOrder(ref bits, n);
        for (int v = 0; v < n; v++)
            foreach (int u in graph.Neighbours(v))
            {
                if (u > v)
                    break;
                // Each number follows a bit that moves on to the next vertex. A larger number jumps to that vertex.
                if (v > current + 1)
                {
                    bits.Write(1, 1);
                    bits.Write(v, width);
                }
                bits.Write(v == current + 1 ? 1 : 0, 1);
                bits.Write(u, width);
                current = v;
            }
        // In this one case a padding of ones alone would read as a loop at the last vertex.
        if (n == 1 << width && current == n - 2 && graph.EdgeCount > 0 && bits.Missing > width)
            bits.Write(0, 1);
        bits.Write(-1, bits.Missing);
        output.WriteByte((byte)'\n');
    }

    private static GraphDocument ReadGraph(ReadOnlySpan<byte> line, Input input, ReadOptions options)
    {
        if (line[0] is (byte)'&' or (byte)';')
            throw input.Error($"digraph6 and incremental sparse6 are not supported");
        bool sparse = line[0] == ':';
        var data = line[(sparse ? 1 : 0)..];
        if (data.ContainsAnyExceptInRange(Zero, Ones) || !TryReadOrder(ref data, out long n))
            throw input.Unexpected(line, "a graph in graph6 or sparse6");

        var builder = new GraphBuilder(input, sparse ? GraphFormat.Sparse6 : GraphFormat.Graph6, options);
        builder.SetVertexCount(n);
        if (sparse)
            ReadSparse(data, builder);
        else if (data.Length == DenseLength(n))
            ReadDense(data, builder);
        else
            throw input.Error($"graph6 needs {DenseLength(n):N0} characters for the edges of {n:N0} vertices but the "
                + $"line has {data.Length:N0}{(data.Length < DenseLength(n) ? ": it looks cut short" : "")}");
        return builder.Build();
    }

    private static void ReadDense(ReadOnlySpan<byte> data, GraphBuilder builder)
    {
        int position = 0;
        for (int v = 1; v < builder.VertexCount; v++)
            for (int u = 0; u < v; u++)
            {
                if (Bits(data, position, 1) == 1)
                    builder.Add(u, v);
                position++;
            }
    }

    private static void ReadSparse(ReadOnlySpan<byte> data, GraphBuilder builder)
    {
        int width = BitsPerVertex(builder.VertexCount);
        int v = 0;
        for (int position = 0; position + width < 6 * data.Length; position += width + 1)
        {
            v += (int)Bits(data, position, 1);
            int u = (int)Bits(data, position + 1, width);
            if (v >= builder.VertexCount)
                return;
            if (u > v)
                v = u;
            else
                builder.Add(u, v);
        }
    }

    private static bool TryReadOrder(scoped ref ReadOnlySpan<byte> data, out long n)
    {
        var (marks, digits) = data switch { [Ones, Ones, ..] => (2, 6), [Ones, ..] => (1, 3), _ => (0, 1) };
        n = 0;
        if (data.Length < marks + digits)
            return false;
        n = Bits(data, 6 * marks, 6 * digits);
        data = data[(marks + digits)..];
        return true;
    }

    private static void WriteOrder(ref BitWriter bits, int n)
    {
        var (marks, digits) = n switch { <= 62 => (0, 1), <= 258_047 => (1, 3), _ => (2, 6) };
        bits.Write(-1, 6 * marks);
        bits.Write(n, 6 * digits);
    }

    /// <summary>The number of characters that hold a bit for each pair of vertices.</summary>
    private static long DenseLength(long n)
    {
        if (n > ReadLimits.Vertices)
            return long.MaxValue;
        long pairs = n * (n - 1) / 2;
        return (pairs + 5) / 6;
    }

    private static int BitsPerVertex(int n) => n <= 1 ? 0 : BitOperations.Log2((uint)n - 1) + 1;

    private static long Bits(ReadOnlySpan<byte> data, int position, int count)
    {
        long value = 0;
        for (int i = position; i < position + count; i++)
        {
            int sixBits = data[i / 6] - Zero;
            int bit = (sixBits >> (5 - i % 6)) & 1;
            value = 2 * value + bit;
        }
        return value;
    }

    private struct BitWriter(Stream output)
    {
        private int pending, filled;

        /// <summary>How many bits would complete the last character.</summary>
        public readonly int Missing => (6 - filled) % 6;

        public void Write(long value, int count)
        {
            for (int place = count - 1; place >= 0; place--)
            {
                pending = 2 * pending + (int)((value >> place) & 1);
                filled++;
                if (filled < 6)
                    continue;
                output.WriteByte((byte)(Zero + pending));
                pending = 0;
                filled = 0;
            }
        }
    }
}
