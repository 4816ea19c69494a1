using System.Diagnostics;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>
/// One trial's time and memory for each edge, which stay level if growth is linear. The smallest graphs fit in the
/// processor's cache; the two larger sizes show the growth once they do not.
/// </summary>
internal static class ScalingStudy
{
    private const int Repeats = 3;

    private static readonly int[] Sizes = [1_000_000, 10_000_000, 20_000_000];

    public static void Run()
    {
        (string Family, Func<double, Dictionary<string, double>> Arguments)[] shapes =
        [
            ("path", edges => new() { ["n"] = edges + 1 }),
            ("star", edges => new() { ["n"] = edges + 1 }),
            ("gnp", edges => new() { ["n"] = edges / 5, ["p"] = 50 / edges }),
        ];
        List<string[]> rows = [];
        foreach (var (family, arguments) in shapes)
            foreach (int edges in Sizes)
            {
                var graph = GraphFamily.Get(family).Generate(arguments(edges), seed: 1).Graph;
                var costs = AlgorithmRegistry.Standard.Select(algorithm => Cost(graph, algorithm)).ToList();
                rows.Add([
                    family, edges.Grouped(), .. costs.Select(cost => (1e9 * cost.Seconds / edges).Fixed(0)),
                    (costs.Sum(cost => cost.Bytes) / edges).Fixed(0)]);
            }
        string[] header = ["Graph", "Edges", .. AlgorithmRegistry.Standard.Select(a => a.Id), "Bytes, all eight"];
        Console.Write($"Nanoseconds and bytes an edge.\n\n{new Grid(header, rows).ToMarkdown()}");
    }

    private static (double Seconds, double Bytes) Cost(Graph graph, Algorithm algorithm) =>
        Enumerable.Range(0, Repeats).Min(seed =>
        {
            long bytes = GC.GetAllocatedBytesForCurrentThread();
            var clock = Stopwatch.StartNew();
            Simulation.Run(graph, algorithm, trials: 1, (ulong)seed);
            return (clock.Elapsed.TotalSeconds, (double)(GC.GetAllocatedBytesForCurrentThread() - bytes));
        });
}
