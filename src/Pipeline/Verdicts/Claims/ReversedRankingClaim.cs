using System.ComponentModel;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "reversed-ranking"), Description("Each algorithm beats all those with a better worst-case ratio.")]
internal sealed class ReversedRankingClaim : ContestClaim
{
    [Description("Algorithms from the best worst-case ratio to the worst. Those that tie share an inner list.")]
    public required List<List<string>> WorstCase { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [.. WorstCase.SelectMany(tied => tied)];

    protected override IEnumerable<(string Winner, string Loser)> Contests =>
        from tier in WorstCase.Index()
        from id in tier.Item
        from safer in WorstCase.Take(tier.Index).SelectMany(tied => tied)
        select (id, safer);

    internal override void Check(Study study) => StudyCheck.RequireTiers(this, WorstCase);
}
