using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Algorithms;

/// <summary>An algorithm returned something that is not a vertex cover.</summary>
public sealed class InvalidCoverException : Exception
{
    internal InvalidCoverException(string message) : base(message) => Detail = message;

    /// <summary>What is wrong with the cover.</summary>
    internal string Detail { get; private init; }

    internal static InvalidCoverException Because(string detail) => new($"invalid cover: {detail}") { Detail = detail };

    internal static void ThrowIfNotCover(Graph graph, ReadOnlySpan<bool> cover)
    {
        if (graph.FindUncoveredEdge(cover) is var (u, v))
            throw Because($"edge {u + 1} {v + 1} is not covered");
    }
}
