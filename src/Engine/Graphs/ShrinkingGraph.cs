using System.Runtime.CompilerServices;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Graphs;

/// <summary>
/// A graph from which vertices are deleted. They are kept sorted by current degree, so that a uniform pick among the
/// extreme ones is cheap, and a deletion costs O(degree). A deleted vertex has degree 0.
/// </summary>
/// <remarks>
/// The inner loops use pointers, since bounds checks more than double their length. A caller's vertex is checked.
/// Every other index is a degree, a place or a vertex that this class or the graph has stored.
/// </remarks>
internal sealed unsafe class ShrinkingGraph
{
    private readonly Graph graph;

    // The vertices by increasing degree. Those of degree d are sorted[groupStarts[d]..groupStarts[d + 1]].
    private readonly int[] sorted, groupStarts;
    private readonly int[] countsUpToDegree;

    private readonly State[] states;

    // In a dense graph, bit operations find the neighbours that are left, where branches would be guessed wrongly.
    private readonly BitMatrix? adjacency;
    private readonly ulong[] deleted = [];

    // No vertex has a greater degree.
    private int degreeBound;

    public ShrinkingGraph(Graph graph)
    {
        this.graph = graph;
        sorted = new int[graph.VertexCount];
        groupStarts = new int[graph.MaxDegree + 2];
        countsUpToDegree = graph.CountsUpToDegree();
        states = new State[graph.VertexCount];
        int words = Bits.WordsFor(graph.VertexCount);
        bool matrixIsSmallBesideLists = 2L * graph.VertexCount * words < graph.EdgeCount;
        if (matrixIsSmallBesideLists)
        {
            adjacency = BitMatrix.Of(graph, words);
            deleted = new ulong[words];
        }
    }

    public bool HasEdges => groupStarts[1] < sorted.Length;

    public bool HasEdgesAt(int vertex) => states[vertex].Degree > 0;

    /// <summary>Puts every vertex back.</summary>
    public void Reset()
    {
        degreeBound = graph.MaxDegree;
        deleted.AsSpan().Clear();

        // A counting sort. Each group fills from its end, which leaves its boundary at its start.
        countsUpToDegree.CopyTo(this.groupStarts);
        fixed (State* states = this.states)
        fixed (int* sorted = this.sorted, groupStarts = this.groupStarts, starts = graph.Starts)
            for (int vertex = 0, count = graph.VertexCount; vertex < count; vertex++)
            {
                int degree = starts[vertex + 1] - starts[vertex];
                int place = groupStarts[degree] - 1;
                groupStarts[degree] = place;
                sorted[place] = vertex;
                states[vertex] = new((uint)degree, (uint)place);
            }
    }

    /// <summary>A uniform choice among the vertices of least positive degree. O(that degree).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PickMinDegree(ref Rng rng)
    {
        int start = groupStarts[1];
        int degree = 1;
        while (groupStarts[degree + 1] == start)
            degree++;
        return PickBetween(start, groupStarts[degree + 1], ref rng);
    }

    /// <summary>A uniform choice among the vertices of greatest degree. O(1), amortized over a trial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PickMaxDegree(ref Rng rng)
    {
        while (groupStarts[degreeBound] == sorted.Length)
            degreeBound--;
        return PickBetween(groupStarts[degreeBound], sorted.Length, ref rng);
    }

    /// <summary>Removes the edges that remain at a vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Delete(int vertex)
    {
        if (!HasEdgesAt(vertex))
            return;
        if (adjacency is not null)
        {
            DeleteByMatrix(vertex);
            return;
        }
        var neighbours = graph.Neighbours(vertex);
        fixed (State* states = &this.states[0])
        fixed (int* sorted = &this.sorted[0], groupStarts = &this.groupStarts[0])
            foreach (int neighbour in neighbours)
                if (states[(uint)neighbour].Degree > 0)
                {
                    LowerDegree(neighbour, states, sorted, groupStarts);
                    LowerDegree(vertex, states, sorted, groupStarts);
                }
    }

    // It leaves the same order as the plain loop does, since that order decides what a seed picks.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void DeleteByMatrix(int vertex)
    {
        var row = adjacency.GetValueOrDefault()[vertex];
        deleted.AsSpan().Flip(vertex);
        fixed (State* states = &this.states[0])
        fixed (int* sorted = &this.sorted[0], groupStarts = &this.groupStarts[0])
        {
            uint degree = states[vertex].Degree;
            bool isLeast = false;
            for (int word = 0; word < row.Length; word++)
                for (ulong left = row[word] & ~deleted[word]; left != 0; left &= left - 1)
                {
                    LowerDegree(Bits.Lowest(word, left), states, sorted, groupStarts);
                    if (isLeast)
                        continue;
                    LeaveGroup(vertex, degree, states, sorted, groupStarts);
                    isLeast = groupStarts[degree] - groupStarts[1] == 1;
                    degree--;
                }

            // Once it has fewer edges than any other, the vertex keeps its place all the way to degree 0.
            new Span<int>(groupStarts + 1, (int)degree).Fill(groupStarts[1] + 1);
            states[vertex].Degree = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PickBetween(int start, int end, ref Rng rng) => sorted[start + rng.Below(end - start)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LowerDegree(int vertex, State* states, int* sorted, int* groupStarts)
    {
        uint degree = states[(uint)vertex].Degree;
        states[(uint)vertex].Degree = degree - 1;
        LeaveGroup(vertex, degree, states, sorted, groupStarts);
    }

    // The vertex swaps to the front of its group, and the boundary moves past it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LeaveGroup(int vertex, uint degree, State* states, int* sorted, int* groupStarts)
    {
        uint place = states[(uint)vertex].Place;
        uint front = (uint)groupStarts[degree];
        groupStarts[degree] = (int)front + 1;
        uint displaced = (uint)sorted[front];
        sorted[place] = (int)displaced;
        sorted[front] = vertex;
        states[displaced].Place = place;
        states[(uint)vertex].Place = front;
    }

    /// <summary>A vertex's current degree, and its index in the sorted list.</summary>
    private struct State(uint degree, uint place)
    {
        public uint Degree = degree, Place = place;
    }
}
