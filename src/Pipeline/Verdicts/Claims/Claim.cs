using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// A kind of claim is one class, which holds its keys, their checks and its test. Specs find it by its
/// <see cref="WhenAttribute"/>, so no list names it.
/// </summary>
internal abstract class Claim : ClaimSpec
{
    /// <summary>The one algorithm that it is about, or nothing.</summary>
    internal virtual string Subject => "";

    /// <summary>Null if the published numbers of this sample do not tell.</summary>
    internal virtual OwnNumbers? InPublication(PublishedSample published) => null;

    /// <summary>Tests it on one sample. It fails only on evidence that trial noise cannot account for.</summary>
    internal Finding Test(ClaimScope scope)
    {
        if (scope.Graphs is [])
            return Finding.NoResult("there is no graph to test");
        if (AlgorithmIds.FirstOrDefault(id => !scope.Of(id).All(result => result.HasTrials)) is { } failed)
            return Finding.NoResult($"{failed} failed");
        return Weigh(scope);
    }

    /// <summary>The scope has a graph, and every algorithm has trials on all of them.</summary>
    protected abstract Finding Weigh(ClaimScope scope);
}

/// <summary>A claim about one algorithm.</summary>
internal abstract class AlgorithmClaim : Claim
{
    public required string Algorithm { get; init; }

    internal override string Subject => Algorithm;

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm];
}
