using System.ComponentModel;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "beats"), Description("Against each of the others, the algorithm has the smaller mean on more graphs.")]
internal sealed class BeatsClaim : ContestClaim
{
    public required string Algorithm { get; init; }

    public required List<string> Than { get; init; }

    internal override string Subject => Algorithm;

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm, .. Than];

    protected override IEnumerable<(string Winner, string Loser)> Contests => Than.Select(rival => (Algorithm, rival));
}
