using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>The two ways to run an algorithm. They draw covers from one distribution.</summary>
internal enum Implementation
{
    /// <summary>The version that reads like the definition.</summary>
    Readable,

    /// <summary>A fast kernel, checked or not, where one fits the graph, or else the readable version.</summary>
    Kernels,
}

/// <summary>A named vertex cover algorithm. <see cref="AlgorithmRegistry"/> holds the built-in ones.</summary>
public sealed class Algorithm
{
    /// <summary>Defines an algorithm of your own.</summary>
    /// <param name="id">
    /// The short name used in specs and results, such as <c>GIC</c>. It also addresses the random streams.
    /// </param>
    /// <param name="name">The name in full.</param>
    /// <param name="prepare">Makes the algorithm ready for a graph.</param>
    public Algorithm(string id, string name, Func<Graph, ICoverFinder> prepare)
    {
        Id = id;
        Name = name;
        Prepare = prepare;
    }

    /// <summary>The short name, such as <c>GIC</c>.</summary>
    public string Id { get; }

    /// <summary>The name in full.</summary>
    public string Name { get; }

    /// <summary>What it does, in whole sentences.</summary>
    internal string Rule { get; init; } = "Added to this build; its source code gives the rule.";

    /// <summary>What is proven about it. The contract tests and every run check this.</summary>
    internal Guarantees Guarantees { get; init; } = new();

    /// <summary>
    /// Any values that it takes from outside its source, such as the environment or a file. Stored trials are reused
    /// only while this text is the same.
    /// </summary>
    internal string Parameters { get; init; } = "";

    /// <summary>Makes the readable version ready for a graph.</summary>
    internal Func<Graph, ICoverFinder> Prepare { get; }

    /// <summary>Picks the kernel for a graph, where one fits. It is null for an algorithm without kernels.</summary>
    internal Func<Graph, Kernel?>? Kernels { get; init; }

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

    /// <summary>Makes ready for blocks of trials on a graph.</summary>
    internal Kernel Start(Graph graph, Implementation implementation)
    {
        var kernel = implementation is Implementation.Kernels ? Kernels?.Invoke(graph) : null;
        return kernel ?? new OneByOne(graph, Prepare(graph));
    }
}
