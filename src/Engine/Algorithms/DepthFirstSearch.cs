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
    private readonly bool[] visited = new bool[graph.VertexCount];

    // A copy of the graph's lists to shuffle, and for each vertex the index of the neighbour that it tries next.
    private readonly int[] neighbours = new int[2 * graph.EdgeCount];
    private readonly int[] next = new int[graph.VertexCount];

    // The vertices from the root to the current one.
    private readonly Stack<int> path = new(graph.VertexCount);

    public void Find(ref Rng rng, Span<bool> cover)
    {
        Array.Clear(visited);
        graph.AllNeighbours.CopyTo(neighbours);
        foreach (int root in roots.Draw(ref rng))
            if (!visited[root])
                Search(root, ref rng, cover);
    }

    private void Search(int root, ref Rng rng, Span<bool> cover)
    {
        Visit(root, ref rng);
        while (path.Count > 0)
        {
            int vertex = path.Peek();
            bool triedAll = next[vertex] == graph.Starts[vertex + 1];
            if (triedAll)
            {
                path.Pop();
                continue;
            }
            int neighbour = neighbours[next[vertex]];
            next[vertex]++;
            if (!visited[neighbour])
            {
                cover[vertex] = true;
                Visit(neighbour, ref rng);
            }
        }
    }

    // Each vertex has an order of its own, so its next unvisited neighbour is uniform among the unvisited ones.
    private void Visit(int vertex, ref Rng rng)
    {
        visited[vertex] = true;
        path.Push(vertex);
        next[vertex] = graph.Starts[vertex];
        if (!ascending)
            rng.Shuffle(neighbours.AsSpan(next[vertex], graph.Degree(vertex)));
    }
}
