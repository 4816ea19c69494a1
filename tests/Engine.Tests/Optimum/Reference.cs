using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Google.OrTools.Sat;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Optimum;

/// <summary>Optima found by means that share no code with the solver, and graphs to try it on.</summary>
internal static class Reference
{
    public static Budget Unlimited => new(long.MaxValue, CancellationToken.None);

    /// <summary>Tries every independent set that could be a largest one. For up to about 40 vertices.</summary>
    public static int ByEnumeration(Graph graph)
    {
        var neighbours = new long[graph.VertexCount];
        foreach (var (u, v) in graph.Edges())
        {
            neighbours[u] |= 1L << v;
            neighbours[v] |= 1L << u;
        }
        return graph.VertexCount - Largest((1L << graph.VertexCount) - 1);

        int Largest(long set)
        {
            if (set == 0)
                return 0;
            long v = long.Log2(set), rest = set ^ 1L << (int)v;
            int with = 1 + Largest(rest & ~neighbours[v]);
            return (rest & neighbours[v]) == 0 ? with : Math.Max(with, Largest(rest));
        }
    }

    public static int ByCpSat(Graph graph)
    {
        string platform = RuntimeInformation.RuntimeIdentifier;
        if (Regex.IsMatch(platform, "^win-arm64|musl|^alpine"))
            Assert.Ignore($"OR-Tools has no runtime for {platform}.");
        var model = new CpModel();
        BoolVar[] inCover = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => model.NewBoolVar(""))];
        foreach (var (u, v) in graph.Edges())
            model.AddBoolOr([inCover[u], inCover[v]]);
        model.Minimize(LinearExpr.Sum(inCover));
        using var solver = new CpSolver { StringParameters = "num_workers:1 linearization_level:2" };
        Assert.That(solver.Solve(model), Is.EqualTo(CpSolverStatus.Optimal));
        return (int)solver.ObjectiveValue;
    }

    /// <summary>
    /// Checks a property on graphs of up to 36 vertices and their optima. Small cliques make funnels and dominated
    /// vertices, regular graphs resist every rule, and a narrow side gives the relaxation something to take.
    /// </summary>
    public static void ForAllShapes(int cases, Action<Graph, int> property)
    {
        for (int seed = 0; seed < cases; seed++)
        {
            var rng = new Rng((ulong)seed);
            int n = 8 + 2 * rng.Below(15);
            var graph = (seed % 5) switch
            {
                0 => Gnp(seed, n, rng.NextDouble()),
                1 => TestGraphs.Draw("regular", seed, n, 3 + rng.Below(3)).Graph,
                2 => Union(Gnp(seed, n / 2, 0.5), Gnp(~seed, n / 2, 0.4)),
                3 => Join(n, Enumerable.Range(0, n).SelectMany(_ => Clique(2 + rng.Below(3)))),
                _ => Join(n, Enumerable.Range(0, 4 * n).Select(i => (rng.Below(n / 3), i % n)).Concat(Clique(3))),
            };
            try
            {
                property(graph, ByEnumeration(graph));
            }
            catch
            {
                TestContext.Out.WriteLine(TestGraphs.Describe(graph));
                throw;
            }

            IEnumerable<(int, int)> Clique(int size)
            {
                int[] members = [.. Enumerable.Range(0, size).Select(_ => rng.Below(n))];
                return members.SelectMany(u => members.Select(v => (u, v)));
            }
        }

        static Graph Gnp(int seed, int n, double p) => TestGraphs.Draw("gnp", seed, n, p).Graph;
    }

    /// <summary>
    /// A graph of 140 to 280 vertices, and its optimum. Each vertex of a small frame becomes a small graph, and each
    /// edge joins two of those completely. An independent set is then one of the frame, and one of each part in it.
    /// </summary>
    public static (Graph Graph, int Optimum) Composed(int seed)
    {
        const int Parts = 14;
        var rng = new Rng((ulong)seed);
        var frame = TestGraphs.Draw("gnp", seed, Parts, 0.1 + 0.6 * rng.NextDouble()).Graph;
        var parts = new Graph[Parts];
        for (int i = 0; i < Parts; i++)
            parts[i] = TestGraphs.Draw("regular", Parts * seed + i, 10 + 2 * rng.Below(6), 3 + rng.Below(5)).Graph;

        IEnumerable<int> VerticesOf(int part) =>
            Enumerable.Range(parts.Take(part).Sum(earlier => earlier.VertexCount), parts[part].VertexCount);
        var apart = Union(parts);
        var between = frame.Edges().SelectMany(e => VerticesOf(e.U).SelectMany(_ => VerticesOf(e.V), (u, v) => (u, v)));
        var graph = Join(apart.VertexCount, apart.Edges().Select(e => (e.U, e.V)).Concat(between));

        int[] gains = Array.ConvertAll(parts, part => part.VertexCount - ByEnumeration(part));
        return (Renumbered(graph), graph.VertexCount - Heaviest([.. Enumerable.Range(0, Parts)]));

        int Heaviest(int[] free) => free is [var v, .. var rest]
            ? Math.Max(Heaviest(rest), gains[v] + Heaviest(Array.FindAll(rest, u => !frame.HasEdge(u, v))))
            : 0;
    }

    /// <summary>
    /// A graph with a planted optimum, which is slow to find, so that a lower bound that is too high shows. A cycle of
    /// five beside it needs three vertices, where cliques prove only two.
    /// </summary>
    public static (Graph Graph, int Optimum) Planted(int seed, int cycles)
    {
        var planted = TestGraphs.Draw("model-rb", seed, 16 + seed % 5, 10);
        var cycle = Join(5, Enumerable.Range(0, 5).Select(v => (v, (v + 1) % 5)));
        var graph = Union([planted.Graph, .. Enumerable.Repeat(cycle, cycles)]);
        return (Renumbered(graph), planted.Optimum.Value.Upper + 3 * cycles);
    }

    /// <summary>The graph with these edges, less any loops.</summary>
    public static Graph Join(int vertexCount, IEnumerable<(int U, int V)> edges) =>
        Graph.FromEdges(vertexCount, [.. edges.Where(e => e.U != e.V).Select(e => new Edge(e.U, e.V))]);

    public static Graph Union(params Graph[] graphs)
    {
        var edges = new List<(int, int)>();
        int first = 0;
        foreach (var graph in graphs)
        {
            edges.AddRange(graph.Edges().Select(edge => (first + edge.U, first + edge.V)));
            first += graph.VertexCount;
        }
        return Join(first, edges);
    }

    /// <summary>The same graph, with its vertices numbered at random.</summary>
    public static Graph Renumbered(Graph graph)
    {
        int[] number = [.. Enumerable.Range(0, graph.VertexCount)];
        new Rng(1).Shuffle<int>(number);
        return Join(graph.VertexCount, graph.Edges().Select(edge => (number[edge.U], number[edge.V])));
    }

    /// <summary>The worst cover.</summary>
    public static BestCover Everything(Graph graph) => new([.. Enumerable.Repeat(true, graph.VertexCount)]);

    /// <summary>The size of a set of vertices, after checking that it is a cover.</summary>
    public static int CheckedSize(Graph graph, bool[] cover)
    {
        Assert.That(graph.FindUncoveredEdge(cover), Is.Null);
        return cover.AsSpan().Count(true);
    }
}
