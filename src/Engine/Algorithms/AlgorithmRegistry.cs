using Fractions;
using VcRepro.Engine.Kernels.Choices;
using VcRepro.Engine.Theory;
using static VcRepro.Engine.Theory.PathFormula;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// The built-in algorithms. An entry here is an algorithm's whole definition, and makes it available to specs, commands
/// and contract tests.
/// </summary>
public static class AlgorithmRegistry
{
    private const string Weakly = "but the list is shuffled by n random swaps, which is not uniform.";

    internal static IReadOnlyList<Algorithm> Unpruned { get; } =
    [
        new("GIC", "Greedy Independent Cover", g => new GreedyIndependentCover(g))
        {
            Rule = "Pick a vertex of least degree, cover its neighbours, and delete it and them. Repeat.",
            Kernels = GreedyIndependentCoverKernels.For,
            Guarantees = new()
            {
                Minimal = true,
                OptimalOnForests = true,
                AtMost = Ratio.Linear,
                Reaches = "√Δ/2",
                OnPaths = new(1, "1", (n, _) => n / 2),
            },
        },
        new("MDG", "Maximum Degree Greedy", g => new MaximumDegreeGreedy(g))
        {
            Rule = "Cover and delete a vertex of greatest degree. Repeat.",
            Kernels = MaximumDegreeGreedyKernels.For,
            Guarantees = new()
            {
                AtMost = Ratio.Harmonic,
                OnPaths = new(1 + EToMinus2, "1 + e⁻²", (n, b) => (n - 1 + (n - 1) * b(n - 1)) / 2 + b(n - 2)),
            },
        },
        new("SLL", "Sorted ListLeft", g => new ListLeft(g, ListOrder.Sorted))
        {
            Rule = "List the vertices by decreasing degree, and cover each that has a neighbour to its right.",
            Kernels = g => ListLeftKernels.For(g, sorted: true),
            Guarantees = new() { AtMost = Ratio.Root },
        },
        new("SLR", "Sorted ListRight", g => new ListRight(g, ListOrder.Sorted))
        {
            Rule = "List the vertices by decreasing degree. From the right, cover each with an uncovered neighbour to "
                + "its right.",
            Kernels = g => ListRightKernels.For(g, sorted: true),
            Guarantees = new() { Minimal = true, AtMost = Ratio.Linear },
        },
        new("LL", "ListLeft", g => new ListLeft(g, ListOrder.Uniform))
        {
            Rule = "List the vertices at random, and cover each one that has a neighbour to its right.",
            Kernels = g => ListLeftKernels.For(g, sorted: false),
            Guarantees = new()
            {
                AtMost = Ratio.Linear,
                // A vertex stays out exactly when it comes last among itself and its neighbours.
                ExpectedSize = g => Enumerable.Range(0, g.VertexCount).Sum(v => 1 - 1.0 / (g.Degree(v) + 1)),
                OnPaths = new(4.0 / 3, "4/3", (n, _) => new Fraction(2 * n - 1, 3)),
            },
        },
        new("LR", "ListRight", g => new ListRight(g, ListOrder.Uniform))
        {
            Rule = "Read a random list from the right, and cover each vertex with an uncovered neighbour to its right.",
            Kernels = g => ListRightKernels.For(g, sorted: false),
            Guarantees = new()
            {
                Minimal = true,
                AtMost = Ratio.Linear,
                MeanRatio = 2,
                OnPaths = new(1 + EToMinus2, "1 + e⁻²", (n, b) => (n - 1 + (n + 1) * b(n)) / 2 + b(n - 1)),
                OnLeafyBipartite = (a, k) => LeafyBipartite.Rounded(a, k).LR,
            },
        },
        new("ED", "Edge Deletion", g => new EdgeDeletion(g))
        {
            Rule = "Pick an edge, and cover and delete both its ends. Repeat.",
            Kernels = EdgeDeletionKernels.For,
            Guarantees = new()
            {
                AtMost = Ratio.Two,
                OnPaths = new(2 - 2 * EToMinus2, "2 − 2e⁻²", (n, b) => n - n * b(n - 1) - 2 * b(n - 2)),
                OnLeafyBipartite = (a, k) => LeafyBipartite.Rounded(a, k).ED,
            },
        },
        new("DFS", "Depth First Search", g => new DepthFirstSearch(g, ascending: false))
        {
            Rule = "Search each component depth first from a random root, and cover each vertex with a child.",
            Kernels = g => DepthFirstSearchKernels.For(g, ascending: false),
            Guarantees = new() { AtMost = Ratio.Two, OnPaths = new(2, "2", (n, _) => n - 2 + new Fraction(2, n)) },
        },
        new("DFS-fixed", "Depth First Search, neighbours in ascending order",
            g => new DepthFirstSearch(g, ascending: true))
        {
            Rule = "Like DFS, but neighbours are tried in ascending order, so only the root is random.",
            Kernels = g => DepthFirstSearchKernels.For(g, ascending: true),
            Guarantees = new() { AtMost = Ratio.Two },
        },
        new("SLL-weak", "Sorted ListLeft, weakly shuffled", g => new ListLeft(g, ListOrder.Sorted | ListOrder.Weak))
        {
            Rule = $"Like SLL, {Weakly}",
            Kernels = g => ListLeftKernels.ForWeakShuffle(g, sorted: true),
            Guarantees = new() { AtMost = Ratio.Root },
        },
        new("SLR-weak", "Sorted ListRight, weakly shuffled", g => new ListRight(g, ListOrder.Sorted | ListOrder.Weak))
        {
            Rule = $"Like SLR, {Weakly}",
            Kernels = g => ListRightKernels.ForWeakShuffle(g, sorted: true),
            Guarantees = new() { Minimal = true, AtMost = Ratio.Linear },
        },
        new("LL-weak", "ListLeft, weakly shuffled", g => new ListLeft(g, ListOrder.Weak))
        {
            Rule = $"Like LL, {Weakly}",
            Kernels = g => ListLeftKernels.ForWeakShuffle(g, sorted: false),
            Guarantees = new() { AtMost = Ratio.Linear },
        },
        new("LR-weak", "ListRight, weakly shuffled", g => new ListRight(g, ListOrder.Weak))
        {
            Rule = $"Like LR, {Weakly}",
            Kernels = g => ListRightKernels.ForWeakShuffle(g, sorted: false),
            Guarantees = new() { Minimal = true, AtMost = Ratio.Linear },
        },
        // Register your algorithm here.
    ];

    /// <summary>Every built-in algorithm, and each of them followed by pruning, as in <c>ED+prune</c>.</summary>
    public static IReadOnlyList<Algorithm> All { get; } = [.. Unpruned, .. Unpruned.Select(Prune.After)];

    /// <summary>The eight algorithms of Delbot and Laforest's study.</summary>
    public static IReadOnlyList<Algorithm> Standard { get; } =
        [Get("GIC"), Get("MDG"), Get("SLL"), Get("SLR"), Get("LL"), Get("LR"), Get("ED"), Get("DFS")];

    internal static IEnumerable<Algorithm> WithKernels => All.Where(algorithm => algorithm.Kernels is not null);

    internal static IEnumerable<Algorithm> WithUncheckedKernels =>
        WithKernels.Where(CheckedKernels.OfThisBuild.IsUnchecked);

    internal static string Choices => $"{string.Join(", ", Unpruned)}, or one of these followed by +prune";

    /// <summary>The algorithm with this id, in any letter case.</summary>
    /// <exception cref="InputException">There is none. The message lists the choices.</exception>
    public static Algorithm Get(string id) =>
        Find(id) ?? throw new InputException($"unknown algorithm '{id}'; choose from {Choices}");

    internal static Algorithm? Find(string id) =>
        All.FirstOrDefault(algorithm => algorithm.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
}
