using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Tests;

/// <summary>A plausible mistake. <see cref="Algorithm"/> carries the id of the algorithm that it gets wrong.</summary>
public sealed record WrongAlgorithm(string Name, Algorithm Algorithm)
{
    public override string ToString() => Name;
}

/// <summary>
/// Each of these returns valid covers from the wrong distribution. A statistical check must reject them.
/// </summary>
internal static class WrongAlgorithms
{
    private delegate void Trial(Graph graph, ref Rng rng, Span<bool> cover);

    public static IReadOnlyList<WrongAlgorithm> All { get; } =
    [
        Wrong("MDG", "first-found ties", g => new Finder(g, MdgWithFirstFoundTies)),
        Wrong("GIC", "first-found ties", g => new Finder(g, GicWithFirstFoundTies)),
        Wrong("LL", "a biased shuffle", g => new ListLeft(g, ListOrder.Weak)),
        Wrong("LR", "a biased shuffle", g => new ListRight(g, ListOrder.Weak)),
        Wrong("DFS", "a fixed neighbour order", g => new DepthFirstSearch(g, ascending: true)),
        Wrong("ED", "vertex-then-neighbour", g => new Finder(g, EdByVertexThenNeighbour)),
    ];

    /// <summary>Ties broken by one permutation drawn at the start. Few graphs tell these from the real thing.</summary>
    public static IReadOnlyList<WrongAlgorithm> Subtle { get; } =
    [
        Wrong("MDG", "one permutation", g => new Finder(g, Renumbered(MdgWithFirstFoundTies))),
        Wrong("GIC", "one permutation", g => new Finder(g, Renumbered(GicWithFirstFoundTies))),
        Wrong("DFS", "one permutation", g => new Finder(g, Renumbered(DfsInAscendingOrder))),
    ];

    private static WrongAlgorithm Wrong(string id, string mistake, Func<Graph, ICoverFinder> prepare) =>
        new($"{id} with {mistake}",
            new(id, $"{id} with {mistake}", prepare) { Guarantees = AlgorithmRegistry.Get(id).Guarantees });

    private static Trial Renumbered(Trial trial) => (graph, ref rng, cover) =>
    {
        var order = new VertexList(graph, ListOrder.Uniform).Draw(ref rng);
        var renumbered = new bool[order.Length];
        trial(graph.Induced(order), ref rng, renumbered);
        for (int i = 0; i < order.Length; i++)
            cover[order[i]] = renumbered[i];
    };

    private static void DfsInAscendingOrder(Graph graph, ref Rng rng, Span<bool> cover) =>
        new DepthFirstSearch(graph, ascending: true).Find(ref rng, cover);

    private static void MdgWithFirstFoundTies(Graph graph, ref Rng rng, Span<bool> cover)
    {
        Span<int> degrees = graph.Degrees();
        for (int degree = graph.MaxDegree; degree > 0; degree--)
            for (int vertex = degrees.IndexOf(degree); vertex >= 0; vertex = degrees.IndexOf(degree))
                Take(graph, vertex, degrees, cover);
    }

    private static void GicWithFirstFoundTies(Graph graph, ref Rng rng, Span<bool> cover)
    {
        Span<int> degrees = graph.Degrees();
        while (true)
        {
            int vertex = FirstOfLeastPositiveDegree(degrees, graph.MaxDegree);
            if (vertex < 0)
                return;
            foreach (int neighbour in graph.Neighbours(vertex))
                if (!cover[neighbour])
                    Take(graph, neighbour, degrees, cover);
        }
    }

    private static int FirstOfLeastPositiveDegree(Span<int> degrees, int maxDegree)
    {
        int first = -1;
        for (int degree = 1; first < 0 && degree <= maxDegree; degree++)
            first = degrees.IndexOf(degree);
        return first;
    }

    /// <summary>Degrees in the cover sink below zero, where no search looks.</summary>
    private static void Take(Graph graph, int vertex, Span<int> degrees, Span<bool> cover)
    {
        cover[vertex] = true;
        degrees[vertex] = 0;
        foreach (int neighbour in graph.Neighbours(vertex))
            degrees[neighbour]--;
    }

    private static void EdByVertexThenNeighbour(Graph graph, ref Rng rng, Span<bool> cover)
    {
        foreach (int vertex in new VertexList(graph, ListOrder.Uniform).Draw(ref rng))
        {
            if (cover[vertex])
                continue;
            int chosen = -1;
            int seen = 0;
            foreach (int neighbour in graph.Neighbours(vertex))
                if (!cover[neighbour])
                {
                    seen++;
                    if (rng.Below(seen) == 0)
                        chosen = neighbour;
                }
            if (seen == 0)
                continue;
            cover[vertex] = true;
            cover[chosen] = true;
        }
    }

    private sealed class Finder(Graph graph, Trial trial) : ICoverFinder
    {
        public void Find(ref Rng rng, Span<bool> cover) => trial(graph, ref rng, cover);
    }
}
