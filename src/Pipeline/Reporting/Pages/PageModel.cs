using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>All that the report's templates show, in the order that they show it.</summary>
internal sealed class PageModel
{
    public const int MostListed = 50;

    private readonly RunView run;
    private readonly Manifest manifest;
    private readonly List<VerdictView> verdicts;
    private readonly List<ItemView> items, histograms;

    public PageModel(RunView run, Manifest manifest)
    {
        this.run = run;
        this.manifest = manifest;
        verdicts = [.. run.Verdicts.Select(verdict => new VerdictView(verdict, run))];
        Summary = new(run);
        items = [.. run.Items.Select(View)];

        // Where a histogram is given twice, the first is an example and the last belongs to the set.
        var alike = Published<HistogramFigure>().GroupBy(item => (item.Spec.SampleIds[0], item.Spec.AlgorithmIds[0]));
        histograms = [.. items.Intersect(alike.Select(repeats => repeats.Last()))];
        Failures = Excerpt.Of(Summary.Failures(run.Results.Rows));
    }

    public Study Study => run.Study;

    public Summary Summary { get; }

    public string? Trials => run.Trials(run.Results.AllAlgorithms);

    /// <summary>The samples whose files are missing, or nothing.</summary>
    public string StandIns => Names.List(run.Results.Samples.Where(run.IsStandIn).Select(run.Label));

    public bool IsThePapersStudy => manifest.Command[0] is "reproduce";

    public string FetchCommand => manifest is { Command: ["run", ..], Origin: { } spec }
        ? ShellQuoting.Join(["vcrepro", "fetch-data", spec])
        : "vcrepro fetch-data";

    public Excerpt Failures { get; }

    /// <summary>These are on the first screen, where a note on each file of a set would bury the findings.</summary>
    public Excerpt ReaderNotes
    {
        get
        {
            const int MostShown = 5;
            int more = manifest.Notes.Count - MostShown;
            string pointer = $"And {more.Grouped()} more, in {Manifest.FileName}.";
            return Excerpt.Of(more > 1 ? [.. manifest.Notes.Take(MostShown), pointer] : manifest.Notes);
        }
    }

    public ItemView? Headline => items.Find(item => item.Spec is FigureSpec { Headline: true });

    public bool HasVerdicts => verdicts.Count > 0;

    public Glossary Glossary => new(run);

    public bool AnyDiffers => verdicts.Any(verdict => verdict.Differs);

    public IEnumerable<VerdictView> DifferingNumbers =>
        verdicts.Where(view => view is { Differs: true, Verdict: { IsClaim: false, IsOurs: false } });

    public IEnumerable<VerdictView> Contradictions =>
        DifferingNumbers.Where(view => view.Verdict.DiffersByContradiction);

    /// <summary>By algorithm, starting with the one that has the most.</summary>
    public IEnumerable<VerdictView> Unexplained => DifferingNumbers.Except(Contradictions)
        .GroupBy(view => view.Verdict.Algorithm)
        .OrderByDescending(algorithm => algorithm.Count())
        .SelectMany(algorithm => algorithm);

    public IEnumerable<VerdictView> AgainstReconstruction =>
        DifferingNumbers.Where(view => view.Verdict.SpeaksAgainstReconstruction);

    /// <summary>The main thesis first, and then in the spec's order.</summary>
    public IEnumerable<ItemView> Claims => items.Where(item => item.Spec is ClaimSpec)
        .OrderByDescending(claim => claim.Spec is ClaimSpec { Headline: true });

    public IEnumerable<ItemView> Theorems => items.Where(item => item.Spec is TheoremsTable);

    public IEnumerable<ItemView> OurTables =>
        items.Where(item => item.Spec is TableSpec { Ours: true }).Except(Theorems);

    public IEnumerable<ItemView> OurFigures => items.Where(item => item.Spec is FigureSpec { Ours: true });

    public IEnumerable<ItemView> Tables => Published<TableSpec>().Except(Theorems);

    public IEnumerable<Gallery> Histograms => histograms.GroupBy(
        figure => run.Study.Described(figure.Spec.SampleIds[0]),
        (sample, figures) => new Gallery(run.Label(sample), [.. figures]));

    public IEnumerable<ItemView> Figures => Published<FigureSpec>().Except(histograms);

    public IEnumerable<KeyValuePair<string, string>> Provenance =>
    [
        new("Version", manifest.Version),
        new("Commit", manifest.Commit),
        new("Command", Rebuild(run.Settings.Only)),
        new("Profile", $"{run.Settings.Profile}, {run.Settings.Trials.WithNoun("trial")} a graph"),
        new("Seed", $"{run.Settings.Seed} for trials, {run.Settings.GraphSeed} for graphs"),
    ];

    public Excerpt Checksums => Excerpt.Of([.. manifest.Data.Select(file => $"{file.Value} {file.Key}")]);

    private IEnumerable<ItemView> Published<T>() => items.Where(item => item.Spec is T && !item.Spec.Ours);

    private ItemView View(ItemSpec item)
    {
        var own = verdicts.Where(view => view.Verdict.Id == item.Id);
        return new(item, run, [.. own.OrderBy(view => !view.Differs)], Rebuild([item.Id]));
    }

    // `compare` has no --only: one command rebuilds all of its report.
    private string Rebuild(IReadOnlyList<string> only)
    {
        var options = manifest.Command[0] is "compare" ? [] : only.SelectMany(id => new[] { "--only", id });
        return ShellQuoting.Join(["vcrepro", .. manifest.Command, .. options]);
    }
}

/// <summary>The histograms of one sample.</summary>
internal sealed record Gallery(string Label, IReadOnlyList<ItemView> Figures)
{
    public bool Differs => Figures.Any(figure => figure.Differs);
}

/// <summary>The start of a list that may be too long for a page.</summary>
internal sealed record Excerpt(IReadOnlyList<string> Lines, int Total)
{
    public int LeftOut => Total - Lines.Count;

    public static Excerpt Of(IReadOnlyList<string> all) => new([.. all.Take(PageModel.MostListed)], all.Count);
}
