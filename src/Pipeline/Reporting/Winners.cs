using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// The findings of a study with nothing to reproduce: which algorithm did best on each sample. One is named only if the
/// test of the <c>pairwise</c> table finds it better than every other.
/// </summary>
internal static class Winners
{
    private const int MostSamples = 4;

    // With fewer, even one pair that always differs the same way has a p-value above the level.
    private const int FewestGraphsForTheTest = 6;

    public static IEnumerable<Conclusion> Of(RunView run)
    {
        foreach (string sample in run.Results.Samples.Take(MostSamples))
        {
            List<Result[]> field = [.. run.Results.Algorithms(sample).Select(id => run.Results[sample, id])];
            var common = new CommonGraphs(field);
            if (common.Count > 0)
                yield return Describe($"“{run.Label(sample)}”", common, Duel.AllOf(field));
        }
        int more = run.Results.Samples.Count - MostSamples;
        if (more > 0)
            yield return Conclusion.Of($"The tables have {more.WithNoun("more sample")}.", []);
    }

    private static Conclusion Describe(string sample, CommonGraphs common, List<Duel> duels)
    {
        bool Beats(Mean one, Mean other) =>
            duels.Exists(duel => duel.Winner == one.Algorithm && duel.IsBetween(one.Algorithm, other.Algorithm));

        var means = common.All.Select(own => new Mean(own.Id, own.Results.Average(result => result.Size))).ToList();
        var ranked = means.OrderBy(mean => (means.Count(other => Beats(other, mean)), mean.Value)).ToList();
        var first = ranked[0];
        var leaders = ranked.FindAll(mean => !Beats(first, mean));
        var next = ranked.ElementAtOrDefault(1);

        string lead = (leaders.Count, next) switch
        {
            (_, null) => $"On {sample}, only {first.Algorithm} has results to show.",
            (1, _) when common.IsWhole => $"On {sample}, {first.Algorithm} finds the smallest covers.",
            (1, _) => $"Of the runs on {sample} that finished, those of {first.Algorithm} find the smallest covers.",
            _ => $"On {sample}, this run cannot separate {Names.List(leaders.Select(mean => mean.Algorithm))} "
                + "for first place.",
        };
        string?[] details =
        [
            $"The covers of {first.Algorithm} have {first.Value.Fixed(2)} vertices on average.",
            next is null ? null : $"Those of {next.Algorithm} have {next.Value.Fixed(2)}.",
            next is null ? null : Evidence(duels.First(duel => duel.IsBetween(first.Algorithm, next.Algorithm))),
            Names.OfCommonGraphs(common, sample),
        ];
        return Conclusion.Of(lead, details);
    }

    private static string Evidence(Duel duel)
    {
        int graphs = duel.Wins + duel.Ties + duel.Losses;
        if (graphs < FewestGraphsForTheTest)
            return $"A paired test needs at least {FewestGraphsForTheTest} graphs.";
        return $"Graph by graph, {duel.Algorithm} wins {duel.Wins.Grouped()} and {duel.Against} wins "
            + $"{duel.Losses.Grouped()} of {graphs.Grouped()} (adjusted p: {Names.OfChance(duel.AdjustedP)}).";
    }

    private sealed record Mean(string Algorithm, double Value);
}
