using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Graphs;

/// <summary>
/// A graph from which vertices are deleted. They are kept sorted by current degree, so that a uniform pick among the
/// extreme ones costs O(1) and a deletion costs O(degree). A deleted vertex has degree 0.
/// </summary>
internal sealed class ShrinkingGraph(Graph graph)
{
    private readonly int[] degrees = new int[graph.VertexCount];

    // The vertices by increasing degree, and each one's index in that list.
    private readonly int[] sorted = new int[graph.VertexCount];
    private readonly int[] places = new int[graph.VertexCount];

    // The vertices of degree d are sorted[groupStarts[d]..groupStarts[d + 1]].
    private readonly int[] groupStarts = new int[graph.MaxDegree + 2];

    public bool HasEdges => groupStarts[1] < sorted.Length;

    public bool HasEdgesAt(int vertex) => degrees[vertex] > 0;

    /// <summary>Puts every vertex back.</summary>
    public void Reset()
    {
        // A counting sort. Each group fills from its end, which leaves its boundary at its start.
        Array.Clear(groupStarts);
        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            degrees[vertex] = graph.Degree(vertex);
            groupStarts[degrees[vertex]]++;
        }
        for (int degree = 1; degree < groupStarts.Length; degree++)
            groupStarts[degree] += groupStarts[degree - 1];
        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            int degree = degrees[vertex];
            groupStarts[degree]--;
            Put(vertex, groupStarts[degree]);
        }
    }

    /// <summary>A uniform choice among the vertices of least positive degree.</summary>
    public int PickMinDegree(ref Rng rng)
    {
        int firstWithEdges = sorted[groupStarts[1]];
        return PickOfDegree(degrees[firstWithEdges], ref rng);
    }

    /// <summary>A uniform choice among the vertices of greatest degree.</summary>
    public int PickMaxDegree(ref Rng rng)
    {
        int last = sorted[^1];
        return PickOfDegree(degrees[last], ref rng);
    }

    /// <summary>Removes the edges that remain at a vertex.</summary>
    public void Delete(int vertex)
    {
        foreach (int neighbour in graph.Neighbours(vertex))
            if (HasEdgesAt(neighbour))
            {
                LowerDegree(neighbour);
                LowerDegree(vertex);
            }
    }

    private int PickOfDegree(int degree, ref Rng rng)
    {
        int start = groupStarts[degree];
        int count = groupStarts[degree + 1] - start;
        return sorted[start + rng.Below(count)];
    }

    // The vertex swaps to the front of its group, and the boundary moves past it.
    private void LowerDegree(int vertex)
    {
        int degree = degrees[vertex];
        int front = groupStarts[degree];
        Put(sorted[front], places[vertex]);
        Put(vertex, front);
        groupStarts[degree]++;
        degrees[vertex]--;
    }

    private void Put(int vertex, int place)
    {
        sorted[place] = vertex;
        places[vertex] = place;
    }
}
