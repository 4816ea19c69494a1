using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Holds a run against the sizes that its <c>optima</c> files state, and takes those that stand. This comes after all
/// the trials, since any algorithm in any shard may find a smaller cover. So no stored work depends on these files.
/// </summary>
internal static class StatedSizeCheck
{
    public static FinishedRun Apply(FinishedRun run)
    {
        if (!run.Study.Samples.Any(StatedOptima.HasStatedSizes))
            return run;
        Result[] results = [.. run.Results];
        var onFiles = Enumerable.Range(0, results.Length).Where(i => results[i].Graph.Family is null);
        foreach (var places in onFiles.GroupBy(i => (results[i].Sample, results[i].Graph)))
        {
            if (StatedOptima.RowFor(run.Study.Sample(places.Key.Sample), places.Key.Graph) is not { } row)
                continue;
            Result[] judged = Judge(row, [.. places.Select(i => results[i])]);
            foreach (var (i, result) in places.Zip(judged))
                results[i] = result;
        }
        return run with { Results = results };
    }

    /// <param name="row">What is stated of one graph.</param>
    /// <param name="results">Every algorithm's result on it.</param>
    private static Result[] Judge(StatedSize row, Result[] results)
    {
        var graph = results[0].Graph;
        var ours = graph.Optimum;
        bool Beats(Result result) => result.HasTrials && result.Sizes.Min < row.Size;
        Result Failed(Result result, string fact) => result with { Failure = Contradiction(row, fact, result.Failure) };

        // The solver has no result of its own, so its failures go with the graph's first.
        if (row.Size < ours.Lower)
            return [Failed(results[0], $"no cover is smaller than {ours.Lower}"), .. results[1..]];
        if (row.IsOptimum && results.Any(Beats))
            return Array.ConvertAll(results, r => Beats(r) ? Failed(r, $"this found a cover of {r.Sizes.Min}") : r);
        if (row.IsOptimum && ours.Upper < row.Size)
            return [Failed(results[0], $"our solver found a cover of {ours.Upper}"), .. results[1..]];

        int smallest = results.Where(Beats).Select(r => r.Sizes.Min).Append(ours.Upper).Append(row.Size).Min();
        if (smallest < row.Size)
            Terminal.Note($"note: {graph.Name} has a cover of {smallest}, "
                + $"which beats the best known size of {row.Size} at {row.Place}");
        var known = graph with { Optimum = Bounds(ours, row, smallest) };
        return Array.ConvertAll(results, result => result with { Graph = known });
    }

    private static Failure Contradiction(StatedSize row, string fact, Failure? earlier)
    {
        string detail = $"{row.Place} gives the {row.Kind} as {row.Size}, but {fact}";
        return earlier is null
            ? new(FailureKind.ContradictsStatedSize, detail)
            : earlier with { Kind = FailureKind.ContradictsStatedSize, Detail = $"{detail}; {earlier.Cause}" };
    }

    private static OptimumBounds Bounds(OptimumBounds ours, StatedSize row, int smallestCover)
    {
        if (ours.IsProven)
            return ours;
        return row.IsOptimum || smallestCover == ours.Lower
            ? OptimumBounds.Exactly(smallestCover, OptimumSource.Stated)
            : new(ours.Lower, smallestCover, OptimumSource.BestKnown);
    }
}
