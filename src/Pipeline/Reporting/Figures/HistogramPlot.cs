using ScottPlot;
using ScottPlot.TickGenerators;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>A sample's graphs counted by one algorithm's error, under the published bars if there are any.</summary>
internal static class HistogramPlot
{
    public static Figure Of(HistogramFigure spec, RunView run)
    {
        var ours = HistogramRule.Bars(run.Results[spec.Sample, spec.Algorithm]);
        var published = run.Study.Published?.Histograms.GetValueOrDefault(spec.Id);
        var rows = ours.Keys.Union(published?.Keys.AsEnumerable() ?? []).Order().Select(percent => new[]
        {
            percent.Plain(),
            ours.GetValueOrDefault(percent).Plain(),
            published?.GetValueOrDefault(percent).Plain() ?? "",
        });

        return new(new(["error_percent", "graphs", "published"], [.. rows]), plot =>
        {
            var fill = run.Palette[spec.Algorithm].Colour.Lighten(0.35);
            var bars = ours.Select(
                bar => new Bar { Position = bar.Key, Value = bar.Value, Size = 1, FillColor = fill, LineWidth = 0 });
            plot.Add.Bars(bars.ToList());
            if (published is not null)
                DrawPublished(plot, published, ours.Values.Sum(), fill);

            string error = Drawing.Capitalised(Drawing.ErrorName(run.Graphs(spec.Sample)));
            plot.XLabel($"{error} for {spec.Algorithm}, rounded up");
            plot.YLabel("Graphs");
            double tallest = ours.Values.Concat(published?.Values.AsEnumerable() ?? []).DefaultIfEmpty(1).Max();
            plot.Axes.SetLimitsY(0, (published is null ? 1.05 : 1.22) * tallest);
            plot.Axes.Left.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };
            // A reproduction keeps one scale for all, as its publication does.
            bool isFull = run.Study.Published is not null || ours.Count == 0;
            var (least, most) = isFull ? (0, 100) : (ours.Keys.Min(), ours.Keys.Max());
            plot.Axes.SetLimitsX(least - 2, most + 2);
            plot.Axes.Bottom.TickGenerator =
                isFull ? new NumericFixedInterval(10) : new NumericAutomatic { IntegerTicksOnly = true };
        });
    }

    private static void DrawPublished(Plot plot, SortedDictionary<int, int> published, int ourGraphs, Color fill)
    {
        // One outline around all the bars, so that ours stay visible beneath it.
        var outline = new List<Coordinates>();
        int last = published.Keys.Max();
        for (int percent = published.Keys.Min() - 1; percent <= last; percent++)
        {
            outline.Add(new(percent + 0.5, published.GetValueOrDefault(percent)));
            outline.Add(new(percent + 0.5, published.GetValueOrDefault(percent + 1)));
        }
        plot.Stroke(Colors.Black, 1, [.. outline]);

        var legend = plot.Legend.ManualItems;
        legend.Add(new() { LabelText = $"This run: {ourGraphs.WithNoun("graph")}", FillColor = fill });
        legend.Add(new()
        {
            LabelText = $"Published: {published.Values.Sum().WithNoun("graph")}",
            LineColor = Colors.Black,
            LineWidth = 1,
        });
        plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
    }
}
