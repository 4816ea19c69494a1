using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "exact-size"), Description("Every trial returns a cover of the stated size.")]
internal sealed class ExactSizeClaim : AlgorithmClaim
{
    [Description("One size for each graph considered, in the sample's order.")]
    public required List<int> Sizes { get; init; }

    protected override Finding Weigh(ClaimScope scope)
    {
        int graphs = scope.Graphs.Count;
        if (Sizes.Count != graphs)
            return Finding.NoResult($"the spec gives {Sizes.Count.WithNoun("size")} for {graphs.WithNoun("graph")}");
        return GraphCase.All(scope.Of(Algorithm).Zip(Sizes, On), scope);
    }

    private static GraphCase On(Result result, int stated)
    {
        int gap = Math.Max(result.Sizes.Max - stated, stated - result.Sizes.Min);
        var sizes = new Interval(result.Sizes.Min, result.Sizes.Max);
        return new(result.Graph, gap, gap > 0, $"size {sizes.ToText(0)}, stated {stated}");
    }
}
