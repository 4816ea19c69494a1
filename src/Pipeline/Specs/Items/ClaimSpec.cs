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

    [Description("Consider only the graphs of these families.")]
    public List<string> Only { get; init; } = [];

    [Description("Leave out the graphs of these families.")]
    public List<string> Except { get; init; } = [];

    [Description("This is the main thesis, which the report opens with.")]
    public bool Headline { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;
}
