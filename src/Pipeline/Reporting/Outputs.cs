using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Reporting.Pages;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>All that is made of a whole run's results. Nothing here touches the disk.</summary>
internal sealed class Outputs
{
    private readonly FinishedRun finished;
    private readonly RunView run;
    private readonly Dictionary<FigureSpec, Lazy<Figure>> figures;

    public Outputs(FinishedRun finished, RunResults results, IReadOnlyList<Verdict> verdicts)
    {
        this.finished = finished;
        run = new(finished.Study, finished.Manifest.Settings, results, verdicts);
        figures = run.Items.OfType<FigureSpec>().ToDictionary(
            spec => spec, spec => new Lazy<Figure>(() => Figure.Of(spec, run)));
        Summary = new(run);
    }

    public Summary Summary { get; }

    /// <summary>The tables, the figures' data and the verdicts.</summary>
    public IEnumerable<(string Path, string Text)> Data() =>
    [
        .. run.Items.OfType<TableSpec>().SelectMany(TableTexts),
        .. figures.Keys.Select(spec => ($"figures/{spec.Id}.csv", figures[spec].Value.ToCsv(run.Notes(spec)))),
        .. VerdictTexts(),
    ];

    public RunFiles Files(ParallelOptions parallel)
    {
        List<Func<RunFiles>> parts = [() => StoredRun.Files(finished), () => new(Data()), PageFiles];
        foreach (var spec in figures.Keys)
            parts.Add(() => Pictures(spec));

        var files = new RunFiles();
        parallel.ForEach(parts, make =>
        {
            var made = make();
            lock (files)
                foreach (var (path, bytes) in made)
                    files.Add(path, bytes);
        });
        return files;
    }

    private RunFiles PageFiles()
    {
        var report = new Report(new PageModel(run, finished.Manifest, Summary));
        return new([("index.html", report.ToHtml()), ("report.md", report.ToMarkdown())]);
    }

    private IEnumerable<(string Path, string Text)> TableTexts(TableSpec spec)
    {
        var table = new Table(spec, run);
        yield return ($"tables/{spec.Id}.csv", table.ToCsv());
        yield return ($"tables/{spec.Id}.md", table.ToMarkdown());
        yield return ($"tables/{spec.Id}.tex", table.ToLatex());
    }

    private RunFiles Pictures(FigureSpec spec)
    {
        string standIns = string.Join(", ", spec.SampleIds.Where(run.IsStandIn).Select(run.Label));
        string caveat = standIns is "" ? "" : $"Generated stand-ins, not the real files: {standIns}";
        using var picture = new Picture(figures[spec].Value, caveat);
        return new([($"figures/{spec.Id}.svg", picture.ToSvg())])
        {
            [$"figures/{spec.Id}.pdf"] = picture.ToPdf(),
            [$"figures/{spec.Id}.png"] = picture.ToPng(spec.Label, run.Notes(spec)),
        };
    }

    private IEnumerable<(string Path, string Text)> VerdictTexts() =>
        run.Verdicts is [] && run.Study.Published is null
            ? []
            : [(VerdictsCsv.FileName, VerdictsCsv.Write(run.Verdicts))];
}
