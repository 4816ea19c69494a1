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

    public Outputs(FinishedRun finished, RunResults results, IReadOnlyList<Verdict> verdicts)
    {
        this.finished = finished;
        run = new(finished.Study, finished.Manifest.Settings, results, verdicts);
        Summary = new(run);
    }

    public Summary Summary { get; }

    /// <summary>The tables, the figures' data and the verdicts.</summary>
    public IEnumerable<(string Path, string Text)> Data() =>
    [
        .. run.Items.OfType<TableSpec>().SelectMany(TableTexts),
        .. run.Items.OfType<FigureSpec>().Select(spec => FigureData(spec, Figure.Of(spec, run))),
        .. VerdictTexts(),
    ];

    public RunFiles Files(ParallelOptions parallel)
    {
        List<Func<RunFiles>> parts = [() => StoredRun.Files(finished)];
        foreach (var spec in run.Items.OfType<TableSpec>())
            parts.Add(() => new(TableTexts(spec)));
        // After the tables, since the pages would wait for them.
        parts.Add(PageFiles);
        foreach (var spec in run.Items.OfType<FigureSpec>())
            parts.Add(() => FigureFiles(spec));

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
        return new([("index.html", report.ToHtml()), ("report.md", report.ToMarkdown()), .. VerdictTexts()]);
    }

    private IEnumerable<(string Path, string Text)> TableTexts(TableSpec spec)
    {
        var table = new Table(spec, run);
        yield return ($"tables/{spec.Id}.csv", table.ToCsv());
        yield return ($"tables/{spec.Id}.md", table.ToMarkdown());
        yield return ($"tables/{spec.Id}.tex", table.ToLatex());
    }

    private (string Path, string Text) FigureData(FigureSpec spec, Figure figure) =>
        ($"figures/{spec.Id}.csv", figure.ToCsv(run.Notes(spec)));

    private RunFiles FigureFiles(FigureSpec spec)
    {
        var figure = Figure.Of(spec, run);
        using var picture = new Picture(figure);
        return new([FigureData(spec, figure), ($"figures/{spec.Id}.svg", picture.ToSvg())])
        {
            [$"figures/{spec.Id}.png"] = picture.ToPng(spec.Label, run.Notes(spec)),
        };
    }

    private IEnumerable<(string Path, string Text)> VerdictTexts() =>
        run.Verdicts is [] && run.Study.Published is null
            ? []
            : [(VerdictsCsv.FileName, VerdictsCsv.Write(run.Verdicts))];
}
