namespace VcRepro.Pipeline.Specs;

/// <summary>The options that, with the spec, the graphs and the code, determine a run's results.</summary>
internal sealed record RunSettings
{
    public const string Quick = "quick", Paper = "paper";

    public required string Profile { get; init; }

    public required int Trials { get; init; }

    public required ulong Seed { get; init; }

    public required ulong GraphSeed { get; init; }

    public IReadOnlyList<string> Only { get; init; } = [];

    public bool NoOptimum { get; init; }

    /// <summary>The algorithms that run their kernels unchecked. Only Regress asks for that.</summary>
    public IReadOnlyList<string>? UncheckedKernels { get; init; }
}
