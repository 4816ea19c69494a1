using System.CommandLine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Answers "which algorithm for my graph?" by running a study with one sample for each file.</summary>
internal sealed class CompareCommand
{
    // Without --trials: as many as about this much estimated work allows, in round numbers.
    private const double BudgetNanoseconds = 4e9;
    private static readonly int[] RoundTrials = [10_000, 3_000, 1_000, 300, 100, 30, 10, 3];

    private readonly Argument<string[]> graphs = new("GRAPH")
    {
        Description = "Graph files, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> algorithms = new("--algorithms")
    {
        Description = $"From {AlgorithmRegistry.Choices}. Default: the paper's eight.",
    };

    private readonly Option<int?> trials = CommonOptions.Count(
        "--trials", "Trials for each graph. Default: as many as take a few seconds.", StudySpec.MaxTrials);

    private readonly Option<bool> csv = new("--csv") { Description = "Print CSV, with the columns of results.csv." };

    private readonly Option<string> output = new("--out") { Description = "Also write a report to this folder." };

    private readonly Option<ulong> seed = CommonOptions.Seed("The seed of the trials.");

    private readonly Option<bool> noOptimum = CommonOptions.NoOptimum();

    private readonly Option<string> optima = new("--optima")
    {
        Description = "A CSV file of known sizes. Its columns are graph, then optimum or best_known.",
    };

    private readonly Option<int?> threads = CommonOptions.Threads();

    private readonly GraphInput input = new();

    private Option[] Options => [algorithms, trials, csv, output, seed, noOptimum, optima, threads, .. input.All];

    public static Command Create()
    {
        var compare = new CompareCommand();
        return Cli.Command(
            "compare", "Ranks the algorithms on your graphs.", "my-graph.txt --algorithms GIC,LR,ED+prune",
            [compare.graphs, .. compare.Options], compare.Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var destination = parsed.GetValue(output) is { } root ? Destination.Named(root) : null;
        Algorithm[] chosen = CommonOptions.Split(parsed.GetValue(algorithms)) is [_, ..] ids
            ? [.. ids.Select(AlgorithmRegistry.Get).Distinct()]
            : [.. AlgorithmRegistry.Standard];
        string[] names = parsed.GetRequiredValue(graphs);
        var samples = FileSample.Of(names, input.ReadOptions(parsed), willBeStored: destination is not null);
        var settings = new RunSettings
        {
            Profile = RunSettings.Quick,
            Trials = parsed.GetValue(trials) ?? TrialsThatFit(samples.SelectMany(sample => sample.Graphs), chosen),
            Seed = parsed.GetValue(seed),
            GraphSeed = 1,
            NoOptimum = parsed.GetValue(noOptimum),
        };
        var loaded = new LoadedSamples(
            samples.ToDictionary(sample => sample.Id, sample => sample.Graphs),
            [.. samples.Select(sample => sample.Input)]);
        var study = StudyOf(parsed, samples, chosen, settings);
        var plan = Plan.Make(study, settings, AlgorithmRunners.For, _ => loaded);
        if (destination is not null)
            plan = plan.KeepingCovers();
        var manifest = plan.Manifest([.. parsed.Tokens.Select(token => token.Value)]);
        using var interrupt = new Interrupt();
        var parallel = interrupt.Parallel(parsed.GetValue(threads));

        using var folder = destination?.Claim(manifest);
        var run = RunWorkflow.Run(new(plan, manifest), destination, parallel);
        foreach (var sample in samples.Where(sample => sample.Copy is not null))
            run.SavedFiles.Add($"specs/{sample.PathInSpec(destination?.Root)}", sample.Copy!);
        var judged = RunWorkflow.Judge(run);
        Print(judged.Run, samples, parsed.GetValue(csv));
        if (folder is not null)
            foreach (string line in RunWorkflow.Report(judged, folder, parallel))
                Terminal.Note(line); // Standard output is for the comparison alone.
        return RunWorkflow.Conclude(judged.Run, folder?.Root);
    }

    private static void Print(FinishedRun run, List<FileSample> samples, bool asCsv)
    {
        using var stream = Console.OpenStandardOutput();
        var weighted = samples.Where(sample => sample.Input.HadVertexWeights).Select(sample => sample.Id).ToHashSet();
        if (asCsv)
            ResultsCsv.Write(run.Results, stream);
        else
            Console.Write(ComparisonText.Of(run.Results, weighted));
    }

    private Study StudyOf(ParseResult parsed, List<FileSample> samples, Algorithm[] chosen, RunSettings settings)
    {
        string subject = samples is [var only] ? only.Input.Name : samples.Count.WithNoun("file");
        // Wherever the optima file is, the saved spec finds its copy beside it.
        var optimaFile = parsed.GetValue(optima) is { } path
            ? SpecFile.Read(path) with { FullPath = Path.GetFullPath(Path.GetFileName(path)) }
            : null;
        SampleSpec SpecOf(FileSample sample)
        {
            var entry = input.AsSpec(parsed, sample.PathInSpec(parsed.GetValue(output)));
            entry.Optima = Path.GetFileName(parsed.GetValue(optima));
            return new() { Id = sample.Id, Title = sample.Input.Name, Graphs = [entry] };
        }

        var spec = new StudySpec
        {
            Version = StudySpec.CurrentVersion,
            Title = $"Vertex cover algorithms on {subject}",
            Algorithms = [.. chosen.Select(algorithm => algorithm.Id)],
            Trials = settings.Trials,
            Seed = settings.Seed,
            Samples = [.. samples.Select(SpecOf)],
        };
        spec.File = FileThatRepeats(spec);
        return Study.Of(spec, optimaFile);
    }

    /// <summary>The report keeps this, so that <c>run</c> can repeat the comparison.</summary>
    private static SpecFile FileThatRepeats(StudySpec spec) => SpecFile.Describing("compare.yaml", new
    {
        spec.Version,
        spec.Title,
        spec.Algorithms,
        spec.Trials,
        Seed = (ulong?)spec.Seed, // Nullable, so that 0 is written too.
        Samples = spec.Samples.Select(sample => new { sample.Id, sample.Title, sample.Graphs }),
    });

    private static int TrialsThatFit(IEnumerable<SampleGraph> graphs, Algorithm[] algorithms)
    {
        var runners = algorithms.Select(algorithm => new BuiltInRunner(algorithm, trials: 1)).ToList();
        double cost = graphs.Sum(graph => runners.Sum(runner => runner.Cost(graph.Size, trials: 1)));
        int count = RoundTrials.FirstOrDefault(round => round * cost <= BudgetNanoseconds, 1);
        Terminal.Note($"Running {count.WithNoun("trial")} of each algorithm; --trials sets another number.");
        return count;
    }
}
