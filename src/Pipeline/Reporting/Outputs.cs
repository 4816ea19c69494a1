using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Reporting.Pages;
using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>All that is made of a whole run's results. Nothing here touches the disk.</summary>
internal sealed class Outputs(FinishedRun finished, RunResults results, IReadOnlyList<Verdict> verdicts)
{
    private readonly RunView run = new(finished.Study, finished.Manifest.Settings, results, verdicts);

    public Summary Summary => new(run);

    public RunFiles Files(ParallelOptions parallel)
    {
        List<Func<RunFiles>> parts = [() => StoredRun.Files(finished), PageFiles];
        foreach (var table in run.Items.OfType<TableSpec>())
            parts.Add(() => new(TableFiles.Of(table, run)));
        foreach (var figure in run.Items.OfType<FigureSpec>())
            parts.Add(() => FigureFiles(figure));

        var files = new RunFiles();
        if (run.Verdicts is not [] || run.Study.Published is not null)
            files.Add(VerdictsCsv.FileName, VerdictsCsv.Write(run.Verdicts));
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
        var page = new PageModel(run, finished.Manifest);
        return new([("index.html", Report.ToHtml(page)), ("report.md", Report.ToMarkdown(page))]);
    }

    private RunFiles FigureFiles(FigureSpec spec)
    {
        var figure = Figure.Of(spec, run);
        string notes = run.Notes(spec);
        string standIns = string.Join(", ", spec.SampleIds.Where(run.IsStandIn).Select(run.Label));
        string caveat = Names.Sentences(
        [
            standIns is "" ? null : $"Generated stand-ins, not the real files: {standIns}.",
            .. spec.SampleIds.Select(sample => run.OnCommonGraphs(spec, sample)),
            figure.Caveat,
        ]);
        using var picture = new Picture(figure, caveat);
        string path = $"figures/{NativePath.StemFor(spec.Id)}";
        return new([($"{path}.csv", figure.ToCsv(notes)), ($"{path}.svg", picture.ToSvg())])
        {
            [$"{path}.pdf"] = picture.ToPdf(),
            [$"{path}.png"] = picture.ToPng(spec.Label, notes),
        };
    }
}
