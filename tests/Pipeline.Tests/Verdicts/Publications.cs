using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>Runs a spec against published values that a test makes up.</summary>
internal static class Publications
{
    /// <summary>The key that names both files of <see cref="Run"/>.</summary>
    public const string Key = "published: {source: theory, trials: 1000, tables: cells.csv, histograms: bars.csv}\n";

    public static FinishedRun Run(string spec, string cells = "", string bars = "", int trials = 1000)
    {
        using var folder = new TempFolder();
        folder.Write("cells.csv", $"id,sample,algorithm,statistic,value\n{cells}\n");
        folder.Write("bars.csv", $"id,error_percent,graphs\n{bars}\n");
        var study = Study.Load(folder.Write("study.yaml", spec));
        return Studies.Run(study, Studies.Settings(study) with { Trials = trials });
    }

    public static List<Verdict> Judge(FinishedRun run) =>
        Pipeline.Verdicts.Judge.All(run.Study, run.Manifest.Settings, new(run.Results));
}
