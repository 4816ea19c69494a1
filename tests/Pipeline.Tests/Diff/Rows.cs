using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Diff;

/// <summary>Results to compare.</summary>
internal static class Rows
{
    public static Result Row(int graph, string sizes, string sample = "s", string algorithm = "A") =>
        new(sample, new($"g{graph}", (UInt128)graph, 1000, 1000, default), algorithm, SizeHistogram.TryParse(sizes));

    public static Graph[] Graphs(string family, int count, params double[] arguments)
    {
        var chosen = GraphFamily.Get(family);
        var named = chosen.Parameters.Select(parameter => parameter.Name).Zip(arguments).ToDictionary();
        return [.. Enumerable.Range(0, count).Select(seed => chosen.Generate(named, (ulong)seed).Graph)];
    }

    public static Result[] Simulate(Graph[] graphs, Algorithm algorithm, int trials, int seed) =>
    [
        .. graphs.Select((graph, i) => new Result(
            "s", new($"g{i}", graph.Fingerprint, graph.VertexCount, graph.EdgeCount, default), algorithm.Id,
            Simulation.Run(graph, algorithm, trials, (ulong)seed))),
    ];
}
