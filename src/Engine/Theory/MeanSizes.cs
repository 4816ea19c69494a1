using System.Numerics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Theory;

/// <summary>
/// E[LR] and E[ED] on a small graph, found by following every choice in O(n² 2ⁿ). A set of vertices is a bit mask. One
/// instance serves one thread.
/// </summary>
/// <param name="unit">What one covered vertex counts as. The means are multiplied by it.</param>
internal sealed class MeanSizes<T>(T unit) where T : INumber<T>
{
    private readonly int[] neighbours = new int[Conjecture.MaxVertices];

    // For each set of undecided vertices, how many of them will be covered on average. It is negative until known.
    private T[] means = [];

    public T Of(Graph graph, string algorithmId)
    {
        int sets = 1 << graph.VertexCount;
        if (means.Length < sets)
            means = new T[sets];
        means.AsSpan(0, sets).Fill(-T.One);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            neighbours[v] = 0;
            foreach (int w in graph.Neighbours(v))
                neighbours[v] |= 1 << w;
        }
        return algorithmId switch
        {
            "LR" => ListRight(sets - 1),
            "ED" => EdgeDeletion(sets - 1),
            _ => throw new ArgumentOutOfRangeException(nameof(algorithmId), algorithmId, "Not LR or ED."),
        };
    }

    private T ListRight(int rest)
    {
        T sum = T.Zero;
        for (int choices = rest; choices != 0; choices = WithoutFirst(choices))
        {
            int spared = First(choices);
            int covered = neighbours[spared] & rest;
            int next = rest & ~covered & ~(1 << spared);
            T afterwards = means[next] >= T.Zero ? means[next] : ListRight(next);
            sum += T.CreateTruncating(int.PopCount(covered)) * unit + afterwards;
        }
        means[rest] = rest == 0 ? T.Zero : sum / T.CreateTruncating(int.PopCount(rest));
        return means[rest];
    }

    private T EdgeDeletion(int rest)
    {
        T sum = T.Zero;
        int edges = 0;
        for (int ends = rest; ends != 0; ends = WithoutFirst(ends))
        {
            int u = First(ends);
            for (int others = neighbours[u] & ends; others != 0; others = WithoutFirst(others))
            {
                int next = rest & ~(1 << u) & ~(1 << First(others));
                sum += means[next] >= T.Zero ? means[next] : EdgeDeletion(next);
                edges++;
            }
        }
        means[rest] = edges == 0 ? T.Zero : unit + unit + sum / T.CreateTruncating(edges);
        return means[rest];
    }

    private static int First(int set) => BitOperations.TrailingZeroCount(set);

    private static int WithoutFirst(int set) => set & (set - 1);
}
