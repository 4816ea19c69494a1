using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Diff;

/// <summary>Things that could not be compared, for one reason.</summary>
internal sealed record Omission(string Reason, IReadOnlyList<string> Names)
{
    public static List<Omission> Between(IReadOnlyList<Result> old, IReadOnlyList<Result> @new)
    {
        var omitted = Unmatched(old, @new, "old").Concat(Unmatched(@new, old, "new")).Distinct();
        var byReason = omitted.GroupBy(item => item.Reason, item => item.Name);
        return [.. byReason.Select(names => new Omission(names.Key, [.. names]))];
    }

    private static IEnumerable<(string Reason, string Name)> Unmatched(
        IReadOnlyList<Result> rows, IReadOnlyList<Result> others, string run)
    {
        var keys = others.Select(RunDiff.Key).ToHashSet();
        var graphs = others.Select(row => row.Graph.Fingerprint).ToHashSet();
        var algorithms = others.Select(row => row.Algorithm).ToHashSet();
        foreach (var row in rows)
        {
            bool graphMatches = graphs.Contains(row.Graph.Fingerprint);
            bool algorithmMatches = algorithms.Contains(row.Algorithm);
            if (!algorithmMatches)
                yield return ($"Algorithms only in the {run} run", row.Algorithm);
            if (!graphMatches)
                yield return ($"Graphs of {row.Sample} only in the {run} run", row.Graph.Name);
            if (graphMatches && algorithmMatches && !keys.Contains(RunDiff.Key(row)))
                yield return ($"{row.Algorithm} on {row.Sample} only in the {run} run", row.Graph.Name);
            if (!row.HasTrials)
                yield return ($"{row.Algorithm} on {row.Sample} failed in the {run} run",
                    $"{row.Graph.Name} ({row.Failure?.ToString() ?? "no trials"})");
        }
    }
}
