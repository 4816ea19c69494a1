using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests;

/// <summary>Runs studies inside the test process.</summary>
internal static class Studies
{
    public const string Small = """
        version: 1
        trials: 600
        algorithms: [GIC, LR, ED]
        samples:
          - id: random
            graphs: [{family: gnp, n: [20, 30], p: 0.2, count: 3}]
          - id: grids
            graphs: [{family: grid, a: 3..4, b: 5}]

        """;

    public static Study Parse(string yaml) => Study.Load(new SpecFile("study.yaml", yaml));

    public static RunSettings Settings(Study study) =>
        new()
        {
            Profile = RunSettings.Quick,
            Trials = study.Root.Trials,
            Seed = study.Root.Seed,
            GraphSeed = study.Root.GraphSeed,
        };

    public static LoadedSamples Load(IEnumerable<SampleSpec> samples, ulong graphSeed = 1) =>
        new SampleLoader(new(Path.Combine(AppContext.BaseDirectory, "no data")), graphSeed, new()).Load(samples);

    public static Plan Plan(
        Study study, RunSettings settings = null, Func<IEnumerable<SampleSpec>, LoadedSamples> load = null)
    {
        settings ??= Settings(study);
        load ??= samples => Load(samples, settings.GraphSeed);
        return Pipeline.Planning.Plan.Make(study, settings, AlgorithmRunners.For, load);
    }

    public static FinishedRun Run(
        Study study, RunSettings settings = null, Plan plan = null, int threads = 1, string cacheFolder = null)
    {
        settings ??= Settings(study);
        plan ??= Plan(study, settings);
        if (cacheFolder is not null)
            Directory.CreateDirectory(RunFolder.WorkFolder(cacheFolder));
        using var cache = new Cache(cacheFolder);
        var manifest = plan.Manifest(["run", "study.yaml"]);
        return JobRunner.Run(plan, manifest, cache, new() { MaxDegreeOfParallelism = threads });
    }

    public static Outputs Outputs(this FinishedRun run) =>
        new(run, new(run.Results), Judge.All(run.Study, run.Manifest.Settings, new(run.Results)));

    /// <summary>The tables, figure data and verdicts, by path. It is quick, since it draws no picture.</summary>
    public static Dictionary<string, string> Data(this FinishedRun finished)
    {
        var (study, settings) = (finished.Study, finished.Manifest.Settings);
        var results = new RunResults(finished.Results);
        var run = new RunView(study, settings, results, Judge.All(study, settings, results));
        var files = new Dictionary<string, string>();
        foreach (var spec in run.Items.OfType<TableSpec>())
            foreach (var (path, text) in TableFiles.Of(spec, run))
                files[path] = text;
        foreach (var spec in run.Items.OfType<FigureSpec>())
            files[$"figures/{spec.Id}.csv"] = Figure.Of(spec, run).ToCsv(run.Notes(spec));
        if (run.Verdicts is not [])
            files[VerdictsCsv.FileName] = VerdictsCsv.Write(run.Verdicts);
        return files;
    }

    public static List<CsvRow> Rows(string csv, params string[] columns) => Csv.Read("test", csv, columns);

    /// <summary>The checksum of every file that a run wrote, but for those that hold times.</summary>
    public static Dictionary<string, string> Contents(string folder) =>
        Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(path => RunFolder.IsInside(path) && path != Manifest.FileName)
            .Where(path => !Path.GetFileName(path).StartsWith("time", StringComparison.Ordinal))
            .ToDictionary(path => path, path => Checksum.Sha256OfFile(Path.Combine(folder, path)));

    /// <summary>Waits for something that another process does.</summary>
    public static void Await(Func<bool> condition, string what) =>
        Assert.That(
            SpinWait.SpinUntil(() => { Thread.Sleep(10); return condition(); }, TimeSpan.FromMinutes(2)),
            $"Gave up waiting for {what}.");
}
