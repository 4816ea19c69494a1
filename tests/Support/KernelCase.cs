using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Kernels.Dense;
using VcRepro.Engine.Kernels.Lanes;
using VcRepro.Engine.Kernels.Sparse;

namespace VcRepro.Tests;

/// <summary>One kernel, forced on every graph that it can run and not only on those it would be chosen for.</summary>
public sealed class KernelCase
{
    private const int Any = int.MaxValue;

    private readonly string name;
    private readonly Func<Graph, bool> fits;

    private KernelCase(
        string id, Func<Graph, Kernel> make, int maxVertices = Any, int maxDegree = Any, bool forests = false)
    {
        var registered = AlgorithmRegistry.Get(id);
        Forced = new(id, registered.Name, registered.Prepare) { Kernels = make };
        fits = g => g.VertexCount <= maxVertices && g.MaxDegree <= maxDegree && (!forests || g.IsForest());
        using var sample = make(Graph.FromEdges(2, new Edge(0, 1)));
        Type = sample.GetType();
        var typeNames = Type.GenericTypeArguments.Prepend(Type).Select(type => type.Name.Split('`')[0]);
        name = $"{id} {string.Join(' ', typeNames)}";
    }

    public static IReadOnlyList<KernelCase> All { get; } =
    [
        .. Lists("", weak: false),
        .. Lists("-weak", weak: true),
        new("LR", g => new ListRightBits(g, sorted: false)),
        new("SLR", g => new ListRightBits(g, sorted: true)),
        new("ED", g => new EdgeDeletionLanes(g)),
        new("ED", g => new EdgeDeletionPairs<One>(g), maxVertices: 64),
        new("ED", g => new EdgeDeletionPairs<Two>(g), maxVertices: 128),
        new("ED", g => new EdgeDeletionPairs<Many>(g)),
        new("MDG", g => new MaximumDegreeLanes(g)),
        new("MDG", g => new MaximumDegreeMatrix<byte, One>(g), maxVertices: 64),
        new("MDG", g => new MaximumDegreeMatrix<byte, Two>(g), maxVertices: 128),
        new("MDG", g => new MaximumDegreeMatrix<byte, Many>(g), maxVertices: 256),
        new("MDG", g => new MaximumDegreeMatrix<ushort, Many>(g)),
        new("GIC", g => new ForestClocks(g), forests: true),
        new("GIC", g => new MinimumDegreeBuckets(g)),
        new("GIC", g => new MinimumDegreeLanes(g)),
        .. Searches("DFS", ascending: false),
        .. Searches("DFS-fixed", ascending: true),
    ];

    public Algorithm Forced { get; }

    public Type Type { get; }

    public bool CanRun(Graph graph) => graph.VertexCount > 0 && fits(graph);

    public override string ToString() => name;

    private static KernelCase[] Searches(string id, bool ascending) =>
    [
        new(id, g => new ForestSearchLanes(g), forests: true),
        new(id, g => new DepthFirstLists<One>(g, ascending), maxDegree: DepthFirstLists<One>.GroupSize),
        new(id, g => new DepthFirstLists<Many>(g, ascending)),
        new(id, g => new DepthFirstWords<One>(g, ascending), maxVertices: 64),
        new(id, g => new DepthFirstWords<Two>(g, ascending), maxVertices: 128),
        new(id, g => new DepthFirstBits(g, ascending)),
    ];

    private static KernelCase[] Lists(string suffix, bool weak) =>
    [
        new($"LL{suffix}", g => new ListLeftLanes(g, sorted: false, weak)),
        new($"SLL{suffix}", g => new ListLeftLanes(g, sorted: true, weak)),
        new($"LR{suffix}", g => new ListRightLanes(g, sorted: false, weak)),
        new($"SLR{suffix}", g => new ListRightLanes(g, sorted: true, weak)),
    ];
}
