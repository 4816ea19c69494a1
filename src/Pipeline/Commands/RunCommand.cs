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

    private Option[] Options => [.. study.All, output, shard, executor, shards, sbatch];

    public static Command Reproduce()
    {
        var run = new RunCommand();
        return Cli.Command(
            "reproduce", "Reproduces the paper's tables and figures, with a verdict on each number.",
            "--profile paper --data data", [.. run.Options], RunAndCompare);

        int RunAndCompare(ParseResult parsed)
        {
            var options = run.Read(parsed);
            string folder = Destination.For(options).Root;
            int ran = run.Execute(parsed, options);
            if (ran is ExitCode.Fine && options.Shard is null)
                RunWorkflow.Print([RecordCheck.Reading, "", .. RecordCheck.Lines(folder, AppContext.BaseDirectory)]);
            return ran;
        }
    }

    public static Command Run()
    {
        var run = new RunCommand();
        return Cli.Command(
            "run", "Runs a study of your own. A spec can name programs, and this runs them.",
            "my-study.yaml --out results", [run.spec, .. run.Options],
            parsed => run.Execute(parsed, run.Read(parsed) with { Spec = parsed.GetRequiredValue(run.spec) }));
    }

    public static Command Review()
    {
        var run = new RunCommand();
        var check = new CheckVerdictsCommand();
        return Cli.Command(
            "review", "In a clone, reproduces the paper and fails if a verdict is not the one pinned in golden/.",
            "--require-all", [.. run.Options, .. check.Options], RunAndCheck);

        int RunAndCheck(ParseResult parsed)
        {
            var options = run.Read(parsed);
            string pins = RecordCheck.PinsOf(options.Profile);
            if (!File.Exists(pins) || options.Shard is not null)
                throw new InputException($"review judges a run by {pins}, so it needs a clone, and no --shard");
            // The default folder depends on what is there, so it is settled before the run.
            string folder = Destination.For(options).Root;
            int ran = run.Execute(parsed, options);
            return ran is ExitCode.Fine ? check.Execute(parsed, folder, pins) : ran;
        }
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
            ("local", null, [], _) => RunWorkflow.Execute(options),
            ("slurm", int count, _, null) => SlurmWorkflow.Execute(options, count, sbatchOptions),
            _ => throw new InputException("--executor slurm needs --shards N; "
                + "--shards and --sbatch go only with it, and --shard only without it"),
        };
    }
}
