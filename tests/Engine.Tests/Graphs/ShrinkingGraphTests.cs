using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Graphs;

public sealed class ShrinkingGraphTests
{
    // An edited algorithm may delete any vertex at any time, even twice.
    [Test]
    public void Any_deletions_leave_the_right_degrees() => TestGraphs.ForAll(80, 200, graph =>
    {
        var rest = new ShrinkingGraph(graph);
        var rng = new Rng(1);
        for (int trial = 0; trial < 2; trial++)
        {
            rest.Reset();
            var deleted = new bool[graph.VertexCount];
            int[] degrees = graph.Degrees();
            while (degrees.Any(degree => degree > 0))
            {
                Assert.That(degrees[rest.PickMaxDegree(ref rng)] == degrees.Max());
                Assert.That(degrees[rest.PickMinDegree(ref rng)] == degrees.Where(degree => degree > 0).Min());
                int vertex = rng.Below(graph.VertexCount);
                rest.Delete(vertex);
                if (!deleted[vertex])
                    foreach (int neighbour in graph.Neighbours(vertex))
                        degrees[neighbour]--;
                deleted[vertex] = true;
                degrees[vertex] = 0;
            }
            Assert.That(rest.HasEdges, Is.False);
        }
    });

    // Vertices without edges change no pick, but enough of them make the graph too sparse for a matrix.
    [Test]
    public void A_dense_graph_gives_the_picks_of_a_sparse_one([Values(0.2, 0.5, 0.95)] double density)
    {
        var dense = TestGraphs.Generate("gnp", 100, density).Graph;
        Assert.That(Picks(dense), Is.EqualTo(Picks(Graph.FromEdges(10_000, dense.Edges()))));
    }

    private static List<int> Picks(Graph graph)
    {
        var rest = new ShrinkingGraph(graph);
        var rng = new Rng(1);
        List<int> picks = [];
        rest.Reset();
        while (rest.HasEdges)
        {
            picks.Add(picks.Count % 3 == 0 ? rest.PickMinDegree(ref rng) : rest.PickMaxDegree(ref rng));
            rest.Delete(picks[^1]);
        }
        return picks;
    }
}
