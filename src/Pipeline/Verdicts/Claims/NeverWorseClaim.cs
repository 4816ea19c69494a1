using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "never-worse"), Description("On no graph is the algorithm's mean size above that of any of the others.")]
internal sealed class NeverWorseClaim : AlgorithmClaim
{
    // Exact means that are closer than this may be one number, rounded in two ways.
    private const double RoundingError = 1e-6;

    public required List<string> Than { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm, .. Than];

    protected override Finding Weigh(ClaimScope scope)
    {
        // An exact mean speaks for an algorithm only while the trials bear it out.
        foreach (var result in AlgorithmIds.SelectMany(scope.Of))
        {
            double mean = result.Sizes.Mean;
            if (result.ExactMean is { } exact && Math.Abs(mean - exact) > scope.EachResult.MeanMargin(result.Sizes))
                return Finding.NoResult($"on {result.Graph.Name} the mean of {result.Algorithm} is {mean.Fixed(3)}, "
                    + $"which contradicts the exact {exact.Fixed(3)}");
        }

        var rivals = Than.ConvertAll(scope.Of);
        GraphCase AgainstAll(Result own, int graph) =>
            GraphCase.Worst(rivals.Select(rival => Against(own, rival[graph], scope.EachResult)));

        return GraphCase.All(scope.Of(Algorithm).Select(AgainstAll), scope);
    }

    private static GraphCase Against(Result own, Result rival, ChanceMargins each)
    {
        string simulated = $"{own.Algorithm} {own.Sizes.Mean.Fixed(2)}, {rival.Algorithm} {rival.Sizes.Mean.Fixed(2)}";
        bool enoughTrials = Math.Min(own.Sizes.Trials, rival.Sizes.Trials) >= ChanceMargins.ManyTrials;
        if (!enoughTrials || own.ExactMean is not { } ownMean || rival.ExactMean is not { } rivalMean)
            return new(own.Graph, own.Sizes.Mean - rival.Sizes.Mean, each.SurelyBelow(rival, own), simulated);

        double excess = ownMean - rivalMean;
        string exact = $"{own.Algorithm} {ownMean.Fixed(3)}, {rival.Algorithm} {rivalMean.Fixed(3)}";
        string text = $"exact: {exact}; simulated: {simulated}";
        return new(own.Graph, excess, excess > RoundingError, text) { IsExact = true };
    }
}
