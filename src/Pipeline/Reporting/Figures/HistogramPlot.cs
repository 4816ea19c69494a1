using ScottPlot;
using ScottPlot.TickGenerators;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;
using Counts = System.Collections.Generic.SortedDictionary<int, int>;

namespace VcRepro.Pipeline.Reporting.Figures;

/// <summary>
/// A sample's graphs counted by one algorithm's error, under the published bars if there are any. If the verdict rests
/// on a variant of the algorithm, the variant's bars stand in front.
/// </summary>
internal sealed class HistogramPlot
{
    private readonly HistogramFigure spec;
    private readonly RunView run;
    private readonly Counts stated;
    private readonly Counts? published, variant;
    private readonly string shownAlgorithm;

    private HistogramPlot(HistogramFigure spec, RunView run)
    {
        this.spec = spec;
        this.run = run;
        stated = HistogramRule.Bars(run.Results[spec.Sample, spec.Algorithm]);
        published = run.Study.Published?.Histograms.GetValueOrDefault(spec.Id);

        var basis = run.Verdicts.FirstOrDefault(verdict => verdict.Id == spec.Id)?.Basis.Interpretation;
        shownAlgorithm = basis?.Swap(spec.Algorithm) ?? spec.Algorithm;
        if (basis is not null && shownAlgorithm != spec.Algorithm)
            variant = HistogramRule.Bars(run.Results[basis.Sample, shownAlgorithm]);
    }

    private IEnumerable<KeyValuePair<int, int>> AllBars => [.. stated, .. published ?? [], .. variant ?? []];

    public static Figure Of(HistogramFigure spec, RunView run)
    {
        var histogram = new HistogramPlot(spec, run);
        return new(histogram.Data(), histogram.Draw);
    }

    private static void DrawBars(Plot plot, Counts counts, Color fill, string label)
    {
        var bars = counts.Select(
            bar => new Bar { Position = bar.Key, Value = bar.Value, Size = 1, FillColor = fill, LineWidth = 0 });
        plot.Add.Bars(bars.ToList());
        plot.Legend.ManualItems.Add(new() { LabelText = label, FillColor = fill });
    }

    // One outline around all the bars, so that ours stay visible beneath it.
    private static void DrawOutline(Plot plot, Counts counts, string label)
    {
        var outline = new List<Coordinates>();
        int last = counts.Keys.Max();
        for (int percent = counts.Keys.Min() - 1; percent <= last; percent++)
        {
            outline.Add(new(percent + 0.5, counts.GetValueOrDefault(percent)));
            outline.Add(new(percent + 0.5, counts.GetValueOrDefault(percent + 1)));
        }
        plot.Stroke(Colors.Black, 1, [.. outline]);
        plot.Legend.ManualItems.Add(new() { LabelText = label, LineColor = Colors.Black, LineWidth = 1 });
    }

    private static string Label(string name, Counts counts) => $"{name}: {counts.Values.Sum().WithNoun("graph")}";

    private Grid Data()
    {
        List<(string Name, Counts? Counts)> columns = [("graphs", stated), ("published", published)];
        if (variant is not null)
            columns.Add(("variant_graphs", variant));
        string[] Row(int percent) =>
            [percent.Plain(), .. columns.Select(column => column.Counts?.GetValueOrDefault(percent).Plain() ?? "")];

        var percents = AllBars.Select(bar => bar.Key).Distinct().Order();
        return new(["error_percent", .. columns.Select(column => column.Name)], [.. percents.Select(Row)]);
    }

    private void Draw(Plot plot)
    {
        var fill = run.Palette[spec.Algorithm].Colour.Lighten(0.35);
        if (variant is null)
            DrawBars(plot, stated, fill, Label("This run", stated));
        else
        {
            DrawBars(plot, stated, Colors.LightGray, $"{spec.Algorithm} as stated");
            DrawBars(plot, variant, fill, Label(shownAlgorithm, variant));
        }
        if (published is not null)
            DrawOutline(plot, published, Label("Published", published));
        plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
        plot.Legend.IsVisible = published is not null;
        SetAxes(plot);
    }

    private void SetAxes(Plot plot)
    {
        string error = Drawing.Capitalised(Drawing.ErrorName(run.Graphs(spec.Sample)));
        plot.XLabel($"{error} for {spec.Algorithm}, rounded up");
        plot.YLabel("Graphs");
        double tallest = AllBars.Select(bar => bar.Value).DefaultIfEmpty(1).Max();
        plot.Axes.SetLimitsY(0, (published is null ? 1.05 : 1.22) * tallest);
        plot.Axes.Left.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };

        // A reproduction keeps one scale for all, as its publication does.
        bool isFull = run.Study.Published is not null || stated.Count == 0;
        var (least, most) = isFull ? (0, 100) : (stated.Keys.Min(), stated.Keys.Max());
        plot.Axes.SetLimitsX(least - 2, most + 2);
        plot.Axes.Bottom.TickGenerator =
            isFull ? new NumericFixedInterval(10) : new NumericAutomatic { IntegerTicksOnly = true };
    }
}
