using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "mean-ratio"), Description("On every graph, the mean size is at most this many times the optimum.")]
internal sealed class MeanRatioClaim : AlgorithmClaim
{
    public required double AtMost { get; init; }

    protected override Finding Weigh(ClaimScope scope) =>
        GraphCase.All(scope.Of(Algorithm).Select(result => On(result, scope.EachResult)), scope);

    // Any cover bounds the optimum from above, so a counterexample needs no proven optimum.
    private GraphCase On(Result result, ChanceMargins each)
    {
        double mean = result.Sizes.Mean;
        var optimum = result.Graph.Optimum;
        int cover = Math.Min(optimum.Upper, result.Sizes.Min);
        bool fails = mean - each.MeanMargin(result.Sizes) > AtMost * cover;
        string text = $"mean {mean.Fixed(2)}, optimum {new Interval(optimum.Lower, cover).ToText(0)}";
        return new(result.Graph, mean / Math.Max(1, cover), fails, text)
        {
            NeedsOptimum = !optimum.IsProven && mean > AtMost * optimum.Lower,
        };
    }
}
