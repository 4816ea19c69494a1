using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "errors-apart")]
[Description("The algorithm's largest percentage of error in the sample is not above the other's smallest.")]
internal sealed class ErrorsApartClaim : AlgorithmClaim
{
    public required string Than { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm, Than];

    protected override Finding Weigh(ClaimScope scope)
    {
        Result[] own = scope.Of(Algorithm), rival = scope.Of(Than);
        var surelyWorst = own.OrderBy(result => scope.PossibleError(result).Low).Last();
        var surelyBest = rival.OrderBy(result => scope.PossibleError(result).High).First();
        if (scope.PossibleError(surelyWorst).Low > scope.PossibleError(surelyBest).High)
        {
            Grade[] grades = [scope.GradeOf(surelyWorst.Graph), scope.GradeOf(surelyBest.Graph)];
            return new(false, "fails", Describe(surelyWorst, surelyBest)) { Grade = grades.Min() };
        }

        var worst = own.OrderBy(result => result.ErrorCeiling).Last();
        var best = rival.OrderBy(result => result.Error.Low).First();
        bool areProven = scope.Graphs.All(graph => graph.Optimum.IsProven);
        return areProven || worst.ErrorCeiling <= best.Error.Low
            ? new(true, "holds", Describe(worst, best))
            : Finding.LacksOptima;
    }

    private string Describe(Result worst, Result best) =>
        $"the error of {Algorithm} reaches {worst.Error.ToText(1)}% ({worst.Graph.Name}), "
        + $"and that of {Than} falls to {best.Error.ToText(1)}% ({best.Graph.Name})";
}
