using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Tests a claim on one sample. It fails only on a counterexample that trial noise cannot account for.
/// </summary>
internal sealed class ClaimRules(ClaimSpec claim, RunResults results, string sample, ChanceMargins margins)
{
    // Exact means that are closer than this may be one number, rounded in two ways.
    private const double RoundingError = 1e-6;

    private readonly List<GraphFacts> graphs = [.. results.Graphs(sample).Where(graph => Concerns(claim, graph))];

    public Finding Test()
    {
        if (graphs is [])
            return NoResult("there is no graph to test");
        if (claim.AlgorithmIds.FirstOrDefault(id => !Of(id).All(result => result.HasTrials)) is { } failed)
            return NoResult($"{failed} failed");
        bool needsOptima = claim is ErrorBoundClaim or MeanRatioClaim or OptimumNearHalfClaim;
        if (needsOptima && graphs.Any(graph => !graph.Optimum.IsProven))
            return NoResult("not every optimum is proven");

        var each = margins.SharedBy(graphs.Count * claim.AlgorithmIds.Count);
        return claim switch
        {
            ReversedRankingClaim ranking => Reversed(ranking),
            NeverWorseClaim best => NeverWorse(best, each),
            ErrorBoundClaim bound =>
                OnEveryGraph(Of(bound.Algorithm).Select(result => ErrorBound(bound, result, each))),
            MeanRatioClaim ratio =>
                OnEveryGraph(Of(ratio.Algorithm).Select(result => MeanRatio(ratio, result, each))),
            ExactSizeClaim exact when exact.Sizes.Count != graphs.Count =>
                NoResult($"the spec gives {exact.Sizes.Count.WithNoun("size")} for {graphs.Count.WithNoun("graph")}"),
            ExactSizeClaim exact => OnEveryGraph(Of(exact.Algorithm).Zip(exact.Sizes, ExactSize)),
            OptimumNearHalfClaim half => OnEveryGraph(graphs.Select(graph => OptimumNearHalf(half, graph))),
            _ => throw new InvalidOperationException(claim.Kind),
        };
    }

    private static bool Concerns(ClaimSpec claim, GraphFacts graph) =>
        (claim.Only is [] || claim.Only.Contains(graph.Family ?? "")) && !claim.Except.Contains(graph.Family ?? "");

    private static Finding NoResult(string reason) => new(null, "no result", reason);

    private Result[] Of(string algorithm) =>
        [.. results[sample, algorithm].Where(result => Concerns(claim, result.Graph))];

    private Finding Reversed(ReversedRankingClaim ranking)
    {
        List<string> won = [], lost = [], tooClose = [];
        foreach (var (id, safer) in ranking.Contests())
        {
            var (wins, losses) = Ranking.Score(Of(id), Of(safer));
            var lead = RankRule.LeadOnSameGraphs(Of(id), Of(safer), margins);
            string score = $"against {safer}, {id} wins {wins.WithNoun("graph")} and loses {losses.Grouped()}";
            if (lead.Low > 0)
                won.Add(score);
            else if (lead.High <= 0)
                lost.Add(score);
            else
                tooClose.Add(score);
        }
        if (lost is not [])
            return new(false, "fails", string.Join("; ", lost));
        if (tooClose is not [])
            return new(null, "too close to call", $"within trial noise, {string.Join("; ", tooClose)}");
        return new(true, "holds", string.Join("; ", won)) { Caveat = LargerMean(ranking) };
    }

    // To win on more graphs is not to win on average: a few large losses can outweigh many small wins.
    private string? LargerMean(ReversedRankingClaim ranking)
    {
        var means = ranking.AlgorithmIds.ToDictionary(id => id, id => Of(id).Average(result => result.Sizes.Mean));
        var (winner, loser) = ranking.Contests().MaxBy(contest => means[contest.Id] - means[contest.Safer]);
        if (means[winner] <= means[loser])
            return null;
        string size = means[winner] == means.Values.Max() ? "the largest" : "a larger";
        return $"Yet {winner} has {size} mean cover there: {means[winner].Fixed(1)} vertices, "
            + $"against {means[loser].Fixed(1)} for {loser}.";
    }

    private Finding NeverWorse(NeverWorseClaim best, ChanceMargins each)
    {
        // An exact mean speaks for an algorithm only while the trials bear it out.
        foreach (var result in best.AlgorithmIds.SelectMany(Of))
        {
            double mean = result.Sizes.Mean;
            if (result.ExactMean is { } exact && Math.Abs(mean - exact) > each.MeanMargin(result.Sizes))
                return NoResult($"on {result.Graph.Name} the mean of {result.Algorithm} is {mean.Fixed(3)}, "
                    + $"which contradicts the exact {exact.Fixed(3)}");
        }

        var rivals = best.Than.ConvertAll(Of);
        Case AgainstAll(Result own, int graph) => Worst(rivals.Select(rival => Against(own, rival[graph], each)));
        return OnEveryGraph(Of(best.Algorithm).Select(AgainstAll));
    }

    private static Case Against(Result own, Result rival, ChanceMargins each)
    {
        string simulated = $"{own.Algorithm} {own.Sizes.Mean.Fixed(2)}, {rival.Algorithm} {rival.Sizes.Mean.Fixed(2)}";
        bool enoughTrials = Math.Min(own.Sizes.Trials, rival.Sizes.Trials) >= ChanceMargins.ManyTrials;
        if (!enoughTrials || own.ExactMean is not { } ownMean || rival.ExactMean is not { } rivalMean)
            return new(own.Graph, own.Sizes.Mean - rival.Sizes.Mean, each.SurelyBelow(rival, own), simulated);

        double excess = ownMean - rivalMean;
        string exact = $"{own.Algorithm} {ownMean.Fixed(3)}, {rival.Algorithm} {rivalMean.Fixed(3)}";
        string text = $"exact: {exact}; simulated: {simulated}";
        return new(own.Graph, excess, excess > RoundingError, text) { IsExact = true };
    }

    private static Case ErrorBound(ErrorBoundClaim bound, Result result, ChanceMargins each)
    {
        // A bound that the claim leaves at its default is never the closest call.
        double above = bound.AtMost < 100 ? result.Error.Low - bound.AtMost : -100;
        double below = bound.AtLeast > 0 ? bound.AtLeast - result.Error.High : -100;
        var error = each.Error(result);
        bool fails = error.Low > bound.AtMost || error.High < bound.AtLeast;
        return new(result.Graph, Math.Max(above, below), fails, $"error {result.Error.ToText(1)}%");
    }

    private static Case MeanRatio(MeanRatioClaim ratio, Result result, ChanceMargins each)
    {
        double mean = result.Sizes.Mean;
        int optimum = result.Graph.Optimum.Upper;
        bool fails = mean - each.MeanMargin(result.Sizes) > ratio.AtMost * optimum;
        return new(result.Graph, mean / Math.Max(1, optimum), fails, $"mean {mean.Fixed(2)}, optimum {optimum}");
    }

    private static Case ExactSize(Result result, int stated)
    {
        int gap = Math.Max(result.Sizes.Max - stated, stated - result.Sizes.Min);
        var sizes = new Interval(result.Sizes.Min, result.Sizes.Max);
        return new(result.Graph, gap, gap > 0, $"size {sizes.ToText(0)}, stated {stated}");
    }

    private static Case OptimumNearHalf(OptimumNearHalfClaim half, GraphFacts graph)
    {
        double gap = Math.Abs(graph.Optimum.Upper - graph.Vertices / 2.0);
        return new(graph, gap, gap > half.Within, $"optimum {graph.Optimum.Upper} of {graph.Vertices} vertices");
    }

    private static Finding OnEveryGraph(IEnumerable<Case> all)
    {
        var cases = all.ToList();
        var failing = cases.FindAll(each => each.Fails);
        var worst = Worst(cases);
        if (failing is [])
        {
            string holds = $"holds on {cases.Count.WithNoun("graph")}";
            return new(true, holds, $"{holds}; the closest is {worst}");
        }

        string fails = $"fails on {failing.Count.Grouped()} of {cases.Count.WithNoun("graph")}";
        string evidence = $"{fails}; the worst counterexample is {worst}";
        // Only exact values can tell which is the smallest, since trial noise hides the narrow ones.
        var smallest = failing.MinBy(each => each.Graph.Vertices);
        if (smallest.IsExact && smallest != worst)
            evidence += $", and the smallest is {smallest}";
        return new(false, fails, evidence) { Counterexample = smallest.Graph };
    }

    private static Case Worst(IEnumerable<Case> cases) => cases.MaxBy(each => (each.Fails, each.Badness));

    /// <summary>
    /// The claim on one graph. The larger its badness, the nearer it is to failing, or the further past it.
    /// </summary>
    private readonly record struct Case(GraphFacts Graph, double Badness, bool Fails, string Text)
    {
        public bool IsExact { get; init; }

        public override string ToString() => $"{Graph.Name} ({Text})";
    }
}
