using VcRepro.Pipeline.Reporting.Figures;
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
    private readonly IReadOnlyList<Verdict> verdicts;

    public Outputs(FinishedRun finished, IReadOnlyList<Verdict> verdicts)
    {
        this.finished = finished;
        run = new(finished.Study, finished.Manifest.Settings, new(finished.Results));
        this.verdicts = verdicts;
        Summary = new(run, verdicts);
    }

    public Summary Summary { get; }

    /// <summary>The tables, the figures' data and the verdicts.</summary>
    public IEnumerable<(string Path, string Text)> Data()
    {
        foreach (var spec in run.Items.OfType<TableSpec>())
        {
            var table = new Table(spec, run);
            yield return ($"tables/{spec.Id}.csv", table.ToCsv());
            yield return ($"tables/{spec.Id}.md", table.ToMarkdown());
            yield return ($"tables/{spec.Id}.tex", table.ToLatex());
        }
        foreach (var spec in run.Items.OfType<FigureSpec>())
            yield return ($"figures/{spec.Id}.csv", Figure.Of(spec, run).ToCsv(run.Notes(spec)));
        if (verdicts is not [] || run.Study.Published is not null)
            yield return (VerdictsCsv.FileName, VerdictsCsv.Write(verdicts));
    }

    public RunFiles Files(ParallelOptions parallel)
    {
        var report = new Report(run, finished.Manifest, verdicts, Summary);
        IEnumerable<Func<RunFiles>> parts =
        [
            () => StoredRun.Files(finished),
            () => new(Data()),
            () => new([("index.html", report.ToHtml()), ("report.md", report.ToMarkdown())]),
            .. run.Items.OfType<FigureSpec>().Select(spec => (Func<RunFiles>)(() =>
                new() { [$"figures/{spec.Id}.png"] = Figure.Of(spec, run).ToPng(spec.Label, run.Notes(spec)) })),
        ];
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
}
