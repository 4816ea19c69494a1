using ScottPlot;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>E[LR] / E[ED] on the graphs that refute the closing conjecture.</summary>
internal static class LeafyRatioPlot
{
    // The places in the palette whose colours are dark, and far apart.
    private const int FirstStyle = 8;

    public static Figure Of(LeafyRatioFigure spec, RunView run)
    {
        var points = run.Results[spec.Sample, "LR"].Zip(run.Results[spec.Sample, "ED"], PointOf)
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
            scale.Apply(plot.Axes.Bottom, "Vertices on each side, a");
            Scale.Linear([1, .. points.SelectMany(point => new[] { point.Exact, point.Simulated })])
                .Apply(plot.Axes.Left, "E[LR] / E[ED]");
        })
        { Legend = new(names.Reverse()) };
    }

    private static Point PointOf(Result listRight, Result edgeDeletion)
    {
        int a = (int)GraphProperty.Of(listRight.Graph, "a");
        int k = (int)GraphProperty.Of(listRight.Graph, "k");
        var (lr, ed) = LeafyBipartite.Rounded(a, k);
        return new(a, k, Simulated: listRight.Sizes.Mean / edgeDeletion.Sizes.Mean, Exact: lr / ed);
    }

    private sealed record Point(int A, int K, double Simulated, double Exact);
}
