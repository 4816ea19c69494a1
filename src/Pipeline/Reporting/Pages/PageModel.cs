using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>All that the report's templates show, in the order that they show it.</summary>
internal sealed class PageModel
{
    public const int MostListed = 50;

    private readonly RunView run;
    private readonly Manifest manifest;
    private readonly Summary summary;
    private readonly List<VerdictView> verdicts;
    private readonly List<ItemView> published, ours, histograms;

    public PageModel(RunView run, Manifest manifest, Summary summary)
    {
        this.run = run;
        this.manifest = manifest;
        this.summary = summary;
        verdicts = [.. run.Verdicts.Select(verdict => new VerdictView(verdict, run))];

        var items = run.Items.Select(item => View(item, isOurs: item.Ours)).ToList();
        var alsoOurs = items.Where(item => item.IsAlsoOurs).Select(item => View(item.Spec, isOurs: true));
        ours = [.. alsoOurs, .. items.Where(item => item.Spec.Ours)];
        published = items.FindAll(item => !item.Spec.Ours && (item.Spec is not ClaimSpec || item.HasVerdicts));

        // Where a histogram is given twice, the first is an example and the last belongs to the set.
        var alike = Only<HistogramFigure>(published)
            .GroupBy(item => (item.Spec.SampleIds[0], item.Spec.AlgorithmIds[0]));
        histograms = [.. published.Intersect(alike.Select(repeats => repeats.Last()))];

        Findings = [.. summary.Findings];
        Map = new(run, verdicts, histograms);
        Failures = Excerpt.Of(Summary.Failures(run.Results.Rows));
    }

    public string Title => run.Study.Title;

    public string? Description => run.Study.Root.Description;

    public string? Source => run.Study.Published?.Spec.Source;

    public string? Trials => run.Trials(run.Results.AllAlgorithms);

    /// <summary>The samples whose files are missing, or nothing.</summary>
    public string StandIns => Names.List(run.Results.Samples.Where(run.IsStandIn).Select(run.Label));

    public bool IsThePapersStudy => manifest.Command[0] is "reproduce";

    public string FetchCommand => manifest is { Command: ["run", ..], Origin: { } spec }
        ? ShellQuoting.Join(["vcrepro", "fetch-data", spec])
        : "vcrepro fetch-data";

    public Excerpt Failures { get; }

    public Excerpt ReaderNotes => Excerpt.Of(manifest.Notes);

    public IReadOnlyList<Conclusion> Findings { get; }

    public ItemView? Headline =>
        published.Concat(ours).FirstOrDefault(item => item.Spec is FigureSpec { Headline: true });

    public bool HasVerdicts => verdicts.Count > 0;

    public bool AnyDiffers => verdicts.Any(verdict => verdict.Differs);

    public IEnumerable<Badge> Counts => summary.Counts.Select(tally => new Badge(tally));

    public VerdictMap Map { get; }

    public Glossary Glossary => new(run);

    public IEnumerable<ItemView> FailedClaims => Only<ClaimSpec>(published).Where(claim => claim.Differs);

    /// <summary>By algorithm, starting with the one that has the most.</summary>
    public IEnumerable<VerdictView> Unexplained => DifferingNumbers.Except(Contradictions)
        .GroupBy(view => view.Verdict.Algorithm)
        .OrderByDescending(algorithm => algorithm.Count())
        .SelectMany(algorithm => algorithm);

    public IEnumerable<VerdictView> Contradictions =>
        DifferingNumbers.Where(view => view.Verdict.DiffersByContradiction);

    public IEnumerable<ItemView> OurClaims => Only<ClaimSpec>(ours);

    public IEnumerable<ItemView> OurTables => Only<TableSpec>(ours);

    public IEnumerable<ItemView> OurFigures => Only<FigureSpec>(ours);

    public bool HasOurs => ours.Count > 0;

    public IEnumerable<ItemView> OtherClaims => Only<ClaimSpec>(published).Where(claim => !claim.Differs);

    public IEnumerable<ItemView> Tables => Only<TableSpec>(published);

    public IEnumerable<ItemView> Figures => Only<FigureSpec>(published).Except(histograms);

    public bool AnyFigureDiffers => Figures.Any(figure => figure.Differs);

    public IEnumerable<VariantView> Variants =>
        run.Study.Published?.Spec.Variants.Select(variant => new VariantView(variant, verdicts)) ?? [];

    public IEnumerable<KeyValuePair<string, string>> Provenance =>
    [
        new("Version", manifest.Version),
        new("Commit", manifest.Commit),
        new("Command", Rebuild(run.Settings.Only)),
        new("Profile", $"{run.Settings.Profile}, {run.Settings.Trials.WithNoun("trial")} a graph"),
        new("Seed", $"{run.Settings.Seed} for trials, {run.Settings.GraphSeed} for graphs"),
    ];

    public Excerpt Checksums => Excerpt.Of([.. manifest.Data.Select(file => $"{file.Value} {file.Key}")]);

    private IEnumerable<VerdictView> DifferingNumbers =>
        verdicts.Where(view => view is { Differs: true, IsClaim: false, Verdict.IsOurs: false });

    private static IEnumerable<ItemView> Only<T>(IEnumerable<ItemView> items) => items.Where(item => item.Spec is T);

    private ItemView View(ItemSpec item, bool isOurs)
    {
        var own = verdicts.Where(view => view.Verdict.Id == item.Id);
        var shown = item is ClaimSpec ? own.Where(view => view.Verdict.IsOurs == isOurs) : own;
        return new(item, run, [.. shown.OrderBy(view => !view.Differs)], Rebuild([item.Id]));
    }

    // `compare` has no --only: one command rebuilds all of its report.
    private string Rebuild(IReadOnlyList<string> only)
    {
        var options = manifest.Command[0] is "compare" ? [] : only.SelectMany(id => new[] { "--only", id });
        return ShellQuoting.Join(["vcrepro", .. manifest.Command, .. options]);
    }
}

/// <summary>The start of a list that may be too long for a page.</summary>
internal sealed record Excerpt(IReadOnlyList<string> Lines, int Total)
{
    public int LeftOut => Total - Lines.Count;

    public static Excerpt Of(IReadOnlyList<string> all) => new([.. all.Take(PageModel.MostListed)], all.Count);
}
