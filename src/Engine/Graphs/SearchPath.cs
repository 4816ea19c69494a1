using System.Runtime.CompilerServices;

namespace VcRepro.Engine.Graphs;

/// <summary>Where a depth-first search is: the vertices that it has visited, and its path from the root.</summary>
internal sealed class SearchPath(Graph graph)
{
    private readonly bool[] visited = new bool[graph.VertexCount];

    // A copy of the graph's lists. A vertex of the path has yet to try neighbours[Next..End].
    private readonly int[] neighbours = new int[2 * graph.EdgeCount];
    private readonly (int Vertex, int Next, int End)[] path = new (int, int, int)[graph.VertexCount];
    private int depth, unvisited;

    /// <summary>False once the search has gone back past its root, or has visited the whole graph.</summary>
    public bool CanGoOn => depth > 0 && unvisited > 0;

    /// <summary>The vertex at the end of the path.</summary>
    public int Current => path[depth - 1].Vertex;

    public bool HasVisited(int vertex) => visited[vertex];

    /// <summary>Forgets every visit.</summary>
    public void Reset()
    {
        visited.AsSpan().Clear();
        graph.AllNeighbours.CopyTo(neighbours);
        depth = 0;
        unvisited = visited.Length;
    }

    /// <summary>Extends the path by an unvisited vertex.</summary>
    /// <returns>Its neighbours in the order in which they will be tried: ascending, unless you change it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> MoveTo(int vertex)
    {
        int start = graph.Starts[vertex];
        int end = graph.Starts[vertex + 1];
        visited[vertex] = true;
        unvisited--;
        path[depth] = (vertex, start, end);
        depth++;
        return neighbours.AsSpan(start, end - start);
    }

    public void MoveBack() => depth--;

    /// <summary>Finds the next unvisited neighbour of <see cref="Current"/>, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNextChild(out int child)
    {
        ref var current = ref path[depth - 1];
        var neighbours = this.neighbours;
        var visited = this.visited;
        for (int i = current.Next; i < current.End; i++)
        {
            child = neighbours[i];
            if (!visited[child])
            {
                current.Next = i + 1;
                return true;
            }
        }
        child = -1;
        return false;
    }
}
