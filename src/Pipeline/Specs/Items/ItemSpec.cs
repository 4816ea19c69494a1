using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>A table, figure or claim: something that <c>--only</c> can ask for.</summary>
internal abstract class ItemSpec : SpecPart
{
    [Description("Its name in files, verdicts and --only."), Identifier]
    public required string Id { get; set; }

    [Description("Its heading. Default: the id.")]
    public string? Title { get; set; }

    [Description("A remark printed with it.")]
    public string? Note { get; init; }

    [Description("This is a result of our own, which the report shows apart from those of the publication.")]
    public bool Ours { get; init; }

    internal string Label => Title ?? Id;

    /// <summary>The samples that it reads.</summary>
    internal virtual IReadOnlyList<string> SampleIds => [];

    /// <summary>The algorithms that it reads on each of them.</summary>
    internal virtual IReadOnlyList<string> AlgorithmIds => [];

    /// <summary>Whether it shows anything that depends on an optimum, and so carries the caveats about those.</summary>
    internal virtual bool ReadsOptima => true;

    /// <summary>Fills in the lists that were left out, from the study's own.</summary>
    internal virtual void Default(Study study) { }

    /// <summary>Throws for a mistake that only its kind can make. Its samples and algorithms exist.</summary>
    internal virtual void Check(Study study) { }
}
