using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

/// <summary>The keys that all figures have. Each kind is a subclass among the report's figures.</summary>
internal abstract class FigureSpec : ItemSpec
{
    public required string Kind { get; set; }

    [Description("Show it on the report's first screen.")]
    public bool Headline { get; set; }
}

/// <summary>A figure of one sample.</summary>
internal abstract class SampleFigure : FigureSpec
{
    public required string Sample { get; set; }

    internal override IReadOnlyList<string> SampleIds => [Sample];
}

/// <summary>A figure that compares algorithms on one sample.</summary>
internal abstract class ComparisonFigure : SampleFigure
{
    [Description("Default: the sample's, or else the study's.")]
    public List<string> Algorithms { get; set; } = [];

    internal override bool UsesCommonGraphs => true;

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override void Default(Study study)
    {
        if (Algorithms is [])
            Algorithms = study.CommonAlgorithms(SampleIds);
    }
}

/// <summary>The one kind of figure that can have published values.</summary>
internal abstract class HistogramFigure : SampleFigure
{
    public required string Algorithm { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm];
}

/// <summary>A figure against a property of the graphs. A study gets one for each property that it varies.</summary>
internal abstract class SweepFigure : ComparisonFigure
{
    public const string Vertices = "vertices", Edges = "edges", Density = "density";

    /// <summary>What every graph has, even one from a file.</summary>
    internal static IReadOnlyList<string> Measures { get; } = [Vertices, Edges, Density];

    [Description("A parameter of the sample's families, such as p, or one of vertices, edges and density.")]
    public required string X { get; set; }
}

/// <summary>A figure that takes the graphs of its samples together. A study gets one for each sample.</summary>
internal abstract class ProfileFigure : FigureSpec
{
    [Description("The same as samples, for a single one.")]
    public string? Sample { get; set; }

    [Description("Their graphs are taken together. Default: all that run the study's algorithms.")]
    public List<string> Samples { get; set; } = [];

    [Description("Default: those that run on all of its samples.")]
    public List<string> Algorithms { get; set; } = [];

    [Description("Compare the expected best of this many trials, in place of the mean.")]
    [Range(1, StudySpec.MaxTrials)]
    public int? BestOf { get; init; }

    internal override IReadOnlyList<string> SampleIds => Sample is null ? Samples : [Sample];

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override int? TrialsForBest => BestOf;

    internal override void Default(Study study)
    {
        if (SampleIds is [])
            Samples = UsualSamples(study);
        if (Algorithms is [])
            Algorithms = study.CommonAlgorithms(SampleIds);
    }

    internal override void Check(Study study)
    {
        if (Sample is not null && Samples is not [])
            throw Fault("samples", "give sample or samples, not both");
    }
}
