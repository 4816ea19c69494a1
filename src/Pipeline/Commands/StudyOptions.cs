using System.CommandLine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Commands;

/// <summary>The options of every command that runs a study.</summary>
internal sealed class StudyOptions
{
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

    private readonly Option<ulong?> seed =
        CommonOptions.OptionalSeed("--seed", "The seed of the trials. Default: the spec's.");

    private readonly Option<ulong?> graphSeed =
        CommonOptions.OptionalSeed("--graph-seed", "The seed of the random graphs. Default: the spec's.");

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

    public Option[] All => [profile, only, data, seed, graphSeed, trials, noOptimum, threads, reuse, rerun];

    public RunOptions Read(ParseResult parsed) => new()
    {
        Profile = parsed.GetRequiredValue(profile),
        Only = CommonOptions.Split(parsed.GetValue(only)),
        Data = parsed.GetValue(data),
        Seed = parsed.GetValue(seed),
        GraphSeed = parsed.GetValue(graphSeed),
        Trials = parsed.GetValue(trials),
        NoOptimum = parsed.GetValue(noOptimum),
        Threads = parsed.GetValue(threads),
        Reuse = parsed.GetValue(reuse) ?? [],
        Rerun = parsed.GetValue(rerun),
    };

    /// <summary>Those that the user gave, for another build of the tool.</summary>
    public string[] AsWritten(ParseResult parsed)
    {
        List<string> arguments = [];
        foreach (var option in All)
            if (parsed.GetResult(option) is { Implicit: false, Tokens: var values })
                arguments.AddRange(values is [] ? [option.Name] : values.Select(value => $"{option.Name}={value}"));
        return [.. arguments];
    }
}
