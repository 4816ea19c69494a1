using System.ComponentModel;
using ScottPlot;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>E[LR] / E[ED] on the graphs that refute the closing conjecture.</summary>
[When("kind", "leafy-ratio")]
[Description("E[LR] / E[ED] against a, exact and simulated, on a sample of the family leafy-bipartite.")]
internal sealed class LeafyRatioPlot : SampleFigure, IKind<Figure>
{
    // The places in the palette whose colours are dark, and far apart.
    private const int FirstStyle = 8;

    private const string Family = "leafy-bipartite";

    internal override IReadOnlyList<string> AlgorithmIds => [Conjecture.Closing.Smaller, Conjecture.Closing.Larger];

    public string HowToRead(RunView run) =>
        "Lines join exact values, and markers are simulated. Above 1, the conjecture fails; "
        + "a ring marks the smallest graph here on which it does.";

    public Figure Build(RunView run)
    {
        var (smaller, larger) = Conjecture.Closing;
        var points = run.Results[Sample, smaller].Zip(run.Results[Sample, larger], PointOf)
            .OrderBy(point => point.K).ThenBy(point => point.A).ToList();
        var rows = points.Select(point => new[]
        {
            point.K.Plain(), point.A.Plain(), Figure.Cell(point.Simulated), point.Exact.Short(),
            LeafyBipartite.LimitOfRatio(point.K).ToDouble().Short(),
        });
        var curves = points.GroupBy(point => point.K)
            .Select((curve, i) => (K: curve.Key, Points: curve, Style: Palette.Nth(FirstStyle + i))).ToList();
        var names = curves.Select(c => ($"k = {c.K}, limit {LeafyBipartite.LimitOfRatio(c.K)}", c.Style));

        return new(new(["k", "a", "simulated", "exact", "limit"], [.. rows]), plot =>
        {
            var scale = Scale.Suiting(points.Select(point => (double)point.A));
            plot.Add.HorizontalLine(1, width: 1, Colors.Black);
            foreach (var (_, curve, style) in curves)
            {
                plot.Curve(style, curve.Select(point => new Coordinates(scale.Place(point.A), point.Exact)));
                plot.Marks(style, curve.Select(point => new Coordinates(scale.Place(point.A), point.Simulated)));
            }
            if (points.Where(point => point.Exact > 1).MinBy(point => point.Vertices) is { } smallest)
                MarkCounterexample(plot, smallest, scale.Place(smallest.A));
            scale.Apply(plot.Axes.Bottom, "Vertices on each side, a");
            Scale.Linear([1, .. points.SelectMany(point => new[] { point.Exact, point.Simulated })])
                .Apply(plot.Axes.Left, $"E[{smaller}] / E[{larger}]");
        })
        { Legend = new(names.Reverse()) };
    }

    internal override void Check(Study study)
    {
        if (!study.Sample(Sample).Graphs.All(graphs => graphs is FamilySpec { Family: Family }))
            throw Fault("kind", $"{Kind} needs a sample of {Family} graphs, which '{Sample}' is not");
    }

    private static void MarkCounterexample(Plot plot, Point point, double x)
    {
        plot.Add.Marker(x, point.Exact, MarkerShape.OpenCircle, size: 18, Colors.Black).MarkerLineWidth = 2;
        var label = plot.Add.Text($"{point.Vertices.Grouped()} vertices", x, point.Exact);
        label.LabelFontSize = 12;
        label.LabelFontColor = Colors.Black;
        label.OffsetX = 10;
        label.OffsetY = 5;
    }

    private static Point PointOf(Result smaller, Result larger)
    {
        var arguments = smaller.Graph.Arguments.Values;
        double exact = smaller.ExactMean / larger.ExactMean ?? double.NaN;
        double simulated = smaller.Sizes.Mean / larger.Sizes.Mean;
        return new((int)arguments["a"], (int)arguments["k"], smaller.Graph.Vertices, simulated, exact);
    }

    private sealed record Point(int A, int K, int Vertices, double Simulated, double Exact);
}
