using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>The options of <c>compare</c>.</summary>
internal sealed record CompareOptions(IReadOnlyList<string> Algorithms, int? Trials, ulong Seed, bool NoOptimum)
{
    public bool Csv { get; init; }

    public string? Out { get; init; }

    /// <summary>The command line, for the report to show.</summary>
    public IReadOnlyList<string> Command { get; init; } = [];
}

/// <summary>Answers "which algorithm for my graph?" by running a study with one sample for each file.</summary>
internal sealed class CompareRequest : RunRequest
{
    // Without --trials: as many as about this much estimated work allows, in round numbers.
    private const double BudgetNanoseconds = 4e9;
    private static readonly int[] RoundTrials = [10_000, 3_000, 1_000, 300, 100, 30, 10, 3];

    private readonly CompareOptions options;
    private readonly Plan plan;

    public CompareRequest(IEnumerable<GraphFile> files, CompareOptions options)
    {
        this.options = options;
        Destination = options.Out is null ? null : Destination.Named(options.Out);
        Algorithm[] algorithms = options.Algorithms is []
            ? [.. AlgorithmRegistry.Standard]
            : [.. options.Algorithms.Select(AlgorithmRegistry.Get).Distinct()];

        var samples = FileSample.Of(files);
        var settings = new RunSettings
        {
            Profile = RunSettings.Quick,
            Trials = options.Trials ?? TrialsThatFit(samples.SelectMany(sample => sample.Graphs), algorithms),
            Seed = options.Seed,
            GraphSeed = 1,
            NoOptimum = options.NoOptimum,
        };
        var graphs = samples.ToDictionary(sample => sample.Id, sample => sample.Graphs);
        var loaded = new LoadedSamples(graphs, Checksums(samples));
        plan = Planning.Plan.Make(StudyOf(samples, algorithms, settings), settings, AlgorithmRunners.For, _ => loaded);
    }

    public override Destination? Destination { get; }

    public override PlannedRun Plan(ParallelOptions parallel)
    {
        var manifest = plan.Manifest(options.Command);
        return new(manifest, cache => JobRunner.Run(plan, manifest, cache, parallel));
    }

    public override void Show(FinishedRun run) => Console.Write(options.Csv
        ? ResultsCsv.Write(run.Results)
        : ComparisonText.Of(run.Results, RunTimes.Measure(plan.Jobs, new())));

    // Standard output is for the comparison alone.
    public override void Announce(string line) => Terminal.Note(line);

    private static Study StudyOf(List<FileSample> samples, Algorithm[] algorithms, RunSettings settings)
    {
        string subject = samples is [var only] ? only.File.Name : samples.Count.WithNoun("file");
        return Study.Load(SpecFile.Describing("compare.yaml", new
        {
            Version = 1,
            Title = $"Vertex cover algorithms on {subject}",
            Algorithms = algorithms.Select(algorithm => algorithm.Id),
            settings.Trials,
            Seed = (ulong?)settings.Seed,
            Samples = samples.Select(sample => new
            {
                sample.Id,
                Title = sample.File.Name,
                Graphs = new[] { sample.File.Spec },
            }),
        }));
    }

    // A pipe has no length, and cannot be read a second time.
    private Dictionary<string, string> Checksums(List<FileSample> samples) => samples
        .Select(sample => sample.File.Spec.Files[0])
        .Where(path => Destination is not null && File.Exists(path) && new FileInfo(path).Length > 0)
        .ToDictionary(path => path, Checksum.Sha256OfFile);

    private static int TrialsThatFit(IEnumerable<SampleGraph> graphs, Algorithm[] algorithms)
    {
        double cost = 0;
        foreach (var graph in graphs)
            foreach (var algorithm in algorithms)
                cost += Simulation.EstimateNanoseconds(graph.Graph, algorithm);
        int count = RoundTrials.FirstOrDefault(round => round * cost <= BudgetNanoseconds, 1);
        Terminal.Note($"Running {count.WithNoun("trial")} of each algorithm; --trials sets another number.");
        return count;
    }
}
