using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "optimum-near-half"), Description("On every graph, the optimum is within this many vertices of n/2.")]
internal sealed class OptimumNearHalfClaim : Claim
{
    public required double Within { get; init; }

    protected override Finding Weigh(ClaimScope scope) => scope.LacksOptima ?? GraphCase.All(scope.Graphs.Select(On));

    private GraphCase On(GraphFacts graph)
    {
        double gap = Math.Abs(graph.Optimum.Upper - graph.Vertices / 2.0);
        return new(graph, gap, gap > Within, $"optimum {graph.Optimum.Upper} of {graph.Vertices} vertices");
    }
}
