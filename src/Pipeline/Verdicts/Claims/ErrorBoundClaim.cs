using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "error-bound"), Description("On every graph, the percentage of error is within the bounds.")]
internal sealed class ErrorBoundClaim : AlgorithmClaim
{
    public double AtLeast { get; init; }

    public double AtMost { get; init; } = 100;

    internal override void Check(Study study)
    {
        if ((AtMost - AtLeast) is < 0 or >= 100)
            throw Fault("at_least", "give at_least or at_most, with 0 ≤ at_least ≤ at_most ≤ 100");
    }

    protected override Finding Weigh(ClaimScope scope) =>
        scope.LacksOptima ?? GraphCase.All(scope.Of(Algorithm).Select(result => On(result, scope.EachResult)));

    private GraphCase On(Result result, ChanceMargins each)
    {
        // A bound that the claim leaves at its default is never the closest call.
        double above = AtMost < 100 ? result.Error.Low - AtMost : -100;
        double below = AtLeast > 0 ? AtLeast - result.Error.High : -100;
        var error = each.Error(result);
        bool fails = error.Low > AtMost || error.High < AtLeast;
        return new(result.Graph, Math.Max(above, below), fails, $"error {result.Error.ToText(1)}%");
    }
}
