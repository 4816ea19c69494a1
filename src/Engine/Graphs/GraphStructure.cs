using System.Runtime.InteropServices;

namespace VcRepro.Engine.Graphs;

/// <summary>Questions about a graph's shape, each answered in O(n + m).</summary>
internal static class GraphStructure
{
    /// <summary>The vertices component by component, each after its parent. A root's parent is −1.</summary>
    public static (int[] Order, int[] Parent) BreadthFirstForest(this Graph graph)
    {
        const int Unseen = -2;
        var parent = new int[graph.VertexCount];
        Array.Fill(parent, Unseen);

        // The order doubles as the queue: order[..found] is known, and order[..searched] is done with.
        var order = new int[graph.VertexCount];
        int found = 0;
        int searched = 0;
        for (int root = 0; root < graph.VertexCount; root++)
        {
            if (parent[root] == Unseen)
                Add(root, -1);
            while (searched < found)
            {
                int vertex = order[searched];
                searched++;
                foreach (int neighbour in graph.Neighbours(vertex))
                    if (parent[neighbour] == Unseen)
                        Add(neighbour, vertex);
            }
        }
        return (order, parent);

        void Add(int vertex, int itsParent)
        {
            parent[vertex] = itsParent;
            order[found] = vertex;
            found++;
        }
    }

    /// <summary>The vertices of each component that has an edge.</summary>
    public static int[][] ComponentsWithEdges(this Graph graph)
    {
        var (order, parent) = graph.BreadthFirstForest();
        var components = new List<int[]>();
        int start = 0;
        for (int end = 1; end <= order.Length; end++)
        {
            bool endsComponent = end == order.Length || parent[order[end]] < 0;
            if (!endsComponent)
                continue;
            if (end - start > 1)
                components.Add(order[start..end]);
            start = end;
        }
        return [.. components];
    }

    public static int[] Degrees(this Graph graph) => [.. Enumerable.Range(0, graph.VertexCount).Select(graph.Degree)];

    /// <summary>For each d up to Δ + 1, how many vertices have degree d or less.</summary>
    public static int[] CountsUpToDegree(this Graph graph)
    {
        var counts = new int[graph.MaxDegree + 2];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            counts[graph.Degree(vertex)]++;
        for (int degree = 1; degree < counts.Length; degree++)
            counts[degree] += counts[degree - 1];
        return counts;
    }

    public static int ComponentCount(this Graph graph) => graph.BreadthFirstForest().Parent.AsSpan().Count(-1);

    public static bool IsForest(this Graph graph) =>
        graph.EdgeCount <= graph.VertexCount && graph.EdgeCount == graph.VertexCount - graph.ComponentCount();

    public static bool IsPath(this Graph graph) =>
        graph.MaxDegree <= 2 && graph.EdgeCount == graph.VertexCount - 1 && graph.IsForest();

    /// <summary>The subgraph on <paramref name="vertices"/>, in which vertex i is <c>vertices[i]</c>.</summary>
    public static Graph Induced(this Graph graph, ReadOnlySpan<int> vertices)
    {
        var renumbered = new int[graph.VertexCount];
        renumbered.AsSpan().Fill(-1);
        for (int i = 0; i < vertices.Length; i++)
            renumbered[vertices[i]] = i;

        var edges = new List<Edge>();
        for (int i = 0; i < vertices.Length; i++)
            foreach (int v in graph.Neighbours(vertices[i]))
                if (renumbered[v] > i)
                    edges.Add(new(i, renumbered[v]));
        return Graph.FromEdges(vertices.Length, CollectionsMarshal.AsSpan(edges));
    }
}
