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

    private readonly ClaimJudge claims = new(study, results);

    public static List<Verdict> All(Study study, RunSettings settings, RunResults results) =>
        [.. study.Select(settings.Only).SelectMany(new Judge(study, results).On)];

    private IEnumerable<Verdict> On(ItemSpec item)
    {
        IEnumerable<Verdict> verdicts = (item, study.Published) switch
        {
            (Claim claim, _) => claim.Samples.Select(sample => claims.On(claim, sample)),
            (TableSpec table, { } published) =>
                published.Cells.Where(cell => cell.Id == table.Id).Select(cell => OnCell(table, cell, published)),
            (HistogramFigure figure, { } published) when published.Covers(figure) => [OnHistogram(figure, published)],
            _ => [],
        };
        return verdicts.Select(verdict => verdict with
        {
            IsOurs = item.Ours || study.Sample(verdict.Sample).Ours,
            HelpedChoose = [.. study.Variants.Where(variant => WasChosenBy(variant, verdict))],
        });
    }

    private static bool WasChosenBy(VariantSpec variant, Verdict verdict) => variant.ChosenBy.Any(
        numbers => numbers.Includes(new(verdict.Id, verdict.Sample, verdict.Algorithm, verdict.Statistic)));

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
        Method OnOtherGraphs(string algorithm) => Stated(algorithm).Reconstructed(study, withSwaps: false);
        bool canTryOtherGraphs = table.AlgorithmsBehindCellOf(cell.Algorithm).Select(OnOtherGraphs).All(HasRun);
        bool isExplained = (stated.Finding.Agrees, reconstruction.Finding.Agrees) is (false, true);
        string value = cell.Row.Digits("value");
        return new(cell.Id, cell.Sample, cell.Algorithm, cell.Statistic, value, stated, reconstruction)
        {
            Doubt = doubt,
            Contradiction = Contradiction.OfCell(cell, new(study, published, cell.Sample), reconstruction.Finding),
            NeedsOnlyOtherGraphs = isExplained && canTryOtherGraphs && Try(OnOtherGraphs).Finding.Agrees is true,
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

        var onOtherGraphs = stated.Method.Reconstructed(study, withSwaps: false);
        string sample = published.StatedSample(figure.Sample);
        string value = HistogramRule.Describe(drawn);
        return new(figure.Id, sample, figure.Algorithm, Verdict.Histogram, value, stated, reconstruction)
        {
            Doubt = PublishedDoubt([stated, reconstruction], published),
            Contradiction = Contradiction.OfHistogram(figure, new(study, published, sample), AgreesWith),
            NeedsOnlyOtherGraphs = HasRun(onOtherGraphs) && Try(onOtherGraphs, drawn).Finding.Agrees is true,
        };
    }

    private Method Reconstructed(Method stated, ItemSpec item)
    {
        var method = stated.Reconstructed(study, Method.AllowsSwaps(item));
        // Shards from earlier releases hold a swapped-in algorithm only on the samples that list it.
        return HasRun(method) ? method : stated.Reconstructed(study, withSwaps: false);
    }

    private bool HasRun(Method method) =>
        results.Samples.Contains(method.Sample) && method.Algorithms.All(results.Algorithms(method.Sample).Contains);

    private Result[] Series(Method method) => results[method.Sample, method.Algorithms[0]];

    private string? PublishedDoubt(Attempt[] attempts, PublishedValues published)
    {
        string? DoubtOn(Method method) => study.Sample(method.Sample).Unrecoverable
            ?? Doubt(results, method, LeastShareOfTrials * published.Spec.Trials);

        return attempts.Select(attempt => DoubtOn(attempt.Method)).FirstOrDefault(doubt => doubt is not null);
    }

    /// <summary>Why the results of a method cannot settle anything, if they cannot.</summary>
    public static string? Doubt(RunResults results, Method method, double leastTrials)
    {
        if (results.Graphs(method.Sample).Any(graph => graph.StandIn))
            return Verdict.StandInDoubt;
        bool tooFew = method.Algorithms.SelectMany(id => results[method.Sample, id])
            .Any(result => result.HasTrials && result.Sizes.Trials < leastTrials);
        return tooFew ? "too few trials" : null;
    }
}
