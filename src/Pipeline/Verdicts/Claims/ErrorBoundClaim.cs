using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "error-bound"), Description("On every graph, the percentage of error is within the bounds.")]
internal sealed class ErrorBoundClaim : AlgorithmClaim
{
    // An observed bound is a whole percentage, which may have been rounded or cut off.
    private const double LastDigit = 1;

    public double AtLeast { get; init; }

    public double AtMost { get; init; } = 100;

    internal override void Check(Study study)
    {
        if ((AtMost - AtLeast) is < 0 or >= 100)
            throw Fault("at_least", "give at_least or at_most, with 0 ≤ at_least ≤ at_most ≤ 100");
    }

    internal override OwnNumbers? InPublication(PublishedSample published)
    {
        if (published.HistogramOf(Algorithm) is not { } figure)
            return null;
        var bars = published.Bars(figure).Keys;
        var (first, last) = (bars.Min(), bars.Max());

        // A bar counts the errors that round up to it, so those are less than 1 below it.
        if (last - 1 >= AtMost + LastDigit)
            return OwnNumbers.Fail(figure.Id, $"shows {last}");
        if (first <= AtLeast - LastDigit)
            return OwnNumbers.Fail(figure.Id, $"shows {first}");
        return AtLeast <= first && last <= AtMost ? OwnNumbers.Hold : null;
    }

    protected override Finding Weigh(ClaimScope scope) =>
        GraphCase.All(scope.Of(Algorithm).Select(result => On(result, scope)), scope);

    private GraphCase On(Result result, ClaimScope scope)
    {
        // A bound that the claim leaves at its default is never the closest call.
        double above = AtMost < 100 ? result.Error.Low - AtMost : -100;
        double below = AtLeast > 0 ? AtLeast - result.ErrorCeiling : -100;
        double excess = Math.Max(above, below);
        var possible = scope.PossibleError(result);
        bool fails = possible.Low > AtMost || possible.High < AtLeast;
        bool isWithinBounds = AtLeast <= result.Error.Low && result.ErrorCeiling <= AtMost;
        return new(result.Graph, excess, fails, $"error {result.Error.ToText(1)}%")
        {
            NeedsOptimum = !result.Graph.Optimum.IsProven && !isWithinBounds,
            IsWithinRounding = Observed && excess < LastDigit,
        };
    }
}
