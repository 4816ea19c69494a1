using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

[Description("Published values to give verdicts on.")]
internal sealed class PublishedSpec : SpecPart
{
    [Description("The publication, as a citation.")]
    public required string Source { get; init; }

    [Description("The trials for each graph behind the published values."), Range(1, StudySpec.MaxTrials)]
    public required int Trials { get; init; }

    [Description("A CSV file with the columns id, sample, algorithm, statistic and value.")]
    public string? Tables { get; init; }

    [Description("A CSV file with the columns id, error_percent and graphs.")]
    public string? Histograms { get; init; }

    public List<VariantSpec> Variants { get; init; } = [];
}

[Description("A change to the stated method. All the variants together are the reconstruction.")]
internal sealed class VariantSpec : SpecPart
{
    [Description("Its name in verdicts.")]
    public required string Name { get; init; }

    [Description("What it changes, in a sentence.")]
    public required string Description { get; init; }

    [Description("What led to it, in words.")]
    public string? SuggestedBy { get; init; }

    [Description("The published numbers that led to it. The report counts the agreement on all others apart.")]
    public List<NumbersSpec> ChosenBy { get; init; } = [];

    [Description("A remark on the published numbers that played no part in choosing it, and then agreed.")]
    public string? ThenAgreed { get; init; }

    [Description("Samples, stated or made by an earlier variant, and the sample that replaces each.")]
    public Dictionary<string, string> Samples { get; init; } = [];

    [Description("Stated algorithms, and the one that replaces each behind every published number.")]
    public Dictionary<string, string> Swaps { get; init; } = [];

    [Description("The tables and figures for which the publication states this variant itself.")]
    public List<string> StatedIn { get; init; } = [];
}
