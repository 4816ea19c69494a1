using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

[Description("A named set of graphs.")]
internal sealed class SampleSpec : SpecPart
{
    public const int MaxGraphs = 1_000_000;

    [Description("Its name in specs and results."), Identifier]
    public required string Id { get; init; }

    [Description("Its name in tables and figures. Default: the id.")]
    public string? Title { get; init; }

    [Description("What its graphs are, in a sentence for the report.")]
    public string? Description { get; init; }

    [Description("Printed on every table and figure that uses the sample.")]
    public string? Note { get; init; }

    public required List<GraphsSpec> Graphs { get; init; }

    [Description("Algorithms to run on this sample, in place of the study's.")]
    public List<string> Algorithms { get; init; } = [];

    [Description("Algorithms to run on this sample, beyond the study's.")]
    public List<string> Also { get; init; } = [];

    [Description("Why the published sample cannot be rebuilt. Its published values are then inconclusive.")]
    public string? Unrecoverable { get; init; }

    public UnknownGraphsSpec? UnknownGraphs { get; init; }

    [Description("The publication does not have this sample. Verdicts on it are shown and counted apart.")]
    public bool Ours { get; init; }

    internal string Label => Title ?? Id;

    internal IEnumerable<DataFile> DataFiles => Graphs.SelectMany(entry => entry.DataFiles);
}

internal abstract class GraphsSpec : SpecPart
{
    /// <summary>The files that it takes from the data folder.</summary>
    internal virtual IReadOnlyList<DataFile> DataFiles => [];
}

[Description("Graphs that the publication counts but does not describe. Verdicts leave room for any such graphs.")]
internal sealed class UnknownGraphsSpec : SpecPart
{
    [Description("Each of the sample's graphs of this family takes the place of one unknown graph.")]
    public required string Family { get; init; }

    [Description("No unknown graph has a cover smaller than this."), Range(0, int.MaxValue)]
    public required int SmallestCover { get; init; }

    [Description("No unknown graph has a cover larger than this."), Range(0, int.MaxValue)]
    public required int LargestCover { get; init; }
}
