using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// A statement, given by its title, that gets a verdict on each of its samples. These are the keys that all claims
/// have. Each kind is a subclass among the verdicts' claims.
/// </summary>
internal abstract class ClaimSpec : ItemSpec
{
    public required string Kind { get; init; }

    public required List<string> Samples { get; init; }

    [Description("Where the publication says it, such as \"4.3.1\".")]
    public string? Section { get; init; }

    [Description("It tells what its authors saw on their own samples, so other graphs cannot refute it.")]
    public bool Observed { get; init; }

    [Description("Why it is true or false, in a paragraph for the report.")]
    public string? Proof { get; init; }

    [Description("Consider only the graphs of these families.")]
    public List<string> Only { get; init; } = [];

    [Description("Leave out the graphs of these families.")]
    public List<string> Except { get; init; } = [];

    [Description("This is the main thesis, which the report opens with.")]
    public bool Headline { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;
}
