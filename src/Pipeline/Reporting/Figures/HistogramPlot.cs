using ScottPlot;
using ScottPlot.TickGenerators;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting.Figures;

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
        var data = new Grid(["error_percent", "graphs", "published"], [.. rows]);
        return new(data, plot => Draw(plot, spec.Algorithm, ours, published));
    }

    private static void Draw(
        Plot plot, string algorithm, SortedDictionary<int, int> ours, SortedDictionary<int, int>? published)
    {
        var fill = Palette.Of(algorithm).Lighten(0.35);
        var bars = ours.Select(
            bar => new Bar { Position = bar.Key, Value = bar.Value, Size = 1, FillColor = fill, LineWidth = 0 });
        plot.Add.Bars(bars.ToList());
        double tallest = ours.Values.Concat(published?.Values.AsEnumerable() ?? []).DefaultIfEmpty(1).Max();
        if (published is not null)
        {
            // One outline around all the bars, so that ours stay visible beneath it.
            int first = published.Keys.Min(), last = published.Keys.Max();
            Coordinates[] outline =
            [
                .. from percent in Enumerable.Range(first - 1, last - first + 2)
                   from side in new[] { percent, percent + 1 }
                   select new Coordinates(percent + 0.5, published.GetValueOrDefault(side)),
            ];
            plot.Add.ScatterLine(outline, Colors.Black).LineWidth = 1;
            var legend = plot.Legend.ManualItems;
            legend.Add(new() { LabelText = $"This run: {ours.Values.Sum().WithNoun("graph")}", FillColor = fill });
            legend.Add(new()
            {
                LabelText = $"Published: {published.Values.Sum().WithNoun("graph")}",
                LineColor = Colors.Black,
                LineWidth = 1,
            });
            plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
        }
        plot.XLabel($"Percentage of error of {algorithm}, rounded up");
        plot.YLabel("Graphs");
        plot.Axes.Bottom.TickGenerator = new NumericFixedInterval(10);
        plot.Axes.Left.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };
        plot.Axes.SetLimits(-2, 102, 0, 1.22 * tallest);
    }
}
