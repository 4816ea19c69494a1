using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary><c>run SPEC</c>, and <c>reproduce</c>, which is <c>run</c> on the paper's spec.</summary>
internal sealed class RunCommand
{
    private readonly Argument<string> spec = new("SPEC")
    {
        Description = "The study's YAML file.",
        DefaultValueFactory = _ => "study.yaml",
    };

    private readonly Option<string> profile = new Option<string>("--profile")
    {
        Description = "paper runs the spec's trials, and quick its quick_trials.",
        DefaultValueFactory = _ => RunSettings.Quick,
    }.AcceptOnlyFromAmong(RunSettings.Quick, RunSettings.Paper);

    private readonly Option<string[]> only = new("--only")
    {
        Description = "Build only these tables, figures or claims, such as table-3,figure-07.",
    };

    private readonly Option<string> data = CommonOptions.Data();

    private readonly Option<string> output = new("--out")
    {
        Description = "The run's folder. Default: reports/PROFILE, or reports/SPEC for a spec of your own.",
    };

    private readonly Option<ulong?> seed = new("--seed")
    {
        Description = "The seed of the trials. Default: the spec's.",
    };

    private readonly Option<ulong?> graphSeed = new("--graph-seed")
    {
        Description = "The seed of the random graphs. Default: the spec's.",
    };

    private readonly Option<int?> trials =
        CommonOptions.Count("--trials", "Trials for each graph, in place of the profile's.", StudySpec.MaxTrials);

    private readonly Option<bool> noOptimum = CommonOptions.NoOptimum();

    private readonly Option<int?> threads = CommonOptions.Threads();

    private readonly Option<string[]> reuse = new("--reuse")
    {
        Description = "Another run's folder, whose finished work need not be repeated.",
    };

    private readonly Option<bool> rerun = new("--rerun")
    {
        Description = "Run and time every trial again, even if its result is stored.",
    };

    private readonly Option<string> shard = new("--shard")
    {
        Description = "Run only part I of N, counted from 0, for 'merge' to join.",
        HelpName = "I/N",
    };

    private readonly Option<string> executor = new Option<string>("--executor")
    {
        Description = "Where to run.",
        DefaultValueFactory = _ => "local",
    }.AcceptOnlyFromAmong("local", "slurm");

    private readonly Option<int?> shards =
        CommonOptions.Count("--shards", "With slurm: the number of tasks in the job array.", Shard.MaxCount);

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "With slurm: one option to pass on, such as --sbatch=--time=30. Repeat for more.",
    };

    public static Command Reproduce() => new RunCommand().Attach(
        Cli.Command(
            "reproduce", "Reproduces the paper's tables and figures, with a verdict on each number.",
            "--profile paper --data data"),
        ownSpec: false);

    public static Command Run() => new RunCommand().Attach(
        Cli.Command(
            "run", "Runs a study of your own. A spec can name programs, and this runs them.",
            "my-study.yaml --out results"),
        ownSpec: true);

    private Command Attach(Command command, bool ownSpec)
    {
        if (ownSpec)
            command.Add(spec);
        Option[] options =
        [
            profile, only, data, output, seed, graphSeed, trials, noOptimum, threads, reuse, rerun,
            shard, executor, shards, sbatch,
        ];
        foreach (var option in options)
            command.Add(option);
        command.SetAction(parsed => Execute(parsed, ownSpec ? parsed.GetRequiredValue(spec) : null));
        return command;
    }

    private int Execute(ParseResult parsed, string? specPath)
    {
        var options = new RunOptions
        {
            Spec = specPath,
            Profile = parsed.GetRequiredValue(profile),
            Only = CommonOptions.Split(parsed.GetValue(only)),
            Trials = parsed.GetValue(trials),
            Seed = parsed.GetValue(seed),
            GraphSeed = parsed.GetValue(graphSeed),
            NoOptimum = parsed.GetValue(noOptimum),
            Data = parsed.GetValue(data),
            Out = parsed.GetValue(output),
            Reuse = parsed.GetValue(reuse) ?? [],
            Rerun = parsed.GetValue(rerun),
            Shard = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null,
            Threads = parsed.GetValue(threads),
        };
        int? tasks = parsed.GetValue(shards);
        string[] sbatchOptions = parsed.GetValue(sbatch) ?? [];
        return (parsed.GetValue(executor), tasks, sbatchOptions, options.Shard) switch
        {
            ("local", null, [], _) => RunWorkflow.Execute(new StudyRequest(options), options.Threads),
            ("slurm", int count, _, null) => SlurmWorkflow.Execute(options, count, sbatchOptions),
            _ => throw new InputException("--executor slurm needs --shards N; "
                + "--shards and --sbatch go only with it, and --shard only without it"),
        };
    }
}
