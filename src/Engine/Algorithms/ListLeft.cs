using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// LL and SLL: list the vertices, and cover each one that has a neighbour to its right. The worst ratio is Δ, or
/// √Δ/2 + 3/2 on a sorted list (Avis and Imamura, 2007). O(n + m).
/// </summary>
internal sealed class ListLeft(Graph graph, ListOrder order) : ICoverFinder
{
    private readonly VertexList lists = new(graph, order);
    private readonly bool[] passed = new bool[graph.VertexCount];

    public void Find(ref Rng rng, Span<bool> cover)
    {
        Array.Clear(passed);
        foreach (int vertex in lists.Draw(ref rng))
        {
            passed[vertex] = true;
            cover[vertex] = HasNeighbourToTheRight(vertex);
        }
    }

    private bool HasNeighbourToTheRight(int vertex) => !passed.HasAll(graph.Neighbours(vertex));
}
