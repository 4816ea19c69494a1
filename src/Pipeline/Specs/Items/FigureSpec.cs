using System.ComponentModel;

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

    /// <summary>Set on a default figure, which is left out if its sample turns out to have fewer graphs.</summary>
    internal int? FewestGraphs { get; set; }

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
