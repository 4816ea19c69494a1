using System.Runtime.CompilerServices;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Kernels.Choices;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// The built-in algorithms. One line here makes an algorithm available to specs, commands and contract tests.
/// </summary>
public static class AlgorithmRegistry
{
    // Filled by WithKernels, so it comes first.
    private static readonly List<KernelPair> Pairs = [];

    /// <summary>The eight algorithms of Delbot and Laforest's study.</summary>
    public static IReadOnlyList<Algorithm> Standard { get; } =
    [
        WithKernels(
            new("GIC", "Greedy Independent Cover", g => new GreedyIndependentCover(g))
            { Guarantees = GreedyIndependentCover.Guarantees },
            GreedyIndependentCoverKernels.For),
        WithKernels(
            new("MDG", "Maximum Degree Greedy", g => new MaximumDegreeGreedy(g))
            { Guarantees = MaximumDegreeGreedy.Guarantees },
            MaximumDegreeGreedyKernels.For),
        WithKernels(
            new("SLL", "Sorted ListLeft", g => new ListLeft(g, ListOrder.Sorted))
            { Guarantees = ListLeft.SortedGuarantees },
            g => ListLeftKernels.For(g, sorted: true)),
        WithKernels(
            new("SLR", "Sorted ListRight", g => new ListRight(g, ListOrder.Sorted))
            { Guarantees = ListRight.Guarantees },
            g => ListRightKernels.For(g, sorted: true)),
        WithKernels(
            new("LL", "ListLeft", g => new ListLeft(g, ListOrder.Uniform)) { Guarantees = ListLeft.UniformGuarantees },
            g => ListLeftKernels.For(g, sorted: false)),
        WithKernels(
            new("LR", "ListRight", g => new ListRight(g, ListOrder.Uniform))
            { Guarantees = ListRight.UniformGuarantees },
            g => ListRightKernels.For(g, sorted: false)),
        WithKernels(
            new("ED", "Edge Deletion", g => new EdgeDeletion(g)) { Guarantees = EdgeDeletion.Guarantees },
            EdgeDeletionKernels.For),
        WithKernels(
            new("DFS", "Depth First Search", g => new DepthFirstSearch(g, ascending: false))
            { Guarantees = DepthFirstSearch.Guarantees },
            g => DepthFirstSearchKernels.For(g, ascending: false)),
    ];

    private static IReadOnlyList<Algorithm> Basic { get; } =
    [
        .. Standard,
        WithKernels(
            new("DFS-fixed", "Depth First Search, neighbours in ascending order",
                g => new DepthFirstSearch(g, ascending: true)) { Guarantees = DepthFirstSearch.Guarantees },
            g => DepthFirstSearchKernels.For(g, ascending: true)),
        WithKernels(
            new("SLL-weak", "Sorted ListLeft, weakly shuffled",
                g => new ListLeft(g, ListOrder.Sorted | ListOrder.Weak))
            { Guarantees = ListLeft.SortedGuarantees },
            g => ListLeftKernels.ForWeakShuffle(g, sorted: true)),
        WithKernels(
            new("SLR-weak", "Sorted ListRight, weakly shuffled",
                g => new ListRight(g, ListOrder.Sorted | ListOrder.Weak))
            { Guarantees = ListRight.Guarantees },
            g => ListRightKernels.ForWeakShuffle(g, sorted: true)),
        WithKernels(
            new("LL-weak", "ListLeft, weakly shuffled", g => new ListLeft(g, ListOrder.Weak))
            { Guarantees = ListLeft.Guarantees },
            g => ListLeftKernels.ForWeakShuffle(g, sorted: false)),
        WithKernels(
            new("LR-weak", "ListRight, weakly shuffled", g => new ListRight(g, ListOrder.Weak))
            { Guarantees = ListRight.Guarantees },
            g => ListRightKernels.ForWeakShuffle(g, sorted: false)),
        // Register your algorithm here.
    ];

    /// <summary>Every built-in algorithm, and each of them followed by pruning, as in <c>ED+prune</c>.</summary>
    public static IReadOnlyList<Algorithm> All { get; } = [.. Basic, .. Basic.Select(Prune.After)];

    /// <summary>The algorithms that have kernels, whether or not those are in use.</summary>
    internal static IReadOnlyList<KernelPair> KernelPairs => Pairs;

    internal static string Choices => $"{string.Join(", ", Basic)}, or one of these followed by +prune";

    /// <summary>The algorithm with this id, in any letter case.</summary>
    /// <exception cref="InputException">There is none. The message lists the choices.</exception>
    public static Algorithm Get(string id) =>
        Find(id) ?? throw new InputException($"unknown algorithm '{id}'; choose from {Choices}");

    internal static Algorithm? Find(string id) =>
        All.FirstOrDefault(algorithm => algorithm.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    /// <summary>Gives an algorithm kernels, which serve only while its pin holds.</summary>
    private static Algorithm WithKernels(
        Algorithm readable,
        Func<Graph, Kernel?> kernel,
        [CallerArgumentExpression(nameof(readable))] string readableText = "",
        [CallerArgumentExpression(nameof(kernel))] string kernelText = "")
    {
        var pair = new KernelPair(readable, kernel, Registration: $"{readableText}\n{kernelText}");
        Pairs.Add(pair);
        return new(readable.Id, readable.Name, readable.Prepare)
        {
            Guarantees = readable.Guarantees,
            Kernel = kernel,
            KernelIsPinned = new(() => pair.IsPinned(EmbeddedFiles.Read)),
        };
    }
}
