using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

[Flags]
internal enum ListOrder
{
    /// <summary>Every order is equally likely.</summary>
    Uniform = 0,

    /// <summary>After shuffling, sort by decreasing degree. Ties stay in shuffled order.</summary>
    Sorted = 1,

    /// <summary>
    /// Shuffle by n random transpositions, a common mistake that leaves e⁻² of the vertices in place.
    /// </summary>
    Weak = 2,
}

/// <summary>Draws random lists of a graph's vertices, each in O(n).</summary>
internal sealed class VertexList(Graph graph, ListOrder order)
{
    private readonly int[] shuffled = new int[graph.VertexCount];
    private readonly int[] sorted = new int[order.HasFlag(ListOrder.Sorted) ? graph.VertexCount : 0];
    private readonly int[] ends = new int[order.HasFlag(ListOrder.Sorted) ? graph.MaxDegree + 1 : 0];

    /// <summary>A new list, valid until the next draw.</summary>
    public ReadOnlySpan<int> Draw(scoped ref Rng rng)
    {
        for (int v = 0; v < shuffled.Length; v++)
            shuffled[v] = v;
        if ((order & ListOrder.Weak) != 0)
            Transpose(ref rng);
        else
            rng.Shuffle<int>(shuffled);
        return (order & ListOrder.Sorted) != 0 ? SortByDecreasingDegree() : shuffled;
    }

    private void Transpose(ref Rng rng)
    {
        for (int swaps = 0; swaps < shuffled.Length; swaps++)
        {
            int i = rng.Below(shuffled.Length);
            int j = rng.Below(shuffled.Length);
            (shuffled[i], shuffled[j]) = (shuffled[j], shuffled[i]);
        }
    }

    // A stable counting sort. The vertices of degree d fill the list backwards from ends[d].
    private int[] SortByDecreasingDegree()
    {
        Array.Clear(ends);
        for (int v = 0; v < shuffled.Length; v++)
            ends[graph.Degree(v)]++;
        for (int d = ends.Length - 2; d >= 0; d--)
            ends[d] += ends[d + 1];
        for (int i = shuffled.Length - 1; i >= 0; i--)
        {
            int degree = graph.Degree(shuffled[i]);
            ends[degree]--;
            sorted[ends[degree]] = shuffled[i];
        }
        return sorted;
    }
}
