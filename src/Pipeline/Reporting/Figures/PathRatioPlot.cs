using ScottPlot;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>Mean size over the optimum on paths: simulated, exact and in the limit.</summary>
internal static class PathRatioPlot
{
    public static Figure Of(PathRatioFigure spec, RunView run)
    {
        var points = new List<Point>();
        foreach (string id in spec.Algorithms)
            points.AddRange(run.Results[spec.Sample, id].Where(r => r.HasTrials).Select(PointOf).OrderBy(p => p.N));
        var rows = points.Select(
            p => new[] { p.Id, p.N.Plain(), p.Simulated.Short(), p.Exact.Short(), Limit(p.Id).Short() });
        var names = spec.Algorithms.OrderByDescending(Limit)
            .Select(id => ($"{id} → {Statistic.OnPaths(id).LimitText}", StyleOf(id)));

        return new(new(["algorithm", "n", "simulated", "exact", "limit"], [.. rows]), plot =>
        {
            var scale = Scale.Log(run.Graphs(spec.Sample).Select(graph => (double)graph.Vertices));
            scale.Apply(plot.Axes.Bottom, "Vertices on the path, n");
            var across = plot.Axes.Bottom;
            var dashed = new Style(Palette.Muted, MarkerShape.None, new([6, 6], 0, "limit"));
            foreach (double limit in spec.Algorithms.Select(Limit).Distinct())
                plot.Curve(dashed, [new(across.Min, limit), new(across.Max, limit)], width: 1);
            foreach (var curve in points.GroupBy(point => point.Id))
            {
                var style = StyleOf(curve.Key);
                plot.Curve(style, curve.Select(point => new Coordinates(scale.Place(point.N), point.Exact)));
                plot.Marks(style, curve.Select(point => new Coordinates(scale.Place(point.N), point.Simulated)));
            }
            var heights = points.SelectMany(p => new[] { p.Simulated, p.Exact, Limit(p.Id) });
            Scale.Linear(heights).Apply(plot.Axes.Left, "Mean size / optimum");
            plot.HideGrid();
        })
        { Legend = new(names) };

        // Dashes are for the limits here.
        Style StyleOf(string id) => run.Palette[id] with { Dashes = LinePattern.Solid };
    }

    private static double Limit(string id) => Statistic.OnPaths(id).Limit;

    private static Point PointOf(Result result) =>
        new(result.Algorithm, result.Graph.Vertices, Statistic.SimulatedRatio(result), Statistic.ExactRatio(result));

    private sealed record Point(string Id, int N, double Simulated, double Exact);
}
