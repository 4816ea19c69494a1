using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>Every cover that a run finds is an upper bound on its graph's optimum, in every sample.</summary>
internal static class FoundCovers
{
    public static FinishedRun LowerUpperBounds(FinishedRun run)
    {
        var smallest = run.Results.Where(ImprovesUpperBound)
            .GroupBy(result => result.Graph.Fingerprint, result => result.Sizes.Min)
            .ToDictionary(sizes => sizes.Key, sizes => sizes.Min());
        if (smallest.Count == 0)
            return run;

        Result Improved(Result result) => smallest.TryGetValue(result.Graph.Fingerprint, out int size)
            ? result with { Graph = result.Graph with { Optimum = WithCover(result.Graph.Optimum, size) } }
            : result;
        return run with { Results = [.. run.Results.Select(Improved)] };
    }

    // A cover below the lower bound is a failure already, and improves nothing.
    private static bool ImprovesUpperBound(Result result) => result.HasTrials
        && result.Sizes.Min < result.Graph.Optimum.Upper && result.Sizes.Min >= result.Graph.Optimum.Lower;

    private static OptimumBounds WithCover(OptimumBounds bounds, int size)
    {
        if (size >= bounds.Upper || size < bounds.Lower)
            return bounds;
        bool provesBestKnown = bounds.Source is OptimumSource.BestKnown && size == bounds.Lower;
        return new(bounds.Lower, size, provesBestKnown ? OptimumSource.Stated : bounds.Source);
    }
}
