using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>Gives a verdict on each published value and claim, as stated and under the reconstruction.</summary>
internal sealed class Judge(Study study, RunResults results)
{
    /// <summary>The chance that any published value of a faithful repetition does not agree with its method.</summary>
    public const double FalseAlarmRate = 0.01;

    // With fewer trials than this share of the publication's, ranges grow too wide for agreement to mean much.
    private const double LeastShareOfTrials = 0.1;

    // The whole study's comparisons are counted, so that --only cannot change a verdict.
    private readonly ChanceMargins againstPublished =
        new ChanceMargins(FalseAlarmRate, study.Published?.Spec.Trials ?? 1).SharedBy(study.Published?.Count ?? 0);

    private readonly ChanceMargins againstTruth = ChanceMargins.AgainstTruth(FalseAlarmRate)
        .SharedBy(study.Items.OfType<ClaimSpec>().Sum(claim => claim.Samples.Count));

    public static List<Verdict> All(Study study, RunSettings settings, RunResults results) =>
        [.. study.Select(settings.Only).SelectMany(new Judge(study, results).On)];

    private IEnumerable<Verdict> On(ItemSpec item)
    {
        IEnumerable<Verdict> verdicts = (item, study.Published) switch
        {
            (Claim claim, _) => claim.Samples.Select(sample => OnClaim(claim, sample)),
            (TableSpec table, { } published) =>
                published.Cells.Where(cell => cell.Id == table.Id).Select(cell => OnCell(table, cell, published)),
            (HistogramFigure figure, { } published) when published.Covers(figure) => [OnHistogram(figure, published)],
            _ => [],
        };
        return verdicts.Select(verdict => verdict with { IsOurs = item.Ours || study.Sample(verdict.Sample).Ours });
    }

    private Verdict OnCell(TableSpec table, PublishedCell cell, PublishedValues published)
    {
        var statistic = Statistic.Get(cell.Statistic);
        Method Stated(string algorithm) => Method.AsStated(study, table, cell.Sample, algorithm);
        Attempt Try(Func<string, Method> methodOf)
        {
            var own = methodOf(cell.Algorithm);
            var all = table.AlgorithmsBehindCellOf(cell.Algorithm).Select(methodOf).ToList();
            var rules = new CellRules(againstPublished, study.Sample(own.Sample).UnknownGraphs);
            var column = new Column(Series(own), all.ConvertAll(Series));
            var finding = rules.Compare(statistic, column, cell.Value, published.LastPlace(cell));

            // What changes a rival bears on a rank too.
            var bearing = study.Variants.Intersect(all.SelectMany(method => method.Variants));
            return new(own with { Variants = [.. bearing] }, finding);
        }

        var stated = Try(Stated);
        var reconstruction = Try(algorithm => Reconstructed(Stated(algorithm), table));
        Attempt[] both = [stated, reconstruction];
        string? doubt = PublishedDoubt(both, published);
        bool isJudgedMean = statistic == Statistic.MeanSize && doubt is null;
        var histograms = HistogramsOf(cell.Sample, published);
        string value = cell.Row.Digits("value");
        return new(cell.Id, cell.Sample, cell.Algorithm, cell.Statistic, value, stated, reconstruction)
        {
            Doubt = doubt,
            Contradiction = Contradiction.OfCell(cell, histograms, published, reconstruction.Finding),
            Remark = isJudgedMean ? ImpossibleMean.Remark(cell, both, results) : null,
        };
    }

    private Verdict OnHistogram(HistogramFigure figure, PublishedValues published)
    {
        Attempt Try(Method method, IReadOnlyDictionary<int, int> bars)
        {
            var unknown = study.Sample(method.Sample).UnknownGraphs;
            return new(method, HistogramRule.Compare(Series(method), bars, againstPublished, unknown));
        }

        var drawn = published.Histograms[figure.Id];
        var stated = Try(Method.AsStated(study, figure, figure.Sample, figure.Algorithm), drawn);
        var reconstruction = Try(Reconstructed(stated.Method, figure), drawn);
        bool AgreesWith(IReadOnlyDictionary<int, int> bars) => Try(reconstruction.Method, bars).Finding.Agrees is true;

        string sample = published.StatedSample(figure.Sample);
        string value = HistogramRule.Describe(drawn);
        return new(figure.Id, sample, figure.Algorithm, Verdict.Histogram, value, stated, reconstruction)
        {
            Doubt = PublishedDoubt([stated, reconstruction], published),
            Contradiction = Contradiction.OfHistogram(figure, HistogramsOf(sample, published), published, AgreesWith),
        };
    }

    private Verdict OnClaim(Claim claim, string sample)
    {
        Attempt Try(Method method) => new(method, claim.Test(new(claim, results, method.Sample, againstTruth)));

        var stated = Try(Method.AsStated(study, claim, sample, claim.AlgorithmIds));
        var reconstruction = Try(Reconstructed(stated.Method, claim));

        // A few trials can refute a claim, but they cannot support one, under the reconstruction either.
        bool seemsToHold = stated.Finding.Agrees is true || reconstruction.Finding.Agrees is true;
        int leastTrials = seemsToHold ? ChanceMargins.ManyTrials : 0;
        string algorithm = (claim as AlgorithmClaim)?.Algorithm ?? "";
        return new(claim.Id, sample, algorithm, claim.Kind, claim.Label, stated, reconstruction)
        {
            Doubt = Doubt(stated.Method, leastTrials) ?? Doubt(reconstruction.Method, leastTrials),
        };
    }

    private Method Reconstructed(Method stated, ItemSpec item)
    {
        var method = stated.Reconstructed(study, Method.AllowsSwaps(item));
        // Shards from earlier releases hold a swapped-in algorithm only on the samples that list it.
        bool hasRun = method.Algorithms.All(results.Algorithms(method.Sample).Contains);
        return hasRun ? method : stated.Reconstructed(study, withSwaps: false);
    }

    private Result[] Series(Method method) => results[method.Sample, method.Algorithms[0]];

    private List<HistogramFigure> HistogramsOf(string statedSample, PublishedValues published)
    {
        var histograms = study.Items.OfType<HistogramFigure>().Where(published.Covers);
        return [.. histograms.Where(figure => published.StatedSample(figure.Sample) == statedSample)];
    }

    private string? PublishedDoubt(Attempt[] attempts, PublishedValues published)
    {
        string? DoubtOn(Method method) =>
            study.Sample(method.Sample).Unrecoverable ?? Doubt(method, LeastShareOfTrials * published.Spec.Trials);

        return attempts.Select(attempt => DoubtOn(attempt.Method)).FirstOrDefault(doubt => doubt is not null);
    }

    private string? Doubt(Method method, double leastTrials)
    {
        if (results.Graphs(method.Sample).Any(graph => graph.StandIn))
            return Verdict.StandInDoubt;
        bool tooFew = method.Algorithms.SelectMany(id => results[method.Sample, id])
            .Any(result => result.HasTrials && result.Sizes.Trials < leastTrials);
        return tooFew ? "too few trials" : null;
    }
}
