namespace VcRepro.Pipeline.Specs;

/// <summary>The options of <c>run</c> and <c>reproduce</c>, as the user gave them.</summary>
internal sealed record RunOptions
{
    /// <summary>The spec's path, or null for the paper's study.</summary>
    public string? Spec { get; init; }

    public string Profile { get; init; } = RunSettings.Quick;

    public IReadOnlyList<string> Only { get; init; } = [];

    public int? Trials { get; init; }

    public ulong? Seed { get; init; }

    public ulong? GraphSeed { get; init; }

    public bool NoOptimum { get; init; }

    public string? Data { get; init; }

    public string? Out { get; init; }

    public IReadOnlyList<string> Reuse { get; init; } = [];

    /// <summary>Run every trial again, even if its result is stored.</summary>
    public bool Rerun { get; init; }

    public Shard? Shard { get; init; }

    public int? Threads { get; init; }

    public IReadOnlyList<string>? UncheckedKernels { get; init; }

    /// <summary>These options, with the study's own values where none was given.</summary>
    public RunSettings SettingsFor(Study study) => new()
    {
        Profile = Profile,
        Trials = Trials ?? study.Root.TrialsFor(Profile),
        Seed = Seed ?? study.Root.Seed,
        GraphSeed = GraphSeed ?? study.Root.GraphSeed,
        Only = Only is [] ? [] : [.. study.Select(Only).Select(item => item.Id)],
        NoOptimum = NoOptimum,
        UncheckedKernels = UncheckedKernels,
    };

    /// <summary>The shortest command that gives the same results, but for <c>--only</c> and the folders.</summary>
    public List<string> CommandFor(Study study)
    {
        var settings = SettingsFor(study);
        List<string> command = Spec is null ? ["reproduce"] : ["run", Path.GetFileName(Spec)];
        if (settings.Profile != RunSettings.Quick)
            command.AddRange("--profile", settings.Profile);
        if (settings.Trials != study.Root.TrialsFor(Profile))
            command.AddRange("--trials", $"{settings.Trials}");
        if (settings.Seed != study.Root.Seed)
            command.AddRange("--seed", $"{settings.Seed}");
        if (settings.GraphSeed != study.Root.GraphSeed)
            command.AddRange("--graph-seed", $"{settings.GraphSeed}");
        if (settings.NoOptimum)
            command.Add("--no-optimum");
        return command;
    }
}
