using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

[When("kind", "smaller-mean")]
[Description("Over the whole sample, none of the algorithms has a mean size above that of any of the others.")]
internal sealed class SmallerMeanClaim : Claim
{
    public required List<string> Algorithms { get; init; }

    public required List<string> Than { get; init; }

    [Description("Each of the algorithms may be above this many of the others. Default: 0."), Range(0, int.MaxValue)]
    public int Exceptions { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [.. Algorithms, .. Than];

    internal override void Check(Study study)
    {
        if (Exceptions >= Than.Count)
            throw Fault("exceptions", "exceptions must be fewer than the algorithms in than");
    }

    internal override OwnNumbers? InPublication(PublishedSample published)
    {
        var cells = AlgorithmIds.Select(published.MeanOf).OfType<PublishedCell>().ToList();
        if (cells.Count < AlgorithmIds.Count)
            return null;
        var means = cells.ToDictionary(cell => cell.Algorithm, cell => new Mean(cell.Algorithm, cell.Value, 0));
        return Violations(means) is { } text ? OwnNumbers.Fail(cells[0].Id, $"shows that {text}") : OwnNumbers.Hold;
    }

    protected override Finding Weigh(ClaimScope scope)
    {
        var eachPair = scope.Margins.SharedBy(Algorithms.Count * Than.Count);
        var means = AlgorithmIds.ToDictionary(id => id, id => Mean.Of(scope.Of(id), eachPair));
        if (Violations(means) is { } text)
            return new(false, "fails", $"in mean size, {text}") { Grade = scope.GradeOfAll };
        var inOrder = means.Values.OrderBy(mean => mean.Value);
        return new(true, "holds", $"the mean sizes are {string.Join(", ", inOrder)}");
    }

    /// <summary>Null if there are none.</summary>
    private string? Violations(Dictionary<string, Mean> means)
    {
        List<string> violations = [];
        foreach (var own in Algorithms.Select(id => means[id]))
        {
            var smaller = Than.Select(id => means[id]).Where(own.IsSurelyAbove).ToList();
            if (smaller.Count > Exceptions)
                violations.Add($"{own} is above {string.Join(", ", smaller)}");
        }
        return violations is [] ? null : string.Join("; ", violations);
    }

    /// <summary>An algorithm's mean size over a sample, and how far trial noise may have moved it.</summary>
    private sealed record Mean(string Algorithm, double Value, double Margin)
    {
        public static Mean Of(Result[] results, ChanceMargins margins)
        {
            bool isVarianceKnown = results.All(result => result.Sizes.Trials >= ChanceMargins.ManyTrials);
            double margin = isVarianceKnown
                ? margins.Z * Math.Sqrt(margins.VarianceOfDifference(results)) / results.Length
                : results.Average(result => margins.MeanMargin(result.Sizes));
            return new(results[0].Algorithm, results.Average(result => result.Sizes.Mean), margin);
        }

        public bool IsSurelyAbove(Mean other) => ChanceMargins.Exceeds(Value - other.Value, Margin, other.Margin);

        public override string ToString() => $"{Algorithm} ({Value.Fixed(2)})";
    }
}
