using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>A named vertex cover algorithm. <see cref="AlgorithmRegistry"/> holds the built-in ones.</summary>
/// <param name="id">
/// The short name used in specs and results, such as <c>GIC</c>. It also addresses the random streams.
/// </param>
/// <param name="name">The name in full.</param>
/// <param name="prepare">Makes the algorithm ready for a graph.</param>
public sealed class Algorithm(string id, string name, Func<Graph, ICoverFinder> prepare)
{
    /// <summary>The short name, such as <c>GIC</c>.</summary>
    public string Id { get; } = id;

    /// <summary>The name in full.</summary>
    public string Name { get; } = name;

    /// <summary>Makes the readable version ready for a graph.</summary>
    internal Func<Graph, ICoverFinder> Prepare { get; } = prepare;

    /// <summary>
    /// A faster way to draw from the same distribution, for the graphs that have one. It is null while
    /// <see cref="KernelIsUnchecked"/>.
    /// </summary>
    internal Func<Graph, Kernel?>? Kernel
    {
        get => KernelIsUnchecked ? null : field;
        init;
    }

    /// <summary>
    /// Whether it has kernels that are set aside, because they or the readable version were edited since the two were
    /// last compared.
    /// </summary>
    internal bool KernelIsUnchecked => KernelIsPinned is { Value: false };

    /// <summary>Worked out at first use. As a value, it also keeps the pins out of the code that caches hash.</summary>
    internal Lazy<bool>? KernelIsPinned { get; init; }

    /// <summary>What is proven about it. The contract tests and every run check this.</summary>
    internal Guarantees Guarantees { get; init; } = new();

    /// <summary>Runs the algorithm once. The same seed gives the same cover.</summary>
    /// <returns>One flag for each vertex, set for those in the cover.</returns>
    public bool[] FindCover(Graph graph, ulong seed)
    {
        var rng = new Rng(seed);
        var cover = new bool[graph.VertexCount];
        Prepare(graph).Find(ref rng, cover);
        return cover;
    }

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
