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

    /// <summary>The path of a file of known sizes.</summary>
    public string? Optima { get; init; }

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
    private readonly List<FileSample> samples;
    private readonly Plan plan;

    public CompareRequest(IEnumerable<GraphFile> files, CompareOptions options)
    {
        this.options = options;
        Destination = options.Out is null ? null : Destination.Named(options.Out);
        Algorithm[] algorithms = options.Algorithms is []
            ? [.. AlgorithmRegistry.Standard]
            : [.. options.Algorithms.Select(AlgorithmRegistry.Get).Distinct()];

        samples = FileSample.Of(files, willBeStored: Destination is not null);
        var settings = new RunSettings
        {
            Profile = RunSettings.Quick,
            Trials = options.Trials ?? TrialsThatFit(samples.SelectMany(sample => sample.Graphs), algorithms),
            Seed = options.Seed,
            GraphSeed = 1,
            NoOptimum = options.NoOptimum,
        };
        var graphs = samples.ToDictionary(sample => sample.Id, sample => sample.Graphs);
        var loaded = new LoadedSamples(graphs, [.. samples.Select(sample => sample.Input)]);
        plan = Planning.Plan.Make(StudyOf(algorithms, settings), settings, AlgorithmRunners.For, _ => loaded);
    }

    public override Destination? Destination { get; }

    public override PlannedRun Plan(ParallelOptions parallel)
    {
        var manifest = plan.Manifest(options.Command);
        return new(manifest, cache =>
        {
            var run = JobRunner.Run(plan, manifest, cache, parallel);
            foreach (var sample in samples.Where(sample => sample.Copy is not null))
                run.SavedGraphs.Add($"specs/{PathInSpec(sample)}", sample.Copy!);
            return run;
        });
    }

    public override void Show(FinishedRun run)
    {
        using var output = Console.OpenStandardOutput();
        var weighted = samples.Where(sample => sample.Input.HadVertexWeights).Select(sample => sample.Id).ToHashSet();
        if (options.Csv)
            ResultsCsv.Write(run.Results, output);
        else
            Console.Write(ComparisonText.Of(run.Results, weighted));
    }

    // Standard output is for the comparison alone.
    public override void Announce(string line) => Terminal.Note(line);

    private Study StudyOf(Algorithm[] algorithms, RunSettings settings)
    {
        string subject = samples is [var only] ? only.Source.Name : samples.Count.WithNoun("file");
        // Wherever the optima file is, the saved spec finds its copy beside it.
        var optima = options.Optima is { } path
            ? SpecFile.Read(path) with { FullPath = Path.GetFullPath(Path.GetFileName(path)) }
            : null;
        FilesSpec EntryOf(FileSample sample)
        {
            var entry = sample.Source.SpecAt(PathInSpec(sample));
            entry.Optima = Path.GetFileName(options.Optima);
            return entry;
        }

        var spec = SpecFile.Describing("compare.yaml", new
        {
            Version = 1,
            Title = $"Vertex cover algorithms on {subject}",
            Algorithms = algorithms.Select(algorithm => algorithm.Id),
            settings.Trials,
            Seed = (ulong?)settings.Seed,
            Samples = samples.Select(sample => new
            {
                sample.Id,
                Title = sample.Source.Name,
                Graphs = new[] { EntryOf(sample) },
            }),
        });
        return Study.Load(spec, optima);
    }

    // The spec is saved in the report's specs/, and must run from there.
    private string PathInSpec(FileSample sample)
    {
        if (sample.Copy is not null)
            return $"graphs/{sample.Id}";
        if (Destination is null || Path.IsPathRooted(sample.Source.Name))
            return sample.Source.Name;
        string path = Path.GetRelativePath(Path.Combine(Destination.Root, "specs"), sample.Source.Name);
        return path.Replace(Path.DirectorySeparatorChar, '/');
    }

    private static int TrialsThatFit(IEnumerable<SampleGraph> graphs, Algorithm[] algorithms)
    {
        var runners = algorithms.Select(algorithm => new BuiltInRunner(algorithm, trials: 1)).ToList();
        double cost = graphs.Sum(graph => runners.Sum(runner => runner.Cost(graph.Size, trials: 1)));
        int count = RoundTrials.FirstOrDefault(round => round * cost <= BudgetNanoseconds, 1);
        Terminal.Note($"Running {count.WithNoun("trial")} of each algorithm; --trials sets another number.");
        return count;
    }
}
