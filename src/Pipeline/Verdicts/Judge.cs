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
    private readonly ChanceMargins againstPublished =
        new ChanceMargins(FalseAlarmRate, study.Published?.Spec.Trials ?? 1).SharedBy(study.Published?.Count ?? 0);

    private readonly ChanceMargins againstTruth = new ChanceMargins(FalseAlarmRate, double.PositiveInfinity)
        .SharedBy(study.Items.OfType<ClaimSpec>().Sum(claim => claim.Samples.Count));

    public static List<Verdict> All(Study study, RunSettings settings, RunResults results) =>
        [.. study.Select(settings.Only).SelectMany(new Judge(study, results).On)];

    public IEnumerable<Verdict> On(ItemSpec item)
    {
        IEnumerable<Verdict> verdicts = (item, study.Published) switch
        {
            (ClaimSpec claim, _) => claim.Samples.Select(sample => OnClaim(claim, sample)),
            (TableSpec table, { } published) =>
                published.Cells.Where(cell => cell.Id == table.Id).Select(cell => OnCell(table, cell, published)),
            (HistogramFigure figure, { } published) when published.Covers(figure) => [OnHistogram(figure, published)],
            _ => [],
        };
        return verdicts.Select(verdict => verdict with { IsOurs = item.Ours || study.Sample(verdict.Sample).Ours });
    }

    private Verdict OnCell(TableSpec table, PublishedCell cell, PublishedValues published)
    {
        var statistic = Statistic.Of(table.Kind).First(statistic => statistic.Id == cell.Statistic);
        IReadOnlyList<string> involved = statistic == Statistic.Rank ? table.Algorithms : [cell.Algorithm];
        double lastPlace = published.LastPlace(cell);
        Attempt Try(Interpretation interpretation)
        {
            var sample = study.Sample(interpretation.Sample);
            string algorithm = interpretation.Swap(cell.Algorithm);
            var column = results.Column(sample.Id, algorithm, involved.Select(interpretation.Swap));
            var rules = new CellRules(againstPublished, sample.UnknownGraphs);
            return new(interpretation, rules.Compare(statistic, column, cell.Value, lastPlace));
        }

        var attempts = Interpretation.All(study, table, cell.Sample, involved).ConvertAll(Try);
        string? doubt = PublishedDoubt(attempts[0].Interpretation.Sample, cell.Algorithm, published);
        bool isJudgedMean = statistic == Statistic.MeanSize && doubt is null;
        return new(cell.Id, cell.Sample, cell.Algorithm, cell.Statistic, cell.Row.Digits("value"), attempts, doubt)
        {
            Contradiction = Contradiction.OfCell(cell, HistogramsOf(cell.Sample, published), published, attempts),
            Remark = isJudgedMean ? ImpossibleMean.Remark(cell, attempts, results) : null,
        };
    }

    private Verdict OnHistogram(HistogramFigure figure, PublishedValues published)
    {
        Attempt Try(Interpretation interpretation, IReadOnlyDictionary<int, int> bars)
        {
            var sample = study.Sample(interpretation.Sample);
            var ours = results[sample.Id, interpretation.Swap(figure.Algorithm)];
            return new(interpretation, HistogramRule.Compare(ours, bars, againstPublished, sample.UnknownGraphs));
        }

        var interpretations = Interpretation.All(study, figure, figure.Sample);
        bool AgreesWith(IReadOnlyDictionary<int, int> bars) =>
            interpretations.Any(interpretation => Try(interpretation, bars).Finding.Agrees is true);

        var drawn = published.Histograms[figure.Id];
        var attempts = interpretations.ConvertAll(interpretation => Try(interpretation, drawn));
        string stated = published.StatedSample(figure.Sample);
        string? doubt = PublishedDoubt(interpretations[0].Sample, figure.Algorithm, published);
        return new(figure.Id, stated, figure.Algorithm, "histogram", HistogramRule.Describe(drawn), attempts, doubt)
        {
            Contradiction = Contradiction.OfHistogram(figure, HistogramsOf(stated, published), published, AgreesWith),
        };
    }

    private Verdict OnClaim(ClaimSpec claim, string sample)
    {
        Attempt Try(Interpretation interpretation) =>
            new(interpretation, new ClaimRules(claim, results, interpretation.Sample, againstTruth).Test());

        var attempts = Interpretation.All(study, claim, sample).ConvertAll(Try);
        // A few trials can refute a claim, but they cannot support one, under a variant either.
        bool seemsToHold = attempts.Any(attempt => attempt.Finding.Agrees is true);
        int leastTrials = seemsToHold ? ChanceMargins.ManyTrials : 0;
        string? doubt = Doubt(sample, claim.AlgorithmIds, leastTrials);
        string algorithm = (claim as AlgorithmClaim)?.Algorithm ?? "";
        return new(claim.Id, sample, algorithm, claim.Kind, claim.Label, attempts, doubt);
    }

    private List<HistogramFigure> HistogramsOf(string statedSample, PublishedValues published)
    {
        var histograms = study.Items.OfType<HistogramFigure>().Where(published.Covers);
        return [.. histograms.Where(figure => published.StatedSample(figure.Sample) == statedSample)];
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
}
