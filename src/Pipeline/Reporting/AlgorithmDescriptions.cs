using VcRepro.Engine.Algorithms;

namespace VcRepro.Pipeline.Reporting;

/// <summary>An algorithm in words. The rule and the guarantee are whole sentences.</summary>
internal sealed record AlgorithmDescription(string Id, string Name, string Rule, string Guarantee);

/// <summary>What each algorithm does and what is proven about it, for <c>vcrepro list</c> and the report.</summary>
internal static class AlgorithmDescriptions
{
    /// <summary>The words that the rules and guarantees use.</summary>
    public const string Terms = "A built-in algorithm makes each choice uniformly at random. OPT is the size of a "
        + "smallest cover, and Δ the largest degree. A cover is minimal if no vertex can be dropped from it.";

    public const string PruneRule = "Then drop, in random order, each vertex whose neighbours are all covered.";

    public const string PruneGuarantee = "Pruning never enlarges a cover, and leaves it minimal.";

    private const string PruneSuffix = "+prune", Unknown = "None is known to VcRepro.";

    private const string Twice = "At most 2 · OPT.", Linear = "At most Δ · OPT.";
    private const string LinearAndMinimal = "Minimal, and at most Δ · OPT.", Root = "At most (√Δ/2 + 3/2) · OPT.";
    private const string Weakly = "but the list is shuffled by n random swaps, which is not uniform.";

    private static readonly Dictionary<string, (string Rule, string Guarantee)> Texts = new()
    {
        ["GIC"] = (
            "Pick a vertex of least degree, cover its neighbours, and delete it and them. Repeat.",
            "Minimal, optimal on forests, and at most Δ · OPT. On some graphs it gives √Δ/2 · OPT."),
        ["MDG"] = (
            "Cover and delete a vertex of greatest degree. Repeat.",
            "At most (1 + 1/2 + … + 1/Δ) · OPT."),
        ["LL"] = ("List the vertices at random, and cover each one that has a neighbour to its right.", Linear),
        ["LR"] = (
            "Read a random list from the right, and cover each vertex with an uncovered neighbour to its right.",
            "Minimal, at most Δ · OPT, and at most 2 · OPT on average."),
        ["SLL"] = ("List the vertices by decreasing degree, and cover each that has a neighbour to its right.", Root),
        ["SLR"] = (
            "List the vertices by decreasing degree. From the right, cover each with an uncovered neighbour to "
            + "its right.",
            LinearAndMinimal),
        ["ED"] = ("Pick an edge, and cover and delete both its ends. Repeat.", Twice),
        ["DFS"] = ("Search each component depth first from a random root, and cover each vertex with a child.", Twice),
        ["DFS-fixed"] = ("Like DFS, but neighbours are tried in ascending order, so only the root is random.", Twice),
        ["LL-weak"] = ($"Like LL, {Weakly}", Linear),
        ["LR-weak"] = ($"Like LR, {Weakly}", LinearAndMinimal),
        ["SLL-weak"] = ($"Like SLL, {Weakly}", Root),
        ["SLR-weak"] = ($"Like SLR, {Weakly}", LinearAndMinimal),
    };

    /// <summary>Every registered algorithm, without the pruned forms.</summary>
    public static IEnumerable<AlgorithmDescription> Unpruned =>
        AlgorithmRegistry.All.Select(algorithm => algorithm.Id).Where(id => !IsPruned(id)).Select(Of);

    /// <summary>Describes any id of a study. One that is not registered is taken for a program's.</summary>
    public static AlgorithmDescription Of(string id)
    {
        if (IsPruned(id))
            return Pruned(Of(id[..^PruneSuffix.Length]));
        if (AlgorithmRegistry.Find(id) is not { } algorithm)
            return new(id, id, "Run a program that the study's spec names.", Unknown);
        if (Texts.TryGetValue(algorithm.Id, out var text))
            return new(algorithm.Id, algorithm.Name, text.Rule, text.Guarantee);
        return new(algorithm.Id, algorithm.Name, "Added to this build; its source code gives the rule.", Unknown);
    }

    private static bool IsPruned(string id) => id.EndsWith(PruneSuffix, StringComparison.Ordinal);

    private static AlgorithmDescription Pruned(AlgorithmDescription first) => new(
        first.Id + PruneSuffix,
        $"{first.Name}, pruned",
        $"{first.Rule} {PruneRule}",
        first.Guarantee == Unknown ? PruneGuarantee : $"{first.Guarantee} {PruneGuarantee}");
}
