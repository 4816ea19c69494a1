using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "reversed-ranking"), Description("Each algorithm beats all those with a better worst-case ratio.")]
internal sealed class ReversedRankingClaim : Claim
{
    [Description("Algorithms from the best worst-case ratio to the worst. Those that tie share an inner list.")]
    public required List<List<string>> WorstCase { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [.. WorstCase.SelectMany(tied => tied)];

    /// <summary>Each algorithm, paired with each that has a better worst case.</summary>
    private IEnumerable<(string Id, string Safer)> Contests =>
        from tier in WorstCase.Index()
        from id in tier.Item
        from safer in WorstCase.Take(tier.Index).SelectMany(tied => tied)
        select (id, safer);

    internal override void Check(Study study) => StudyCheck.RequireTiers(this, WorstCase);

    protected override Finding Weigh(ClaimScope scope)
    {
        List<string> won = [], lost = [], tooClose = [];
        foreach (var (id, safer) in Contests)
        {
            var (wins, losses) = Ranking.Score(scope.Of(id), scope.Of(safer));
            var lead = RankRule.LeadOnSameGraphs(scope.Of(id), scope.Of(safer), scope.Margins);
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
        return new(true, "holds", string.Join("; ", won)) { Caveat = LargerMean(scope) };
    }

    // To win on more graphs is not to win on average: a few large losses can outweigh many small wins.
    private string? LargerMean(ClaimScope scope)
    {
        var means = AlgorithmIds.ToDictionary(id => id, id => scope.Of(id).Average(result => result.Sizes.Mean));
        var (winner, loser) = Contests.MaxBy(contest => means[contest.Id] - means[contest.Safer]);
        if (means[winner] <= means[loser])
            return null;
        string size = means[winner] == means.Values.Max() ? "the largest" : "a larger";
        return $"Yet {winner} has {size} mean cover there: {means[winner].Fixed(1)} vertices, "
            + $"against {means[loser].Fixed(1)} for {loser}.";
    }
}
