using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;

namespace VcRepro.Engine.Generators;

/// <summary>A graph, and what its construction tells about it.</summary>
public sealed class GeneratedGraph
{
    internal GeneratedGraph(Graph graph, int? optimum = null, OptimumSource source = OptimumSource.Formula)
    {
        Graph = graph;
        Optimum = optimum is int size ? OptimumBounds.Exactly(size, source) : null;
    }

    /// <summary>The graph.</summary>
    public Graph Graph { get; }

    /// <summary>The size of a minimum cover, when a formula gives it or the construction planted it.</summary>
    public OptimumBounds? Optimum { get; }

    /// <summary>
    /// A trap's groups of vertices, from the top of its drawing to the bottom. Other graphs have none.
    /// </summary>
    internal IReadOnlyList<Layer> Layers { get; init; } = [];
}
