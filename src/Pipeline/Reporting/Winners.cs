using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting;

/// <summary>The findings of a study with nothing to reproduce: which algorithm did best on each sample.</summary>
internal static class Winners
{
    private const int MostSamples = 4;

    public static IEnumerable<Conclusion> Of(RunView run)
    {
        foreach (string sample in run.Results.Samples.Take(MostSamples))
        {
            var ranked = Means(run, sample).OrderBy(mean => mean.Value).ToList();
            if (ranked is not [])
                yield return Describe(run.Label(sample), ranked);
        }
        int more = run.Results.Samples.Count - MostSamples;
        if (more > 0)
            yield return Conclusion.Of($"The tables have {more.WithNoun("more sample")}.", []);
    }

    // An algorithm that failed on some graphs has no mean that could be compared.
    private static IEnumerable<Mean> Means(RunView run, string sample)
    {
        foreach (string id in run.Results.Algorithms(sample))
        {
            var column = run.Results.Column(sample, id, []);
            if (column.IsComplete)
                yield return new(id, Statistic.MeanSize.Value(column).High, Statistic.MeanMargin.Value(column).High);
        }
    }

    private static Conclusion Describe(string sample, List<Mean> ranked)
    {
        var best = ranked[0];
        var leaders = ranked.FindAll(mean => !mean.IsSurelyAbove(best));
        var next = ranked.Except(leaders).FirstOrDefault();

        string ids = Names.List(leaders.Select(mean => mean.Algorithm));
        string lead = leaders.Count == 1
            ? $"On “{sample}”, {ids} finds the smallest covers."
            : $"On “{sample}”, this run cannot separate {ids} for first place.";
        string?[] details =
        [
            $"The covers of {best.Algorithm} have {best.Value.Fixed(2)} vertices on average.",
            next is null ? null : $"Next comes {next.Algorithm}, with {next.Value.Fixed(2)}.",
        ];
        return Conclusion.Of(lead, details);
    }

    /// <summary>A mean cover size, with half of its 95% interval. One trial leaves that unknown.</summary>
    private sealed record Mean(string Algorithm, double Value, double Margin)
    {
        public bool IsSurelyAbove(Mean other) => ChanceMargins.Exceeds(Value - other.Value, Margin, other.Margin);
    }
}
