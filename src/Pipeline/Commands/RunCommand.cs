using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>
/// <c>run SPEC</c>; <c>reproduce</c>, which is <c>run</c> on the paper's spec; and <c>review</c>, which is
/// <c>reproduce</c> and then <c>check-verdicts</c>.
/// </summary>
internal sealed class RunCommand
{
    private readonly Argument<string> spec = new("SPEC")
    {
        Description = "The study's YAML file.",
        DefaultValueFactory = _ => "study.yaml",
    };

    private readonly StudyOptions study = new();

    private readonly Option<string> output = new("--out")
    {
        Description = "The run's folder. Default: reports/PROFILE, or reports/SPEC for a spec of your own.",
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

    public static Command Reproduce()
    {
        var run = new RunCommand();
        var command = run.Command(
            "reproduce", "Reproduces the paper's tables and figures, with a verdict on each number.",
            "--profile paper --data data");
        command.SetAction(parsed => run.Execute(parsed, run.Read(parsed)));
        return command;
    }

    public static Command Run()
    {
        var run = new RunCommand();
        var command = run.Command(
            "run", "Runs a study of your own. A spec can name programs, and this runs them.",
            "my-study.yaml --out results");
        command.Add(run.spec);
        command.SetAction(parsed =>
            run.Execute(parsed, run.Read(parsed) with { Spec = parsed.GetRequiredValue(run.spec) }));
        return command;
    }

    public static Command Review()
    {
        var run = new RunCommand();
        var accept = new Option<bool>("--accept") { Description = "Pin this run's verdicts instead." };
        var requireAll = new Option<bool>("--require-all") { Description = "Also fail if a pin could not be checked." };
        var command = run.Command(
            "review", "In a clone, reproduces the paper and fails if a verdict is not the one pinned in golden/.",
            "--require-all");
        command.Add(accept);
        command.Add(requireAll);
        command.SetAction(parsed =>
        {
            var options = run.Read(parsed);
            string pins = $"golden/verdicts-{options.Profile}.csv";
            if (!File.Exists(pins) || options.Shard is not null)
                throw new InputException($"review judges a run by {pins}, so it needs a clone, and no --shard");
            // The default folder depends on what is there, so it is settled before the run.
            string folder = Destination.For(options).Root;
            int ran = run.Execute(parsed, options);
            return ran is not ExitCode.Fine
                ? ran
                : CheckVerdictsWorkflow.Execute(folder, pins, parsed.GetValue(accept), parsed.GetValue(requireAll));
        });
        return command;
    }

    private Command Command(string name, string description, string example)
    {
        var command = Cli.Command(name, description, example);
        foreach (var option in study.All.Concat([output, shard, executor, shards, sbatch]))
            command.Add(option);
        return command;
    }

    private RunOptions Read(ParseResult parsed) => study.Read(parsed) with
    {
        Out = parsed.GetValue(output),
        Shard = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null,
    };

    private int Execute(ParseResult parsed, RunOptions options)
    {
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
