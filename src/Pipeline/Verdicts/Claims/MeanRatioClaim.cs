using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "mean-ratio"), Description("On every graph, the mean size is at most this many times the optimum.")]
internal sealed class MeanRatioClaim : AlgorithmClaim
{
    public required double AtMost { get; init; }

    protected override Finding Weigh(ClaimScope scope) =>
        scope.LacksOptima ?? GraphCase.All(scope.Of(Algorithm).Select(result => On(result, scope.EachResult)));

    private GraphCase On(Result result, ChanceMargins each)
    {
        double mean = result.Sizes.Mean;
        int optimum = result.Graph.Optimum.Upper;
        bool fails = mean - each.MeanMargin(result.Sizes) > AtMost * optimum;
        return new(result.Graph, mean / Math.Max(1, optimum), fails, $"mean {mean.Fixed(2)}, optimum {optimum}");
    }
}
