using System.Numerics;
using System.Runtime.InteropServices;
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
    private readonly int[] countsUpToDegree = order.HasFlag(ListOrder.Sorted) ? graph.CountsUpToDegree() : [];
    private readonly int[] unplaced = new int[order.HasFlag(ListOrder.Sorted) ? graph.MaxDegree + 2 : 0];

    /// <summary>A new list, valid until the next draw.</summary>
    public ReadOnlySpan<int> Draw(scoped ref Rng rng)
    {
        Span<int> list = shuffled;
        FillAscending(list);
        if ((order & ListOrder.Weak) != 0)
            rng.Transpose(list);
        else
            rng.Shuffle(list);
        return (order & ListOrder.Sorted) != 0 ? SortByDecreasingDegree(list) : list;
    }

    private static void FillAscending(Span<int> list)
    {
        int v = 0;
        foreach (ref var several in MemoryMarshal.Cast<int, Vector<int>>(list))
        {
            several = Vector.CreateSequence(v, step: 1);
            v += Vector<int>.Count;
        }
        for (; v < list.Length; v++)
            list[v] = v;
    }

    // A stable counting sort. The next vertex of degree d goes unplaced[d] places from the end.
    private Span<int> SortByDecreasingDegree(ReadOnlySpan<int> list)
    {
        Span<int> sorted = this.sorted, unplaced = this.unplaced;
        var starts = graph.Starts;
        countsUpToDegree.CopyTo(unplaced);
        foreach (int vertex in list)
        {
            int degree = starts[vertex + 1] - starts[vertex];
            sorted[^unplaced[degree]] = vertex;
            unplaced[degree]--;
        }
        return sorted;
    }
}
