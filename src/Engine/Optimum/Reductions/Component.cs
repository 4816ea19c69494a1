using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>A connected part of what the reductions leave.</summary>
/// <param name="Graph">The part, numbered from 0.</param>
/// <param name="Vertices">The number of each of its vertices in the whole graph.</param>
/// <param name="Lower">No cover of the part is smaller.</param>
internal readonly record struct Component(Graph Graph, int[] Vertices, int Lower = 0)
{
    /// <summary>The flagged vertices, as the whole graph numbers them.</summary>
    public IEnumerable<int> InWhole(bool[] flags) => Vertices.Where((_, v) => flags[v]);
}
