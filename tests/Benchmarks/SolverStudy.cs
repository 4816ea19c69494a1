using System.Diagnostics;
using System.Globalization;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>The solver on graphs whose best known covers are listed, such as those of PACE 2019.</summary>
internal static class SolverStudy
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    /// <summary>Solves the graphs one after another, and prints a row for each as it finishes.</summary>
    /// <param name="folder">The graphs, and INDEX.tsv: a header, then a file and its best known size a line.</param>
    public static void Run(string folder)
    {
        var instances = ReadIndex(Path.Combine(folder, "INDEX.tsv"));
        int proofs = 0, reached = 0;
        Console.WriteLine("| Instance | Vertices | Best known | Lower bound | Cover | Proven | Seconds |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | --- | ---: |");
        foreach (var (file, bestKnown) in instances)
        {
            var document = GraphReader.Read(Path.Combine(folder, file)).Single();
            var (graph, _) = document.WithoutLoopedVertices();
            var clock = Stopwatch.StartNew();
            using var timeout = new CancellationTokenSource(Limit);
            var solution = OptimumSolver.Solve(graph, timeout.Token);
            double seconds = clock.Elapsed.TotalSeconds;

            // A vertex with a loop is in every cover.
            int lower = solution.Bounds.Lower + document.Loops.Count;
            int upper = solution.Bounds.Upper + document.Loops.Count;
            if (!IsCoverOfStatedSize(graph, solution))
                throw new InvalidOperationException($"{file}: the answer is not a cover of size {upper}.");
            if (lower > Math.Min(upper, bestKnown))
                throw new InvalidOperationException(
                    $"{file}: wrong proof. The lower bound is {lower}, but {Math.Min(upper, bestKnown)} is reached.");

            proofs += lower == upper ? 1 : 0;
            reached += upper <= bestKnown ? 1 : 0;
            Console.WriteLine($"| {file} | {document.Graph.VertexCount} | {bestKnown} | {lower} | {upper} "
                + $"| {(lower == upper ? "yes" : "no")} | {seconds.Fixed(2)} |");
        }
        Console.WriteLine();
        Console.WriteLine($"At {Limit.TotalSeconds.Short()} s each on one thread, {proofs} of {instances.Count} are "
            + $"proven, and {reached} reach the best known size.");
    }

    private static List<(string File, int BestKnown)> ReadIndex(string path)
    {
        var instances = new List<(string, int)>();
        string[] lines = File.ReadAllLines(path);
        for (int i = 1; i < lines.Length; i++)
        {
            if (string.IsNullOrWhiteSpace(lines[i]))
                continue;
            string[] cells = lines[i].Split('\t');
            if (cells.Length != 2 || !int.TryParse(cells[1], CultureInfo.InvariantCulture, out int bestKnown))
                throw new InvalidDataException($"{path}:{i + 1}: expected a file, a tab and its best known size.");
            instances.Add((cells[0], bestKnown));
        }
        return instances;
    }

    private static bool IsCoverOfStatedSize(Graph graph, Solution solution)
    {
        var cover = new bool[graph.VertexCount];
        foreach (int vertex in solution.Cover)
            cover[vertex] = true;
        return graph.FindUncoveredEdge(cover) is null && cover.AsSpan().Count(true) == solution.Bounds.Upper;
    }
}
