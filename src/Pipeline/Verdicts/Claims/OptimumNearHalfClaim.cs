using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "optimum-near-half"), Description("On every graph, the optimum is within this many vertices of n/2.")]
internal sealed class OptimumNearHalfClaim : Claim
{
    public required double Within { get; init; }

    protected override Finding Weigh(ClaimScope scope) => GraphCase.All(scope.Graphs.Select(On), scope);

    private GraphCase On(GraphFacts graph)
    {
        var optimum = new Interval(graph.Optimum.Lower, graph.Optimum.Upper);
        double half = graph.Vertices / 2.0;
        double gap = optimum.DistanceTo(half);
        return new(graph, gap, gap > Within, $"optimum {optimum.ToText(0)} of {graph.Vertices} vertices")
        {
            NeedsOptimum = optimum.Low < half - Within || optimum.High > half + Within,
        };
    }
}
