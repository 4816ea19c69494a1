namespace VcRepro.Pipeline.Results;

internal enum FailureKind
{
    /// <summary>Read from a <c>results.csv</c> that does not say.</summary>
    Unknown,

    /// <summary>A program could not start, or ended with an exit code that its spec does not allow.</summary>
    Crash,

    /// <summary>A built-in algorithm threw.</summary>
    Exception,

    Timeout,
    MemoryLimit,
    EndlessOutput,
    UnknownExit,
    InvalidCover,

    /// <summary>One of a program's files changed while it ran.</summary>
    Edited,

    ContradictsTheorem,
    ContradictsStatedSize,
}

/// <summary>What went wrong in a <see cref="Result"/>, which names the graph and the algorithm.</summary>
/// <param name="Kind">What code may ask about.</param>
/// <param name="Detail">One line for people, such as "exit code 3".</param>
internal sealed record Failure(FailureKind Kind, string Detail)
{
    private const string BeforeSavedGraph = "; the graph is ";

    /// <summary>The seed that a program was started with.</summary>
    public uint? Seed { get; init; }

    /// <summary>Whether the program got that seed unasked, as an extra argument, which may be why it failed.</summary>
    public bool SeedWasAppended { get; init; }

    /// <summary>The copy of the graph, seen from the run's folder.</summary>
    public string? SavedGraph { get; init; }

    /// <summary>The copy of a program's standard error, seen from there too. Null if it printed none.</summary>
    public string? SavedErrors { get; init; }

    /// <summary>The kind and the detail, such as "crash: exit code 3".</summary>
    public string Cause => Opening(Kind) + Detail;

    /// <summary>As much as its sentence tells. Releases before <c>failures.csv</c> stored nothing else.</summary>
    public static Failure FromSentence(string sentence)
    {
        int savedAt = sentence.LastIndexOf($"{BeforeSavedGraph}{FailuresCsv.GraphsFolder}", StringComparison.Ordinal);
        string cause = savedAt < 0 ? sentence : sentence[..savedAt];
        var kind = Enum.GetValues<FailureKind>()
            .Last(candidate => cause.StartsWith(Opening(candidate), StringComparison.Ordinal));
        return new(kind, cause[Opening(kind).Length..])
        {
            SavedGraph = savedAt < 0 ? null : sentence[(savedAt + BeforeSavedGraph.Length)..],
        };
    }

    /// <summary>For a reader who is not in the run's folder. Without a folder, no graph was saved.</summary>
    public Failure SeenFromOutside(string? runFolder)
    {
        string? Seen(string? path) => runFolder is null || path is null ? null : NativePath.Of(runFolder, path);
        return this with { SavedGraph = Seen(SavedGraph), SavedErrors = Seen(SavedErrors) };
    }

    /// <summary>The sentence in reports, and in the <c>failure</c> column of <c>results.csv</c>.</summary>
    public override string ToString()
    {
        string advice = SeedWasAppended ? ", added as its last argument; 'append_seed: false' adds none" : "";
        string seed = Seed is null ? "" : $" (seed {Seed}{advice})";
        string graph = SavedGraph is null ? "" : BeforeSavedGraph + SavedGraph;
        string errors = SavedErrors is null ? "" : $"; standard error is in {SavedErrors}";
        return Cause + seed + errors + graph;
    }

    private static string Opening(FailureKind kind) => kind switch
    {
        FailureKind.Unknown => "",
        FailureKind.Crash => "crash: ",
        FailureKind.Exception => "crashed with ",
        FailureKind.Timeout => "timeout: ",
        FailureKind.MemoryLimit => "memory limit: ",
        FailureKind.EndlessOutput => "endless output: ",
        FailureKind.UnknownExit => "unknown exit: ",
        FailureKind.InvalidCover => "invalid cover: ",
        FailureKind.Edited => "edited: ",
        FailureKind.ContradictsTheorem => "contradicts a theorem: ",
        FailureKind.ContradictsStatedSize => "contradicts a stated size: ",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
