using System.Text;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Pajek networks, and the networks in a Pajek project. Each section starts with a line such as <c>*Edges</c>.
/// </summary>
internal sealed class Pajek(Input input, ReadOptions options)
{
    private readonly Dictionary<int, string> labels = [];
    private GraphBuilder builder = new(input, GraphFormat.Pajek, options);
    private Section section = Section.Title;
    private bool hasVertices, hasEdgeSection;
    private int firstMode; // In a two-mode network, how many vertices are of the first kind.
    private long cell; // The next cell of a matrix, which may wrap over lines.

    private enum Section { Title, Vertices, Pairs, Lists, Matrix, NotANetwork }

    private int MatrixRows => firstMode > 0 ? firstMode : builder.VertexCount;

    private int MatrixColumns => builder.VertexCount - firstMode;

    public IEnumerable<GraphDocument> Read()
    {
        while (ReadNetwork() is { } document)
            yield return document;
    }

    public static void Write(Graph graph, TextWriter output)
    {
        output.WriteLine($"*Vertices {graph.VertexCount}");
        for (int v = 1; v <= graph.VertexCount; v++)
            output.WriteLine($"{v} \"{v}\"");
        output.WriteLine("*Edges");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"{u + 1} {v + 1}");
    }

    private GraphDocument? ReadNetwork()
    {
        while (input.TryReadContent("%#"u8, out var line))
            if (line[0] != '*')
                ReadData(line);
            else if (StartSection(line[1..]) is { } finished)
                return finished;
        EndSection();
        return Finish();
    }

    /// <summary>Returns the network before this section, if the section starts another.</summary>
    private GraphDocument? StartSection(ReadOnlySpan<byte> line)
    {
        EndSection();
        var keyword = line.NextWord();
        if (keyword.Is("network"))
        {
            section = Section.Title;
            return Finish();
        }
        if (keyword.Is("vertices"))
            return section == Section.NotANetwork ? null : StartVertices(line);

        section = Encoding.UTF8.GetString(keyword).ToLowerInvariant() switch
        {
            "edges" or "arcs" => Section.Pairs,
            "edgeslist" or "arcslist" => Section.Lists,
            "matrix" => Section.Matrix,
            "partition" or "vector" or "permutation" or "cluster" or "hierarchy" => Section.NotANetwork,
            _ => throw input.Unexpected(keyword, "Vertices, Edges, Arcs, Edgeslist, Arcslist or Matrix after '*'"),
        };
        if (section != Section.NotANetwork && !hasVertices)
            throw input.Error($"edges come before '*Vertices'");
        builder.HasDirections |= keyword.Begins("arcs") && input.Peek(1) is not ([] or [(byte)'*']);
        builder.HasVertexWeights |= hasVertices && keyword.Is("vector"); // A number for each vertex.
        hasEdgeSection |= section != Section.NotANetwork;
        cell = 0;
        return null;
    }

    private GraphDocument? StartVertices(ReadOnlySpan<byte> counts)
    {
        var finished = Finish();
        builder.SetVertexCount(input.Whole(counts.NextWord(), "the number of vertices"));
        firstMode = counts.NextWord().IsWhole(out long first) && first < builder.VertexCount ? (int)first : 0;
        section = Section.Vertices;
        hasVertices = true;
        return finished;
    }

    private void EndSection()
    {
        if (section == Section.Matrix && cell < (long)MatrixRows * MatrixColumns)
            throw builder.CutShort(MatrixRows, cell / MatrixColumns, "rows");
    }

    private void ReadData(ReadOnlySpan<byte> line)
    {
        // In a network of several relations, an edge may start with the number of its own, as in "2: 1 3".
        var afterRelation = line;
        if (section is Section.Pairs or Section.Lists && afterRelation.NextWord().EndsWith((byte)':'))
            line = afterRelation;
        switch (section)
        {
            case Section.Title:
                builder.SkipTitle(input.Line, line);
                break;
            case Section.Vertices:
                int vertex = builder.Vertex(line.NextWord());
                if (!labels.TryAdd(vertex, input.Text(Label(line.Trimmed()))))
                    throw input.Error($"vertex {vertex + 1} is listed twice");
                break;
            case Section.Pairs:
                int u = builder.Vertex(line.NextWord());
                int v = builder.Vertex(line.NextWord());
                builder.Add(u, v);
                builder.HasEdgeWeights |= line.NextWord().IsReal(out double weight) && weight != 1;
                break;
            case Section.Lists:
                int from = builder.Vertex(line.NextWord());
                while (!line.IsEmpty)
                    builder.Add(from, builder.Vertex(line.NextWord().TrimStart((byte)'-')));
                break;
            case Section.Matrix:
                while (!line.IsEmpty)
                    ReadCell(line.NextWord());
                break;
        }
    }

    private void ReadCell(ReadOnlySpan<byte> word)
    {
        if (cell >= (long)MatrixRows * MatrixColumns)
            throw input.Unexpected(word, "the end of the matrix");
        if (!word.IsReal(out double value))
            throw input.Unexpected(word, "a number");
        builder.HasEdgeWeights |= value is not (0 or 1);
        if (value != 0)
            builder.Add((int)(cell / MatrixColumns), firstMode + (int)(cell % MatrixColumns));
        cell++;
    }

    private static ReadOnlySpan<byte> Label(ReadOnlySpan<byte> rest) =>
        rest is [(byte)'"', .. var quoted] && quoted.IndexOf((byte)'"') is >= 0 and int end
            ? quoted[..end]
            : rest.NextWord();

    private GraphDocument? Finish()
    {
        if (!hasVertices)
            return null;
        if (!hasEdgeSection)
            throw input.Error($"no '*Edges' or '*Arcs' follows the vertices: the file looks cut short");
        bool isNumbered = labels.All(label => label.Value == "" || label.Value == $"{label.Key + 1}");
        var document = builder.Build(isNumbered ? null : builder.NamesFrom(labels));
        builder = new(input, GraphFormat.Pajek, options);
        hasVertices = false;
        hasEdgeSection = false;
        labels.Clear();
        return document;
    }
}
