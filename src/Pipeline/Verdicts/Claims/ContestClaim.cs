using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A claim that some algorithms beat others, each by having the smaller mean on more graphs.</summary>
internal abstract class ContestClaim : Claim
{
    protected abstract IEnumerable<(string Winner, string Loser)> Contests { get; }

    protected override Finding Weigh(ClaimScope scope)
    {
        List<string> won = [], lost = [], tooClose = [];
        foreach (var (id, rival) in Contests)
        {
            var (wins, losses) = Ranking.Score(scope.Of(id), scope.Of(rival));
            var lead = RankRule.LeadOnSameGraphs(scope.Of(id), scope.Of(rival), scope.Margins);
            string score = $"against {rival}, {id} wins {wins.WithNoun("graph")} and loses {losses.Grouped()}";
            if (lead.Low > 0)
                won.Add(score);
            else if (lead.High <= 0)
                lost.Add(score);
            else
                tooClose.Add(score);
        }
        if (lost is not [])
            return new(false, "fails", string.Join("; ", lost)) { Grade = scope.GradeOfAll };
        if (tooClose is not [])
            return new(null, "too close to call", $"within trial noise, {string.Join("; ", tooClose)}");
        return new(true, "holds", string.Join("; ", won)) { Caveat = LargerMean(scope) };
    }

    // To win on more graphs is not to win on average: a few large losses can outweigh many small wins.
    private string? LargerMean(ClaimScope scope)
    {
        var means = AlgorithmIds.ToDictionary(id => id, id => scope.Of(id).Average(result => result.Sizes.Mean));
        var (winner, loser) = Contests.MaxBy(contest => means[contest.Winner] - means[contest.Loser]);
        if (means[winner] <= means[loser])
            return null;
        bool isLargestOfSeveral = means.Count > 2 && means[winner] == means.Values.Max();
        string mean = isLargestOfSeveral ? $"the largest mean cover of these {means.Count}" : "a larger mean cover";
        return $"Yet {winner} has {mean} there: {means[winner].Fixed(1)} vertices, "
            + $"against {means[loser].Fixed(1)} for {loser}.";
    }
}
