using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Algorithms;

/// <summary>An algorithm returned something that is not a vertex cover.</summary>
public sealed class InvalidCoverException : Exception
{
    internal InvalidCoverException(string message) : base(message) { }

    internal static void ThrowIfNotCover(Graph graph, ReadOnlySpan<bool> cover)
    {
        if (graph.FindUncoveredEdge(cover) is var (u, v))
            throw new InvalidCoverException($"invalid cover: edge {u + 1} {v + 1} is not covered");
    }
}
