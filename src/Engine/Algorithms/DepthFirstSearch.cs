using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// DFS: search each component from a random root, moving to a random unvisited neighbour at each step, and cover every
/// vertex that has a child. Its worst ratio is 2 (Savage, 1982). O(n + m). With <paramref name="ascending"/>, only the
/// root is random and neighbours are tried in ascending order.
/// </summary>
internal sealed class DepthFirstSearch(Graph graph, bool ascending) : ICoverFinder
{
    private readonly VertexList roots = new(graph, ListOrder.Uniform);
    private readonly SearchPath path = new(graph);

    public void Find(ref Rng rng, Span<bool> cover)
    {
        path.Reset();
        foreach (int root in roots.Draw(ref rng))
            if (!path.HasVisited(root))
                Search(root, ref rng, cover);
    }

    private void Search(int root, ref Rng rng, Span<bool> cover)
    {
        Visit(root, ref rng);
        while (path.CanGoOn)
            if (path.TryNextChild(out int child))
            {
                cover[path.Current] = true;
                Visit(child, ref rng);
            }
            else
                path.MoveBack();
    }

    // Each vertex has an order of its own, so its next unvisited neighbour is uniform among the unvisited ones.
    private void Visit(int vertex, ref Rng rng)
    {
        var neighboursToTry = path.MoveTo(vertex);
        if (!ascending)
            rng.Shuffle(neighboursToTry);
    }
}
