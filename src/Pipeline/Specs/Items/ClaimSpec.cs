using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>A statement, given by its title, that gets a verdict on each of its samples.</summary>
internal abstract class ClaimSpec : ItemSpec
{
    public required string Kind { get; init; }

    public required List<string> Samples { get; init; }

    [Description("Consider only the graphs of these families.")]
    public List<string> Only { get; init; } = [];

    [Description("Leave out the graphs of these families.")]
    public List<string> Except { get; init; } = [];

    [Description("This is the main thesis, which the report opens with.")]
    public bool Headline { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;
}

/// <summary>A claim about one algorithm that must hold on every graph.</summary>
internal abstract class AlgorithmClaim : ClaimSpec
{
    public required string Algorithm { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm];
}

[When("kind", "reversed-ranking"), Description("Each algorithm beats all those with a better worst-case ratio.")]
internal sealed class ReversedRankingClaim : ClaimSpec
{
    [Description("Algorithms from the best worst-case ratio to the worst. Those that tie share an inner list.")]
    public required List<List<string>> WorstCase { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [.. WorstCase.SelectMany(tied => tied)];

    /// <summary>Each algorithm, paired with each that has a better worst case.</summary>
    internal IEnumerable<(string Id, string Safer)> Contests() =>
        from tier in WorstCase.Index()
        from id in tier.Item
        from safer in WorstCase.Take(tier.Index).SelectMany(tied => tied)
        select (id, safer);
}

[When("kind", "never-worse"), Description("On no graph is the algorithm's mean size above that of any of the others.")]
internal sealed class NeverWorseClaim : AlgorithmClaim
{
    public required List<string> Than { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm, .. Than];
}

[When("kind", "error-bound"), Description("On every graph, the percentage of error is within the bounds.")]
internal sealed class ErrorBoundClaim : AlgorithmClaim
{
    public double AtLeast { get; init; }

    public double AtMost { get; init; } = 100;
}

[When("kind", "mean-ratio"), Description("On every graph, the mean size is at most this many times the optimum.")]
internal sealed class MeanRatioClaim : AlgorithmClaim
{
    public required double AtMost { get; init; }
}

[When("kind", "exact-size"), Description("Every trial returns a cover of the stated size.")]
internal sealed class ExactSizeClaim : AlgorithmClaim
{
    [Description("One size for each graph considered, in the sample's order.")]
    public required List<int> Sizes { get; init; }
}

[When("kind", "optimum-near-half"), Description("On every graph, the optimum is within this many vertices of n/2.")]
internal sealed class OptimumNearHalfClaim : ClaimSpec
{
    public required double Within { get; init; }
}
