using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

internal abstract class FigureSpec : ItemSpec
{
    public required string Kind { get; init; }

    [Description("Show it on the report's first screen.")]
    public bool Headline { get; init; }
}

/// <summary>A figure of one sample.</summary>
internal abstract class SampleFigure : FigureSpec
{
    public required string Sample { get; init; }

    internal override IReadOnlyList<string> SampleIds => [Sample];
}

/// <summary>A figure that compares algorithms on one sample.</summary>
internal abstract class ComparisonFigure : SampleFigure
{
    [Description("Default: the sample's, or else the study's.")]
    public List<string> Algorithms { get; set; } = [];

    /// <summary>Set on a default figure, which is left out if its sample turns out to have fewer graphs.</summary>
    internal int? FewestGraphs { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override void Default(Study study)
    {
        if (Algorithms is [])
            Algorithms = study.CommonAlgorithms(SampleIds);
    }
}

[When("kind", "histogram")]
[Description("A sample's graphs, counted by one algorithm's percentage of error, rounded up.")]
internal sealed class HistogramFigure : SampleFigure
{
    public required string Algorithm { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => [Algorithm];
}

[When("kind", "mean-error")]
[Description("Each algorithm's mean percentage of error on a sample, and its spread over the graphs.")]
internal sealed class MeanErrorFigure : ComparisonFigure;

[When("kind", "box-plot")]
[Description("The quartiles of each algorithm's percentage of error over the graphs of a sample.")]
internal sealed class BoxFigure : ComparisonFigure;

[When("kind", "performance-profile")]
[Description("Dolan and Moré's profile: on what share of the graphs each algorithm is within a factor of the best.")]
internal sealed class ProfileFigure : ComparisonFigure;

[When("kind", "error-time")]
[Description("Each algorithm's mean percentage of error against its time a trial, which depends on the machine.")]
internal sealed class ErrorTimeFigure : ComparisonFigure;

[When("kind", "sweep")]
[Description("Each algorithm's mean percentage of error, with its 95% band, against a property of the graphs.")]
internal sealed class SweepFigure : ComparisonFigure
{
    public const string Vertices = "vertices", Edges = "edges", Density = "density";

    /// <summary>What every graph has, even one from a file.</summary>
    internal static IReadOnlyList<string> Measures { get; } = [Vertices, Edges, Density];

    [Description("A parameter of the sample's families, such as p, or one of vertices, edges and density.")]
    public required string X { get; init; }
}

[When("kind", "path-ratio")]
[Description("The ratio to the optimum against n on a sample of paths, with the exact values and limits.")]
internal sealed class PathRatioFigure : SampleFigure
{
    public required List<string> Algorithms { get; init; }

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;
}

[When("kind", "ranks"), Description("The rank by worst case, against the measured rank on each sample.")]
internal sealed class RanksFigure : FigureSpec
{
    public required List<string> Samples { get; init; }

    [Description("Algorithms from the best worst-case ratio to the worst. Those that tie share an inner list.")]
    public required List<List<string>> WorstCase { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => [.. WorstCase.SelectMany(tied => tied)];
}

[When("kind", "error-grid")]
[Description("Each algorithm's mean percentage of error on each of several samples, beside its guarantee.")]
internal sealed class ErrorGridFigure : FigureSpec
{
    public required List<string> Samples { get; init; }

    [Description("From the top row down.")]
    public required List<string> Algorithms { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;
}

[When("kind", "drawing")]
[Description("One generated graph, drawn in its layers if it has them, and otherwise on a circle.")]
internal sealed class DrawingFigure : FigureSpec
{
    public const int MaxVertices = 200;

    public required FamilySpec Graph { get; init; }
}
