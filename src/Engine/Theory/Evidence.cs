using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Theory;

/// <summary>
/// What a list of graphs says about a <see cref="Conjecture"/>. Its graphs keep the order of the list.
/// </summary>
internal sealed class Evidence
{
    public long GraphCount { get; private set; }

    public List<Graph> Ties { get; } = [];

    public List<Graph> Counterexamples { get; } = [];

    /// <summary>The graph with the smallest positive gap, if there is one.</summary>
    public (Graph? Graph, double Gap) Closest { get; private set; } = (null, double.PositiveInfinity);

    public void Add(Graph graph, double gap)
    {
        GraphCount++;
        if (gap < 0)
            Counterexamples.Add(graph);
        else if (gap == 0)
            Ties.Add(graph);
        else if (gap < Closest.Gap)
            Closest = (graph, gap);
    }
}
