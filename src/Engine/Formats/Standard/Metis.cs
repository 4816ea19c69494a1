using System.Buffers;
using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>
/// METIS: a header <c>n m [fmt [ncon]]</c>, then line i lists the neighbours of vertex i. The three digits of fmt tell
/// whether a line starts with a size, whether ncon weights come next, and whether a weight follows each neighbour.
/// </summary>
internal sealed class Metis
{
    private const int EnoughCases = 10; // So many do not come about by chance.

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.-");

    private readonly Input input;
    private readonly GraphBuilder builder;
    private readonly int promised;
    private readonly long leadingNumbers;

    // The neighbours of v are neighbours[starts[v]..starts[v + 1]], sorted.
    private readonly List<int> starts = [0], neighbours = [];

    private Metis(Input input, GraphBuilder builder)
    {
        this.input = input;
        this.builder = builder;
        var line = builder.ReadPastTitles();
        builder.SetVertexCount(input.Whole(line.NextWord(), "the number of vertices"));
        promised = builder.CheckEdgeCount(input.Whole(line.NextWord(), "the number of edges"));
        long fmt = line.IsEmpty ? 0 : input.Whole(line.NextWord(), "fmt");
        long ncon = line.IsEmpty ? 1 : input.Whole(line.NextWord(), "ncon");
        if (!IsFmt(fmt) || !line.IsEmpty)
            throw input.Error($"a METIS header is 'VERTICES EDGES [FMT [NCON]]', "
                + $"where FMT is at most three digits 0 or 1");
        long sizes = fmt / 100;
        long weights = fmt / 10 % 10 == 1 ? Math.Max(ncon, 1) : 0;
        leadingNumbers = sizes + weights;
        builder.HasVertexWeights = leadingNumbers > 0;
        builder.HasEdgeWeights = fmt % 10 == 1;
    }

    private int Rows => starts.Count - 1;

    // Editors drop empty lines from the end of a file, so lines may be missing if no edge is.
    private bool IsCutShort =>
        Rows < builder.VertexCount && (neighbours.Count < 2L * promised || neighbours.Exists(v => v >= Rows));

    public static GraphDocument Read(Input input, GraphBuilder builder)
    {
        var file = new Metis(input, builder);
        file.ReadRows();
        return file.Build();
    }

    /// <summary>
    /// Tells METIS from a list of numbered edges, as neither has a mark. A faulty METIS file must count as METIS, or it
    /// would be read as some other graph.
    /// </summary>
    /// <param name="start">The start of the file.</param>
    /// <param name="needsProof">Whether rows of changing width are no evidence, as another format is expected.</param>
    public static bool Recognise(FileStart start, bool needsProof)
    {
        var rows = start.Lines
            .Select(line => line.Text.TrimEnd('\u001A').Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .SkipWhile(row => row.Length == 0 || !char.IsAsciiDigit(row[0][0])).ToArray();
        if (rows is not [var header, ..] || !IsHeader(header) || !long.TryParse(header[0], out long n))
            return false;
        bool areNumbers = rows.SelectMany(row => row).All(word => !word.AsSpan().ContainsAnyExcept(NumberCharacters));
        if (!areNumbers || rows.Length - 1 > n)
            return false;

        var input = start.Open();
        bool isNamedSo = FormatNames.FromExtension(input.Name) == GraphFormat.Metis;
        bool isTable = rows.All(row => row.Length == header.Length);
        if (!needsProof && !isTable && !rows.All(row => row.Length is 2 or 3))
            return true;
        if (isNamedSo && (rows.Length > 1 || n > ReadLimits.Vertices))
            return true;

        Metis file;
        try
        {
            file = new(input, new(input, GraphFormat.Metis, new()));
            file.ReadRows();
        }
        catch (InputException)
        {
            return false;
        }
        if (file.neighbours.Count == 0)
            return isNamedSo || (file.promised == 0 && file.Rows == n && (n > 1 || header.Length > 2));
        if (file.FindOneWayEdge(among: file.Rows) is not null)
            return false;
        if (!start.IsWholeFile || file.IsCutShort || file.neighbours.Count != 2L * file.promised)
        {
            // An edge list does not mirror itself so often by chance, nor have just the degree that the header implies.
            int mirrored = file.neighbours.Count(v => v < file.Rows);
            bool hasPromisedDegree = file.neighbours.Count * n == 2L * file.promised * file.Rows;
            return mirrored >= EnoughCases || (file.Rows > EnoughCases && hasPromisedDegree);
        }
        if (!isTable || n >= EnoughCases)
            return true;
        if (FormatNames.FromExtension(input.Name) == GraphFormat.EdgeList)
            return false;
        throw input.Error(0,
            $"this is valid both as METIS and as an edge list; choose with --format metis or --format edge-list");
    }

    public static void Write(Graph graph, TextWriter output)
    {
        // With fmt, the lines of a cycle are narrower than the header and cannot pass for an edge list.
        output.WriteLine($"{graph.VertexCount} {graph.EdgeCount}{(graph.MaxDegree is 0 or 2 ? " 0" : "")}");
        for (int v = 0; v < graph.VertexCount; v++)
            output.WriteLine(string.Join(' ', graph.Neighbours(v).ToArray().Select(neighbour => neighbour + 1)));
    }

    private static bool IsHeader(string[] words) =>
        words.Length is >= 2 and <= 4 && words.All(word => word.All(char.IsAsciiDigit))
            && (words.Length == 2 || (long.TryParse(words[2], out long fmt) && IsFmt(fmt)));

    private static bool IsFmt(long fmt) => fmt is 0 or 1 or 10 or 11 or 100 or 101 or 110 or 111;

    private Span<int> Row(int vertex) => CollectionsMarshal.AsSpan(neighbours)[starts[vertex]..starts[vertex + 1]];

    private void ReadRows()
    {
        while (input.TryReadLine(out var line))
        {
            line = line.Trimmed();
            if (line is [(byte)'%' or (byte)'#', ..]
                || (line.IsEmpty && (Rows == builder.VertexCount || leadingNumbers > 0)))
                continue;
            if (Rows == builder.VertexCount)
                throw input.Error($"there are more lines than the header's {Rows:N0} vertices; "
                    + $"in METIS an empty line is a vertex too");
            for (long i = 0; i < leadingNumbers; i++)
                SkipWeight(line.NextWord());
            while (!line.IsEmpty)
            {
                neighbours.Add(builder.Vertex(line.NextWord()));
                if (builder.HasEdgeWeights)
                    SkipWeight(line.NextWord());
            }
            builder.CheckEdgeCount(neighbours.Count / 2);
            starts.Add(neighbours.Count);
            Row(Rows - 1).Sort();
        }
    }

    private void SkipWeight(ReadOnlySpan<byte> word)
    {
        if (!word.IsReal(out _))
            throw input.Unexpected(word, "a weight");
    }

    /// <summary>An edge that only one of its ends lists, if both are among the first vertices.</summary>
    private Edge? FindOneWayEdge(int among)
    {
        for (int u = 0; u < among; u++)
            foreach (int v in Row(u))
                if (v < among && Row(v).BinarySearch(u) < 0)
                    return new(u, v);
        return null;
    }

    private GraphDocument Build()
    {
        if (IsCutShort)
            throw builder.CutShort(builder.VertexCount, Rows, "vertices");
        if (FindOneWayEdge(among: Rows) is var (from, to))
            throw input.Error(
                0, $"read as METIS, vertex {from + 1} lists {to + 1} but {to + 1} does not list {from + 1}");
        for (int u = 0; u < Rows; u++)
            foreach (int v in Row(u))
                if (u <= v)
                    builder.Add(u, v);
        builder.CheckPromise(promised == neighbours.Count ? builder.Listed : promised);
        return builder.Build();
    }
}
