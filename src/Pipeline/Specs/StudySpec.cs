using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

[Description("A study: what to run, and what to make of it.")]
internal sealed class StudySpec : SpecPart
{
    public const int CurrentVersion = 1, MaxTrials = 1_000_000_000;

    [Description("The version of the spec format."), Range(1, CurrentVersion)]
    public required int Version { get; init; }

    [Description("The report's heading.")]
    public string? Title { get; init; }

    [Description("What the study is about, in a sentence or two under the heading.")]
    public string? Description { get; init; }

    [Description(
        "Other spec files, relative to this one, that hold more programs, sets, samples, tables, figures and claims.")]
    public List<string> Include { get; init; } = [];

    [Description("What runs on every sample. Default: the eight standard algorithms and every program.")]
    public List<string> Algorithms { get; init; } = [];

    [Description("Trials for each graph and algorithm. Default: 1000."), Range(1, MaxTrials)]
    public int Trials { get; init; } = 1000;

    [Description("Trials under the quick profile. Default: the same as trials."), Range(1, MaxTrials)]
    public int? QuickTrials { get; init; }

    [Description("The seed of the trials. Default: 1.")]
    public ulong Seed { get; init; } = 1;

    [Description("The seed of the random graphs. Default: 1.")]
    public ulong GraphSeed { get; init; } = 1;

    [Description("Whether to save each graph's best cover. Default: true, but in a study of over 500 graphs only for "
        + "those that have a file of their own or on which a program runs.")]
    public bool? KeepCovers { get; init; }

    public List<ProgramSpec> Programs { get; init; } = [];

    public List<SetDefinition> Sets { get; init; } = [];

    public List<SampleSpec> Samples { get; init; } = [];

    public List<TableSpec> Tables { get; init; } = [];

    public List<FigureSpec> Figures { get; init; } = [];

    public List<ClaimSpec> Claims { get; init; } = [];

    public PublishedSpec? Published { get; init; }

    internal int TrialsFor(string profile) => profile == RunSettings.Quick ? QuickTrials ?? Trials : Trials;
}
