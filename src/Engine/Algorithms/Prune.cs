using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// Follows another algorithm, then goes through the vertices in random order and drops each one whose neighbours are
/// all covered. The result is a minimal cover inside the first one. O(n + m).
/// </summary>
internal sealed class Prune(Graph graph, ICoverFinder first) : ICoverFinder
{
    private readonly VertexList lists = new(graph, ListOrder.Uniform);

    public static Algorithm After(Algorithm algorithm)
    {
        var prepare = algorithm.Prepare;
        return new($"{algorithm.Id}+prune", $"{algorithm.Name}, pruned", g => new Prune(g, prepare(g)))
        {
            Guarantees = algorithm.Guarantees with { Minimal = true, ExpectedSize = null },
        };
    }

    public void Find(ref Rng rng, Span<bool> cover)
    {
        first.Find(ref rng, cover);
        foreach (int vertex in lists.Draw(ref rng))
            if (cover[vertex] && !HasUncoveredNeighbour(vertex, cover))
                cover[vertex] = false;
    }

    private bool HasUncoveredNeighbour(int vertex, Span<bool> cover)
    {
        foreach (int neighbour in graph.Neighbours(vertex))
            if (!cover[neighbour])
                return true;
        return false;
    }
}
