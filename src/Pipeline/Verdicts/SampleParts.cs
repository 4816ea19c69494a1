using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>One algorithm's results on a sample, divided by what we know of the publication's graphs.</summary>
/// <param name="Fixed">The publication had these very graphs.</param>
/// <param name="Random">It drew its own graphs by the same laws.</param>
/// <param name="Unknown">For each of its other graphs, the sizes that a cover of it can have.</param>
/// <param name="OnOurGraphs">Supposes that it had our own graphs wherever its graphs are unknown.</param>
internal sealed record SampleParts(Result[] Fixed, Result[] Random, Interval[] Unknown, bool OnOurGraphs)
{
    public int Count => Fixed.Length + Random.Length + Unknown.Length;

    public bool AllUnknown => Unknown.Length == Count;

    public static SampleParts Of(Result[] results, UnknownGraphsSpec? unknown, bool onOurGraphs)
    {
        var byLaw = results.ToLookup(result => result.Graph.Law is not null);
        var parts = new SampleParts([.. byLaw[false]], [.. byLaw[true]], [], onOurGraphs);
        if (unknown is null)
            return parts;
        var coverSizes = new Interval(unknown.SmallestCover, unknown.LargestCover);
        return parts.WithUnknown(result => result.Graph.Family == unknown.Family, _ => coverSizes);
    }

    /// <summary>Counts some random graphs as unknown, where a rule has too few of them to learn their law.</summary>
    public SampleParts Forgetting(Func<Result, bool> isTooRare) => WithUnknown(
        result => result.Graph.Law is not null && isTooRare(result), result => new(0, result.Graph.Vertices));

    /// <summary>Counts all random graphs as unknown, if there are fewer than a rule needs.</summary>
    public SampleParts NeedingRandom(int fewest) => Forgetting(_ => Random.Length < fewest);

    private SampleParts WithUnknown(Func<Result, bool> isUnknown, Func<Result, Interval> coverSizes)
    {
        var fixedOnes = Fixed.ToLookup(isUnknown);
        var random = Random.ToLookup(isUnknown);
        if (OnOurGraphs)
            return this with { Fixed = [.. Fixed, .. random[true]], Random = [.. random[false]] };
        var sizes = fixedOnes[true].Concat(random[true]).Select(coverSizes);
        return new([.. fixedOnes[false]], [.. random[false]], [.. Unknown, .. sizes], OnOurGraphs);
    }
}
