using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Gives a verdict on each published value and claim, trying the stated method and then its variants.
/// </summary>
internal sealed class Judge(Study study, RunResults results)
{
    /// <summary>The chance that any published value of a faithful repetition is not reproduced.</summary>
    public const double FalseAlarmRate = 0.01;

    // With fewer trials than this share of the publication's, ranges grow too wide for agreement to mean much.
    private const double LeastShareOfTrials = 0.1;

    // The whole study's comparisons are counted, so that --only cannot change a verdict.
    private readonly ChanceMargins againstPublished = new(
        FalseAlarmRate / Math.Max(1, study.Published is { } values ? values.Cells.Count + values.Histograms.Count : 0),
        study.Published?.Spec.Trials ?? 1);

    private readonly ChanceMargins againstTruth = new(
        FalseAlarmRate / Math.Max(1, study.Items.OfType<ClaimSpec>().Sum(claim => claim.Samples.Count)),
        double.PositiveInfinity);

    public static List<Verdict> All(Study study, RunSettings settings, RunResults results) =>
        [.. study.Select(settings.Only).SelectMany(new Judge(study, results).On)];

    public IEnumerable<Verdict> On(ItemSpec item) => (item, study.Published) switch
    {
        (ClaimSpec claim, _) => claim.Samples.Select(sample => OnClaim(claim, sample)),
        (TableSpec table, { } published) =>
            published.Cells.Where(cell => cell.Id == table.Id).Select(cell => OnCell(table, cell, published)),
        (HistogramFigure figure, { } published) when published.Covers(figure) => [OnHistogram(figure, published)],
        _ => [],
    };

    private Verdict OnCell(TableSpec table, PublishedCell cell, PublishedValues published)
    {
        var statistic = Statistic.Of(table.Kind).First(statistic => statistic.Id == cell.Statistic);
        IReadOnlyList<string> involved = statistic == Statistic.Rank ? table.Algorithms : [cell.Algorithm];
        double printed = published.LastPlace(cell);
        Attempt Try(Interpretation interpretation)
        {
            var column = results.Column(interpretation.Sample, interpretation.Swap(cell.Algorithm), involved.Select(interpretation.Swap));
            return new(interpretation, CellRules.Compare(statistic, column, cell.Value, printed, againstPublished));
        }

        List<Attempt> attempts = [.. Interpretation.All(study, table, cell.Sample, involved).Select(Try)];
        string? doubt = statistic == Statistic.RatioLimit
            ? null
            : PublishedDoubt(attempts[0].Interpretation.Sample, cell.Algorithm, published);
        return new(cell.Id, cell.Sample, cell.Algorithm, cell.Statistic, cell.Row.Digits("value"), attempts, doubt)
        {
            Remark = statistic == Statistic.MeanSize && doubt is null
                ? AboveTheorem(cell, attempts)
                : AgainstOwnFigure(cell, published),
        };
    }

    private Verdict OnHistogram(HistogramFigure figure, PublishedValues published)
    {
        var bars = published.Histograms[figure.Id];
        Attempt Try(Interpretation interpretation)
        {
            var ours = results[interpretation.Sample, interpretation.Swap(figure.Algorithm)];
            return new(interpretation, HistogramRule.Compare(ours, bars, againstPublished));
        }

        List<Attempt> attempts = [.. Interpretation.All(study, figure, figure.Sample).Select(Try)];
        string sample = published.StatedSample(figure.Sample);
        string? doubt = PublishedDoubt(attempts[0].Interpretation.Sample, figure.Algorithm, published);
        return new(figure.Id, sample, figure.Algorithm, "histogram", HistogramRule.Describe(bars), attempts, doubt);
    }

    private Verdict OnClaim(ClaimSpec claim, string sample)
    {
        List<Attempt> attempts = [.. Interpretation.All(study, claim, sample).Select(interpretation =>
            new Attempt(interpretation, new ClaimRules(claim, results, interpretation.Sample, againstTruth).Test()))];
        // A few trials can refute a claim, but they cannot support one.
        string? doubt = Doubt(sample, claim.AlgorithmIds, attempts[0].Finding.Agrees is true ? ChanceMargins.ManyTrials : 0);
        string algorithm = (claim as AlgorithmClaim)?.Algorithm ?? "";
        return new(claim.Id, sample, algorithm, claim.Kind, claim.Label, attempts, doubt);
    }

    private string? PublishedDoubt(string sample, string algorithm, PublishedValues published) =>
        study.Sample(sample).Unrecoverable ?? Doubt(sample, [algorithm], LeastShareOfTrials * published.Spec.Trials);

    private string? Doubt(string sample, IEnumerable<string> algorithms, double leastTrials)
    {
        if (results.Graphs(sample).Any(graph => graph.StandIn))
            return Verdict.StandInDoubt;
        bool tooFew = algorithms.SelectMany(id => results[sample, id])
            .Any(result => result.HasTrials && result.Sizes.Trials < leastTrials);
        return tooFew ? "too few trials" : null;
    }

    private string? AboveTheorem(PublishedCell cell, List<Attempt> attempts)
    {
        double ratio = AlgorithmRegistry.Find(cell.Algorithm)?.Guarantees.MeanRatio ?? double.PositiveInfinity;
        double optimum = attempts.Max(
            attempt => results.Graphs(attempt.Interpretation.Sample).Average(graph => graph.Optimum.Upper));
        double bound = ratio * optimum;
        return cell.Value > bound
            ? $"The published mean is above the {bound.Fixed(1)} that E[{cell.Algorithm}] ≤ {ratio.Short()}·OPT allows."
            : null;
    }

    private string? AgainstOwnFigure(PublishedCell cell, PublishedValues published)
    {
        var figure = study.Items.OfType<HistogramFigure>().FirstOrDefault(figure =>
            published.Covers(figure)
            && figure.Algorithm == cell.Algorithm
            && published.StatedSample(figure.Sample) == cell.Sample);
        if (figure is null || (cell.Statistic != Statistic.ErrorMin.Id && cell.Statistic != Statistic.ErrorMax.Id))
            return null;
        var percents = published.Histograms[figure.Id].Keys;
        int drawn = cell.Statistic == Statistic.ErrorMin.Id ? percents.Min() : percents.Max();
        return drawn == cell.Value ? null : $"The publication's own {figure.Id} shows {drawn}.";
    }
}
