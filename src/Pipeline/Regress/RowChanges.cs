using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Diff;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Regress;

/// <summary>Matches two runs' rows by name, so that no graph or algorithm drops out of a diff unnoticed.</summary>
internal static class RowChanges
{
    /// <summary>The base's graphs, optima and algorithms that are now missing or different.</summary>
    public static IEnumerable<Change> Between(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var graphs = @new.DistinctBy(Place).ToDictionary(Place, row => row.Graph);
        foreach (var row in old.DistinctBy(Place))
        {
            var was = row.Graph;
            string name = $"{was.Name} in {row.Sample}";
            if (!graphs.TryGetValue(Place(row), out var now))
                yield return new("Graphs that are missing", name);
            else if (now.Fingerprint != was.Fingerprint)
                yield return new("Graphs that differ", name, $"had {Size(was)}, has {Size(now)}");
            else if (now.Optimum != was.Optimum)
                yield return new("Optima that differ", name, $"was {Text(was.Optimum)}, is {Text(now.Optimum)}");
        }

        var algorithms = @new.Select(Series).ToHashSet();
        foreach (var (sample, algorithm) in old.Select(Series).Distinct())
            if (!algorithms.Contains((sample, algorithm)))
                yield return new("Algorithms that are missing", $"{algorithm} on {sample}");
    }

    /// <summary>The counts of rows that have trials in both runs, but not as many.</summary>
    public static IEnumerable<Change> OfTrialCounts(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var changes =
            from was in old
            join now in @new on Key(was) equals Key(now)
            where was.HasTrials && now.HasTrials && was.Sizes.Trials != now.Sizes.Trials
            select new Change(
                "Trial counts that differ", $"{now.Sizes.Trials.Grouped()} in place of {was.Sizes.Trials.Grouped()}");
        return changes.Distinct();
    }

    /// <summary>Every failure, an addition's too, unless the base had it and there are trials to compare.</summary>
    public static List<Result> Failures(IReadOnlyList<Result> old, IEnumerable<Result> @new)
    {
        var known = old.Where(row => row.Failure is not null).Select(Key).ToHashSet();
        var failed = @new.Where(row => row.Failure is not null && !(row.HasTrials && known.Contains(Key(row))));
        return [.. failed.DistinctBy(RunDiff.Key)];
    }

    /// <summary>Whether a sample of the base has more graphs, which moves all that is averaged over it.</summary>
    public static bool GainedGraphs(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var samples = old.Select(row => row.Sample).ToHashSet();
        var graphs = old.Select(Place).ToHashSet();
        return @new.Any(row => samples.Contains(row.Sample) && !graphs.Contains(Place(row)));
    }

    private static (string Sample, string Graph, string Algorithm) Key(Result row) =>
        (row.Sample, row.Graph.Name, row.Algorithm);

    private static (string Sample, string Graph) Place(Result row) => (row.Sample, row.Graph.Name);

    private static (string Sample, string Algorithm) Series(Result row) => (row.Sample, row.Algorithm);

    private static string Size(GraphFacts graph) =>
        $"{graph.Vertices.Grouped()} vertices and {graph.Edges.WithNoun("edge")}";

    private static string Text(OptimumBounds optimum)
    {
        string bounds = optimum.IsProven ? $"{optimum.Upper}" : $"{optimum.Lower} to {optimum.Upper}";
        return $"{bounds} ({optimum.Source})";
    }
}
