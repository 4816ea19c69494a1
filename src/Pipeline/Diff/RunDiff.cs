using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Diff;

/// <summary>Things that could not be compared, for one reason.</summary>
internal sealed record Omission(string Reason, IReadOnlyList<string> Names);

/// <summary>What moved between two runs.</summary>
internal sealed record RunDiff(IReadOnlyList<Comparison> Comparisons, IReadOnlyList<Omission> Omissions)
{
    /// <summary>On how many graphs an algorithm that had results in the old run failed in the new one.</summary>
    public int NewFailures { get; init; }

    /// <summary>The chance of any verdict but identical or equivalent, when no distribution changed.</summary>
    public const double FalseAlarmRate = 0.01;

    public bool Failed => NewFailures > 0
        || Comparisons.Any(comparison => comparison.Verdict is DiffVerdict.Worse or DiffVerdict.Changed);

    /// <summary>Matches graphs by content. Samples and graphs go by their names in the new run.</summary>
    public static RunDiff Compare(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var before = old.Where(row => row.HasTrials).ToLookup(Key);
        var groups = @new.Where(row => row.HasTrials && before.Contains(Key(row)))
            .GroupBy(row => (row.Sample, row.Algorithm)).ToList();

        // A graph that occurs twice has the same trials both times: it is one piece of evidence.
        GraphPair[] Pairs(IEnumerable<Result> rows) => [.. rows.DistinctBy(Key).Select(row => new GraphPair(
            row.Graph.Name,
            before[Key(row)].MaxBy(match => (match.Sample == row.Sample, match.Sizes.Trials))!.Sizes,
            row.Sizes))];

        // Bonferroni's correction holds however much the samples overlap.
        double alpha = FalseAlarmRate / groups.Count;
        var comparisons = groups.AsParallel().AsOrdered()
            .Select(rows => Comparison.Of(rows.Key.Sample, rows.Key.Algorithm, Pairs(rows), alpha));
        return new([.. comparisons], [.. Omitted(old, @new, "old"), .. Omitted(@new, old, "new")])
        {
            NewFailures = @new.Where(row => !row.HasTrials).Select(Key).Distinct().Count(before.Contains),
        };
    }

    private static (UInt128, string) Key(Result row) => (row.Graph.Fingerprint, row.Algorithm);

    private static IEnumerable<Omission> Omitted(IReadOnlyList<Result> rows, IReadOnlyList<Result> others, string run)
    {
        var keys = others.Select(Key).ToHashSet();
        var graphs = others.Select(row => row.Graph.Fingerprint).ToHashSet();
        var algorithms = others.Select(row => row.Algorithm).ToHashSet();

        IEnumerable<(string Reason, string Name)> Reasons(Result row)
        {
            bool graphMatches = graphs.Contains(row.Graph.Fingerprint);
            bool algorithmMatches = algorithms.Contains(row.Algorithm);
            if (!algorithmMatches)
                yield return ($"Algorithms only in the {run} run", row.Algorithm);
            if (!graphMatches)
                yield return ($"Graphs of {row.Sample} only in the {run} run", row.Graph.Name);
            if (graphMatches && algorithmMatches && !keys.Contains(Key(row)))
                yield return ($"{row.Algorithm} on {row.Sample} only in the {run} run", row.Graph.Name);
            if (!row.HasTrials)
                yield return ($"{row.Algorithm} on {row.Sample} failed in the {run} run",
                    $"{row.Graph.Name} ({row.Failure ?? "no trials"})");
        }

        return rows.SelectMany(Reasons).Distinct().GroupBy(item => item.Reason, (reason, items) =>
            new Omission(reason, [.. items.Select(item => item.Name)]));
    }
}
