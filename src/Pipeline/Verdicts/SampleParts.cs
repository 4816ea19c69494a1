using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>One algorithm's results on a sample, divided by what we know of the publication's graphs.</summary>
/// <param name="Fixed">The publication had these very graphs.</param>
/// <param name="Random">It drew its own graphs by the same laws.</param>
/// <param name="Unknown">For each of its other graphs, the sizes that a cover of it can have.</param>
internal sealed record SampleParts(Result[] Fixed, Result[] Random, Interval[] Unknown)
{
    public int Count => Fixed.Length + Random.Length + Unknown.Length;

    public bool AllUnknown => Unknown.Length == Count;

    public static SampleParts Of(Result[] results, UnknownGraphsSpec? unknown = null)
    {
        Result[] known = [.. results.Where(result => unknown is null || result.Graph.Family != unknown.Family)];
        var coverSizes = new Interval(unknown?.SmallestCover ?? 0, unknown?.LargestCover ?? 0);
        return new(
            [.. known.Where(result => result.Graph.Law is null)],
            [.. known.Where(result => result.Graph.Law is not null)],
            [.. Enumerable.Repeat(coverSizes, results.Length - known.Length)]);
    }

    /// <summary>Counts some random graphs as unknown, where a rule has too few of them to learn their law.</summary>
    public SampleParts Forgetting(Func<Result, bool> isTooRare)
    {
        var coverSizes = Random.Where(isTooRare).Select(result => new Interval(0, result.Graph.Vertices));
        return new(Fixed, [.. Random.Where(result => !isTooRare(result))], [.. Unknown, .. coverSizes]);
    }

    /// <summary>Counts all random graphs as unknown, if there are fewer than a rule needs.</summary>
    public SampleParts NeedingRandom(int fewest) => Forgetting(_ => Random.Length < fewest);
}
