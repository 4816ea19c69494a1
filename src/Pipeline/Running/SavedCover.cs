using System.Globalization;
using System.Text;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Planning;

namespace VcRepro.Pipeline.Running;

/// <summary>The size of a cover, and who found it.</summary>
internal readonly record struct Find(int Size, string Finder)
{
    /// <summary>
    /// Finders are so worded that of equals a program comes first, then the solver, and last a built-in algorithm,
    /// whose trials would have to be run again.
    /// </summary>
    public static Comparer<Find> BestFirst { get; } = Comparer<Find>.Create(
        (a, b) => a.Size != b.Size ? a.Size.CompareTo(b.Size) : string.CompareOrdinal(a.Finder, b.Finder));

    public static Find BySolver(int size) => new(size, "our solver");

    public static Find By(AlgorithmRunner algorithm, int size) =>
        new(size, algorithm is BuiltInRunner ? $"the algorithm {algorithm.Id}" : $"a program, {algorithm.Id}");
}

/// <summary>A graph's best cover, as a PACE solution that <c>vcrepro check</c> takes with the user's file.</summary>
internal static class SavedCover
{
    private const string FoundBy = "c Found by ", Header = "s vc ";

    /// <param name="graph">The graph.</param>
    /// <param name="find">Whose cover it is.</param>
    /// <param name="cover">Of the graph that algorithms run on, which lacks the looped vertices.</param>
    /// <param name="graphSeed">The study's.</param>
    public static byte[] Write(SampleGraph graph, Find find, bool[] cover, ulong graphSeed)
    {
        var document = graph.Document?.Invoke() ?? new("", GraphFormat.Pace, Graph.FromEdges(cover.Length));
        bool[] whole = document.WithLoopedVertices(cover);

        var bytes = new MemoryStream();
        using (var text = GraphWriter.Text(bytes))
        {
            text.WriteLine($"c A vertex cover of {Escape.OneLine(graph.Facts.Name)}");
            if (graph.GeneratingCommand(graphSeed) is { } command)
                text.WriteLine($"c To get that graph: {command}");
            text.WriteLine(FoundBy + find.Finder);
            CoverFile.Write(document, whole, text, alwaysWithHeader: true);
        }
        return bytes.ToArray();
    }

    /// <summary>Shards may divide a graph's algorithms, and then each saves its own best cover.</summary>
    public static byte[] Better(byte[] one, byte[] other) =>
        Find.BestFirst.Compare(FindIn(one), FindIn(other)) <= 0 ? one : other;

    private static Find FindIn(byte[] file)
    {
        string[] lines = Encoding.UTF8.GetString(file).Split('\n');
        string After(string start) =>
            lines.First(line => line.StartsWith(start, StringComparison.Ordinal))[start.Length..];
        return new(int.Parse(After(Header).Split(' ')[1], CultureInfo.InvariantCulture), After(FoundBy));
    }
}
