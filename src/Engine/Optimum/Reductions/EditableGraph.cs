using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>A copy of a graph that loses vertices and gains edges. An edit never scans a neighbour's list.</summary>
internal sealed class EditableGraph
{
    private readonly Graph original;
    private readonly Budget budget;
    private readonly HashSet<Edge> added = [];
    private readonly bool[] removed;
    private readonly Slice[] lists;
    private int[] pool;
    private int poolLength;

    public EditableGraph(Graph graph, Budget budget)
    {
        original = graph;
        this.budget = budget;
        pool = graph.AllNeighbours.ToArray();
        poolLength = pool.Length;
        removed = new bool[graph.VertexCount];
        lists = new Slice[graph.VertexCount];
        for (int v = 0; v < lists.Length; v++)
            lists[v] = new(graph.Starts[v], graph.Degree(v));
    }

    public int VertexCount => lists.Length;

    /// <summary>The current degree, which is 0 for a removed vertex.</summary>
    public int Degree(int vertex) => lists[vertex].Degree;

    /// <summary>Whether two vertices, neither of them removed, are adjacent.</summary>
    public bool HasEdge(int u, int v)
    {
        budget.Spend(12);
        return original.HasEdge(u, v) || added.Contains(new(Math.Min(u, v), Math.Max(u, v)));
    }

    /// <summary>The current neighbours, in no order. The span holds until the next call for the same vertex.</summary>
    public ReadOnlySpan<int> Neighbours(int vertex)
    {
        ref var list = ref lists[vertex];
        var entries = pool.AsSpan(list.Start, list.Length);
        budget.Spend(4 + 2L * entries.Length);
        if (list.Length > list.Degree)
        {
            list.Length = 0;
            foreach (int neighbour in entries)
                if (!removed[neighbour])
                {
                    entries[list.Length] = neighbour;
                    list.Length++;
                }
        }
        return entries[..list.Degree];
    }

    /// <summary>Removes a vertex and returns the neighbours that it had.</summary>
    public ReadOnlySpan<int> Remove(int vertex)
    {
        var neighbours = Neighbours(vertex);
        foreach (int neighbour in neighbours)
            lists[neighbour].Degree--;
        removed[vertex] = true;
        lists[vertex] = default;
        return neighbours;
    }

    public void AddEdge(int u, int v)
    {
        if (HasEdge(u, v))
            return;
        budget.Spend(40);
        added.Add(new(Math.Min(u, v), Math.Max(u, v)));
        Append(ref lists[u], v);
        Append(ref lists[v], u);
    }

    /// <summary>The components that have an edge, or only some of them if the budget is spent.</summary>
    public List<Component> Components()
    {
        var components = new List<Component>();
        var seen = new bool[VertexCount];
        var renumbered = new int[VertexCount];
        budget.Spend(VertexCount);
        for (int root = 0; root < VertexCount; root++)
        {
            if (seen[root] || Degree(root) == 0)
                continue;
            var vertices = Reach(root, seen);

            // The original order is kept, because files often list the vertices of a clique together.
            vertices.Sort();
            var edges = EdgesAmong(vertices, renumbered);
            if (budget.IsSpent)
                break;
            budget.Spend(200 + 10L * edges.Count);
            components.Add(new(Graph.FromEdges(vertices.Count, CollectionsMarshal.AsSpan(edges)), [.. vertices]));
        }
        return components;
    }

    private List<int> Reach(int root, bool[] seen)
    {
        List<int> found = [root];
        seen[root] = true;
        for (int head = 0; head < found.Count && !budget.IsSpent; head++)
            foreach (int v in Neighbours(found[head]))
                if (!seen[v])
                {
                    seen[v] = true;
                    found.Add(v);
                }
        return found;
    }

    // The edges of a component, with each vertex renumbered to its place in the ascending list.
    private List<Edge> EdgesAmong(List<int> vertices, int[] renumbered)
    {
        var edges = new List<Edge>();
        for (int i = 0; i < vertices.Count && !budget.IsSpent; i++)
        {
            renumbered[vertices[i]] = i;
            foreach (int v in Neighbours(vertices[i]))
                if (v < vertices[i])
                    edges.Add(new(renumbered[v], i));
        }
        return edges;
    }

    private void Append(ref Slice list, int neighbour)
    {
        if (list.Length == list.Capacity)
        {
            list.Capacity = 2 * list.Length + 1;
            if (poolLength + list.Capacity > pool.Length)
                Array.Resize(ref pool, poolLength + poolLength / 4 + list.Capacity);
            Array.Copy(pool, list.Start, pool, poolLength, list.Length);
            list.Start = poolLength;
            poolLength += list.Capacity;
        }
        pool[list.Start + list.Length] = neighbour;
        list.Length++;
        list.Degree++;
    }

    // A vertex's part of the pool. Its length counts removed neighbours until the list is next read.
    private struct Slice(int start, int degree)
    {
        public int Start = start, Capacity = degree, Length = degree, Degree = degree;
    }
}
