using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Kernels.Lanes;

/// <summary>
/// ED. It scans the edges in a uniform order and picks each that touches no picked one. So the picked edges are the
/// greedy choice among all edges, where two conflict if they share an end.
/// </summary>
internal sealed unsafe class EdgeDeletionLanes : LaneKernel
{
    private readonly Edge[] conflicts;
    private readonly GreedyChoice picked;

    public EdgeDeletionLanes(Graph graph) : base(graph)
    {
        var edges = Edges;
        conflicts = new Edge[ConflictCount(graph)];
        picked = new(Memory, edges.Length, conflicts.Length);

        // Each edge conflicts with the earlier ones at either end, which are gathered like adjacency lists.
        int[] earlier = new int[2 * edges.Length], ends = graph.Starts.ToArray();
        for (int e = 0, count = 0; e < edges.Length; e++)
            foreach (int end in (ReadOnlySpan<int>)[edges[e].U, edges[e].V])
            {
                foreach (int other in earlier.AsSpan(graph.Starts[end]..ends[end]))
                    conflicts[count++] = new(other, e);
                earlier[ends[end]++] = e;
            }
    }

    public static long ConflictCount(Graph graph) => graph.Degrees().Sum(degree => degree * (degree - 1L) / 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Find(ref Rng rng, Trials* covered)
    {
        var edges = Edges;
        picked.ChooseAmongAll(conflicts, ref rng);
        for (int e = 0; e < edges.Length; e++)
        {
            covered[edges[e].U] |= picked.Chosen[e];
            covered[edges[e].V] |= picked.Chosen[e];
        }
    }
}
