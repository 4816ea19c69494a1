using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// An algorithm's rank. Its lead over a rival is the number of graphs on which its mean is the lower, less the number
/// on which it is the higher. It beats the rival if that lead is positive.
/// </summary>
internal static class RankRule
{
    /// <summary>Any rank that the contests which are too close to call leave open.</summary>
    public static Interval Allowed(Column column, Func<Result[], SampleParts> partsOf, ChanceMargins margins)
    {
        var own = partsOf(column.Own);
        var rivals = column.AllAlgorithms
            .Where(rival => rival != column.Own && rival.All(result => result.HasTrials))
            .Select(partsOf)
            .ToList();
        var eachContest = margins.SharedBy(rivals.Count);
        var leads = rivals.ConvertAll(rival => Lead(own, rival, eachContest));
        int surelyBetter = leads.Count(lead => lead.High < 0);
        int possiblyBetter = leads.Count(lead => lead.Low <= 0);
        return new(1 + surelyBetter, 1 + possiblyBetter);
    }

    /// <summary>The leads that other trials on the same graphs could give. A close call may go either way.</summary>
    public static Interval LeadOnSameGraphs(Result[] own, Result[] rival, ChanceMargins margins)
    {
        var eachGraph = margins.SharedBy(own.Length);
        var pairs = own.Zip(rival, (mine, theirs) => (Own: mine, Rival: theirs)).ToList();
        int wins = pairs.Count(pair => eachGraph.SurelyBelow(pair.Own, pair.Rival));
        int losses = pairs.Count(pair => eachGraph.SurelyBelow(pair.Rival, pair.Own));
        int ties = pairs.Count(pair => AlwaysTie(pair.Own, pair.Rival));
        int closeCalls = pairs.Count - wins - losses - ties;
        return Interval.Around(wins - losses, closeCalls);
    }

    private static Interval Lead(SampleParts own, SampleParts rival, ChanceMargins margins)
    {
        var eachPart = margins.SharedBy(2);
        var onUnknown = Interval.Around(0, own.Unknown.Length);
        return LeadOnSameGraphs(own.Fixed, rival.Fixed, eachPart)
            + LeadOnAnotherDraw(own.Random, rival.Random, eachPart)
            + onUnknown;
    }

    /// <summary>A sign test. The publication drew its own graphs, which doubles the variance.</summary>
    private static Interval LeadOnAnotherDraw(Result[] own, Result[] rival, ChanceMargins margins)
    {
        var (wins, losses) = Ranking.Score(own, rival);
        // Even if all our graphs are ties, theirs need not be.
        double variance = 2.0 * Math.Max(1, wins + losses);
        return Interval.Around(wins - losses, margins.Z * Math.Sqrt(variance)).Clamped(-own.Length, own.Length);
    }

    private static bool AlwaysTie(Result a, Result b) =>
        a.Sizes.Min == a.Sizes.Max && b.Sizes.Min == b.Sizes.Max && a.Sizes.Min == b.Sizes.Min;
}
