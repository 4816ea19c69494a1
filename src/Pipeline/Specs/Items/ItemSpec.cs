using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>A table, figure or claim: something that <c>--only</c> can ask for.</summary>
internal abstract class ItemSpec : SpecPart
{
    [Description("Its name in files, verdicts and --only."), Identifier]
    public required string Id { get; init; }

    [Description("Its heading. Default: the id.")]
    public string? Title { get; init; }

    [Description("A remark printed with it.")]
    public string? Note { get; init; }

    [Description("This is a result of our own, which the report shows apart from those of the publication.")]
    public bool Ours { get; init; }

    internal string Label => Title ?? Id;

    /// <summary>The samples that it reads.</summary>
    internal virtual IReadOnlyList<string> SampleIds => [];

    /// <summary>The algorithms that it reads on each of them.</summary>
    internal virtual IReadOnlyList<string> AlgorithmIds => [];

    /// <summary>Fills in the lists that were left out, from the study's own.</summary>
    internal virtual void Default(Study study) { }
}

internal enum TableKind { Summary, ErrorRange, MeanSize, VarianceRange, Rank, PathRatio, Time }

[Description("A table with a column for each algorithm.")]
internal sealed class TableSpec : ItemSpec
{
    [Description("Which statistics fill its rows.")]
    public required TableKind Kind { get; init; }

    [Description("Default: all that run the study's algorithms.")]
    public List<string> Samples { get; set; } = [];

    [Description("Default: those that run on all of its samples.")]
    public List<string> Algorithms { get; set; } = [];

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    /// <summary>A cell reads its own algorithm alone, unless it is a rank.</summary>
    internal IReadOnlyList<string> AlgorithmsBehindCellOf(string algorithm) =>
        Kind is TableKind.Rank ? Algorithms : [algorithm];

    internal override void Default(Study study)
    {
        if (Samples is [])
        {
            // To take in a sample that names its own algorithms would make it run the others too.
            var usual = study.Samples.Where(sample => sample.Algorithms is []).ToList();
            Samples = [.. (usual is [] ? study.Samples : usual).Select(sample => sample.Id)];
        }
        if (Algorithms is [])
            Algorithms = study.CommonAlgorithms(Samples);
    }
}
