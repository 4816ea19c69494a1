using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// DFS and DFS-fixed on a forest. Whatever the order of neighbours, the search crosses each edge once, away from the
/// root. So each trial draws its roots, and follows the search outward from them to find every edge's parent end.
/// </summary>
internal sealed unsafe class ForestSearchLanes : LaneKernel
{
    private readonly int[][] trees;
    private readonly int[] order, above;

    // The trials whose root is at or below each vertex, when the forest hangs as `above` says.
    private readonly Trials* rootBelow;

    public ForestSearchLanes(Graph graph) : base(graph)
    {
        trees = graph.ComponentsWithEdges();
        (order, above) = graph.BreadthFirstForest();
        rootBelow = Memory.Take<Trials>(graph.VertexCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        new Span<Trials>(rootBelow, order.Length).Clear();
        foreach (int[] tree in trees)
            for (int trial = 0; trial < MaxTrials; trial++)
                ((ulong*)(rootBelow + tree[rng.Below(tree.Length)]))[trial / 64] |= 1UL << trial;

        for (int i = order.Length - 1; i >= 0; i--)
        {
            int v = order[i];
            if (above[v] >= 0)
            {
                // The search climbs this edge if it began below, and comes down it otherwise.
                covered[v] |= rootBelow[v];
                covered[above[v]] |= ~rootBelow[v];
                rootBelow[above[v]] |= rootBelow[v];
            }
        }
    }
}
