using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Diff;

/// <summary>What moved between two runs.</summary>
/// <param name="Comparisons">One for each algorithm on each sample.</param>
/// <param name="NewFailures">Results that crashed, were invalid or contradict a theorem, and did not before.</param>
/// <param name="Omissions">What could not be compared.</param>
internal sealed record RunDiff(
    IReadOnlyList<Comparison> Comparisons, IReadOnlyList<Result> NewFailures, IReadOnlyList<Omission> Omissions)
{
    /// <summary>The chance of any verdict but identical or equivalent, when no distribution changed.</summary>
    public const double FalseAlarmRate = 0.01;

    public bool HasRegression => NewFailures.Count > 0
        || Comparisons.Any(comparison => comparison.Verdict is DiffVerdict.Worse or DiffVerdict.Changed);

    public bool AnythingMoved => HasRegression || Comparisons.Any(comparison => comparison.Moved);

    /// <param name="strict">Whether smaller covers are a failure too.</param>
    public bool Fails(bool strict) => strict ? AnythingMoved : HasRegression;

    /// <summary>Matches graphs by content. Samples and graphs go by their names in the new run.</summary>
    public static RunDiff Compare(
        IReadOnlyList<Result> old, IReadOnlyList<Result> @new, double falseAlarmRate = FalseAlarmRate)
    {
        var before = old.Where(row => row.HasTrials).ToLookup(Key);
        var matched = @new.Where(row => row.HasTrials && before.Contains(Key(row)));
        var groups = matched.GroupBy(row => (row.Sample, row.Algorithm)).ToList();

        GraphPair Pair(Result row)
        {
            var earlier = before[Key(row)].MaxBy(match => (match.Sample == row.Sample, match.Sizes.Trials))!;
            return new(row.Graph.Name, earlier.Sizes, row.Sizes);
        }

        // Bonferroni's correction holds however much the samples overlap.
        double alpha = falseAlarmRate / groups.Count;
        var comparisons = groups.AsParallel().AsOrdered().Select(rows =>
        {
            // A graph that occurs twice has the same trials both times: it is one piece of evidence.
            GraphPair[] pairs = [.. rows.DistinctBy(Key).Select(Pair)];
            return Comparison.Of(rows.Key.Sample, rows.Key.Algorithm, pairs, alpha);
        });
        return new([.. comparisons], FailuresSince(old, @new), Omission.Between(old, @new));
    }

    /// <summary>Results with the same key are the same algorithm's on the same graph.</summary>
    public static (UInt128 Graph, string Algorithm) Key(Result row) => (row.Graph.Fingerprint, row.Algorithm);

    private static List<Result> FailuresSince(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var ran = old.Where(row => row.HasTrials).Select(Key).ToHashSet();
        var failed = old.Where(row => row.Failure is not null).Select(Key).ToHashSet();
        bool StoppedWorking(Result row) => !row.HasTrials && ran.Contains(Key(row));
        bool NowContradicts(Result row) => row.HasTrials && row.Failure is not null && !failed.Contains(Key(row));

        return [.. @new.Where(row => StoppedWorking(row) || NowContradicts(row)).DistinctBy(Key)];
    }
}
