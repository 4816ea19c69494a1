using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>Would another way to draw ED's edges give the means that the paper has in Table III?</summary>
internal static class EdgeRulesStudy
{
    private const int Trials = 500;

    /// <summary>The reconstruction's samples.</summary>
    private static readonly (string Id, string Title)[] Samples =
    [
        ("bhoslib", "BHOSLIB"), ("erdos-renyi-100", "Erdős-Rényi"), ("trees-100", "Trees"), ("regular-711", "Regular"),
        ("traps-with-paths-u-last", "Traps"),
    ];

    private static readonly Algorithm[] Rules =
    [
        new("uniform", "As stated: a uniformly random edge", g => new EdgeDeletion(g)),
        new("by-vertex", "A random vertex, then a random neighbour", g => new VertexThenNeighbour(g)),
        new("m", "From the sorted list of m edges, after m random swaps", g => new SwappedEdges(g, g.EdgeCount)),
        new("m/2", "The same, after m/2 swaps", g => new SwappedEdges(g, g.EdgeCount / 2)),
        new("n", "The same, after n swaps", g => new SwappedEdges(g, g.VertexCount)),
    ];

    public static void Run()
    {
        var loaded = Workload.Load(Samples.Select(sample => Workload.Study.Sample(sample.Id))).Graphs;
        if (loaded["bhoslib"].Any(graph => graph.Facts.StandIn))
            Terminal.Warn("the BHOSLIB files are missing, so that column is for generated stand-ins");
        var graphs = Samples.Select(sample => loaded[sample.Id].Select(graph => graph.Build()).ToArray()).ToList();

        List<string[]> rows = [["Published", .. Samples.Select(sample => PublishedMean(sample.Id))]];
        double largestError = 0;
        foreach (var rule in Rules)
        {
            var means = graphs.ConvertAll(sample => MeanSize(rule, sample));
            rows.Add([rule.Name, .. means.Select(mean => mean.Value.Fixed(2))]);
            largestError = Math.Max(largestError, means.Max(mean => mean.StandardError));
        }

        Console.WriteLine($"| Mean cover size | {string.Join(" | ", Samples.Select(sample => sample.Title))} |");
        Console.WriteLine($"| --- |{string.Concat(Samples.Select(_ => " ---: |"))}");
        foreach (string[] row in rows)
            Console.WriteLine($"| {string.Join(" | ", row)} |");
        Console.WriteLine();
        Console.WriteLine($"{Trials} trials a graph. The largest standard error is {largestError.Fixed(3)}.");
    }

    private static string PublishedMean(string sample)
    {
        string described = Workload.Study.Described(sample);
        var cell = Workload.Study.Published.Cells
            .Single(cell => (cell.Id, cell.Sample, cell.Algorithm) == ("table-3", described, "ED"));
        return cell.Row["value"];
    }

    // Each graph has a seed of its own, so that two copies of one graph are independent.
    private static (double Value, double StandardError) MeanSize(Algorithm rule, Graph[] graphs)
    {
        var sizes = new SizeHistogram[graphs.Length];
        Parallel.For(0, graphs.Length, i => sizes[i] = Simulation.Run(graphs[i], rule, Trials, seed: (ulong)i));
        double varianceOfSum = sizes.Sum(histogram => histogram.Variance / Trials);
        return (sizes.Average(histogram => histogram.Mean), Math.Sqrt(varianceOfSum) / graphs.Length);
    }

    private sealed class VertexThenNeighbour(Graph graph) : ICoverFinder
    {
        private readonly int[] order = [.. Enumerable.Range(0, graph.VertexCount)];
        private readonly List<int> remaining = [];

        public void Find(ref Rng rng, Span<bool> cover)
        {
            // In a uniform order, the next vertex that still has an edge is uniform among those that have one.
            rng.Shuffle<int>(order);
            foreach (int vertex in order)
            {
                if (cover[vertex])
                    continue;
                remaining.Clear();
                foreach (int neighbour in graph.Neighbours(vertex))
                    if (!cover[neighbour])
                        remaining.Add(neighbour);
                if (remaining.Count == 0)
                    continue;
                cover[vertex] = true;
                cover[remaining[rng.Below(remaining.Count)]] = true;
            }
        }
    }

    private sealed class SwappedEdges(Graph graph, int swaps) : ICoverFinder
    {
        private readonly Edge[] sorted = graph.Edges();
        private readonly Edge[] order = new Edge[graph.EdgeCount];

        public void Find(ref Rng rng, Span<bool> cover)
        {
            sorted.CopyTo(order);
            for (int swap = 0; swap < swaps && order.Length > 0; swap++)
            {
                int i = rng.Below(order.Length);
                int j = rng.Below(order.Length);
                (order[i], order[j]) = (order[j], order[i]);
            }
            foreach (var (u, v) in order)
                if (!cover[u] && !cover[v])
                {
                    cover[u] = true;
                    cover[v] = true;
                }
        }
    }
}
