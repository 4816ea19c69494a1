using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Tests a claim on one sample. It fails only on a counterexample that trial noise cannot account for.
/// </summary>
internal sealed class ClaimRules(ClaimSpec claim, RunResults results, string sample, ChanceMargins margins)
{
    private readonly List<GraphFacts> graphs = [.. results.Graphs(sample).Where(graph => Concerns(claim, graph))];

    public Finding Test()
    {
        if (graphs is [])
            return new(null, "no result", "there is no graph to test");
        if (claim.AlgorithmIds.FirstOrDefault(id => !Of(id).All(result => result.HasTrials)) is { } failed)
            return new(null, "no result", $"{failed} failed");
        var each = margins.SharedBy(graphs.Count * claim.AlgorithmIds.Count);
        return claim switch
        {
            ReversedRankingClaim ranking => Reversed(ranking),
            NeverWorseClaim best => NeverWorse(best, each),
            ErrorBoundClaim bound => ErrorBound(bound, each),
            MeanRatioClaim ratio => MeanRatio(ratio, each),
            ExactSizeClaim exact => ExactSize(exact),
            OptimumNearHalfClaim half => OptimumNearHalf(half),
            _ => throw new InvalidOperationException(claim.Kind),
        };
    }

    private static bool Concerns(ClaimSpec claim, GraphFacts graph) =>
        (claim.Only is [] || claim.Only.Contains(graph.Family ?? "")) && !claim.Except.Contains(graph.Family ?? "");

    private Result[] Of(string algorithm) =>
        [.. results[sample, algorithm].Where(result => Concerns(claim, result.Graph))];

    private Finding Reversed(ReversedRankingClaim ranking)
    {
        var contests = (
            from pair in ranking.WorstCase.Index().SelectMany(tier => tier.Item, (tier, id) => (tier.Index, Id: id))
            from safer in ranking.WorstCase.Take(pair.Index).SelectMany(tier => tier)
            let score = Ranking.Score(Of(pair.Id), Of(safer))
            let text = $"against {safer}, {pair.Id} wins {score.Wins.WithNoun("graph")} and loses {score.Losses.Grouped()}"
            select (Won: margins.BeatsOnTheseGraphs(Of(pair.Id), Of(safer)), Text: text))
            .ToLookup(contest => contest.Won, contest => contest.Text);
        if (contests.Contains(false))
            return new(false, "fails", string.Join("; ", contests[false]));
        return contests.Contains(null)
            ? new(null, "too close to call", $"within trial noise, {string.Join("; ", contests[null])}")
            : new(true, "holds", string.Join("; ", contests[true]));
    }

    private Finding NeverWorse(NeverWorseClaim best, ChanceMargins each)
    {
        Case Against(Result own, Result rival) => new(
            own.Graph, own.Sizes.Mean - rival.Sizes.Mean, each.SurelyBelow(rival, own),
            $"{own.Algorithm} {own.Sizes.Mean.Fixed(2)}, {rival.Algorithm} {rival.Sizes.Mean.Fixed(2)}");

        var rivals = best.Than.Select(Of).ToList();
        return OnEveryGraph(Of(best.Algorithm).Select((own, i) => Worst(rivals.Select(r => Against(own, r[i])))));
    }

    private Finding ErrorBound(ErrorBoundClaim bound, ChanceMargins each) => OnEveryGraph(
        from result in Of(bound.Algorithm)
        let error = each.Error(result)
        let above = bound.AtMost < 100 ? result.Error.Low - bound.AtMost : -100
        let below = bound.AtLeast > 0 ? bound.AtLeast - result.Error.High : -100
        let fails = error.Low > bound.AtMost || error.High < bound.AtLeast
        select new Case(result.Graph, Math.Max(above, below), fails, $"error {result.Error.ToText(1)}%"),
        needsOptimum: true);

    private Finding MeanRatio(MeanRatioClaim ratio, ChanceMargins each) => OnEveryGraph(
        from result in Of(ratio.Algorithm)
        let mean = result.Sizes.Mean
        let optimum = result.Graph.Optimum.Upper
        let fails = mean - each.MeanMargin(result.Sizes) > ratio.AtMost * optimum
        select new Case(result.Graph, mean / Math.Max(1, optimum), fails, $"mean {mean.Fixed(2)}, optimum {optimum}"),
        needsOptimum: true);

    private Finding ExactSize(ExactSizeClaim exact)
    {
        if (exact.Sizes.Count != graphs.Count)
            return new(
                null, "no result", $"the spec gives {exact.Sizes.Count.WithNoun("size")} for {graphs.Count.WithNoun("graph")}");
        return OnEveryGraph(Of(exact.Algorithm).Zip(exact.Sizes, (result, stated) =>
        {
            int gap = Math.Max(result.Sizes.Max - stated, stated - result.Sizes.Min);
            var sizes = new Interval(result.Sizes.Min, result.Sizes.Max);
            return new Case(result.Graph, gap, gap > 0, $"size {sizes.ToText(0)}, stated {stated}");
        }));
    }

    private Finding OptimumNearHalf(OptimumNearHalfClaim half) => OnEveryGraph(
        from graph in graphs
        let gap = Math.Abs(graph.Optimum.Upper - graph.Vertices / 2.0)
        select new Case(graph, gap, gap > half.Within, $"optimum {graph.Optimum.Upper} of {graph.Vertices} vertices"),
        needsOptimum: true);

    private Finding OnEveryGraph(IEnumerable<Case> all, bool needsOptimum = false)
    {
        if (needsOptimum && graphs.Any(graph => !graph.Optimum.IsProven))
            return new(null, "no result", "not every optimum is proven");
        var cases = all.ToList();
        var worst = Worst(cases);
        int failing = cases.Count(c => c.Fails);
        var (value, role) = failing == 0
            ? ($"holds on {cases.Count.WithNoun("graph")}", "the closest")
            : ($"fails on {failing.Grouped()} of {cases.Count.WithNoun("graph")}", "the worst counterexample");
        return new(failing == 0, value, $"{value}; {role} is {worst.Graph.Name} ({worst.Text})");
    }

    private static Case Worst(IEnumerable<Case> cases) => cases.MaxBy(c => (c.Fails, c.Badness));

    /// <summary>
    /// The claim on one graph. The larger its badness, the nearer it is to failing, or the further past it.
    /// </summary>
    private readonly record struct Case(GraphFacts Graph, double Badness, bool Fails, string Text);
}
