using System.ComponentModel;
using ScottPlot;
using ScottPlot.TickGenerators;
using VcRepro.Pipeline.Reporting.Pages;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;
using Counts = System.Collections.Generic.SortedDictionary<int, int>;

namespace VcRepro.Pipeline.Reporting.Figures;

[When("kind", "histogram")]
[Description("A sample's graphs, counted by one algorithm's percentage of error, rounded up.")]
internal sealed class HistogramPlot : HistogramFigure, IKind<Figure>
{
    public string? HowToRead(RunView run) => new Histogram(this, run).HasRootScale
        ? "Heights are on a square-root scale, so that a single graph shows: a bar twice as tall counts four times "
            + "as many."
        : null;

    public Figure Build(RunView run) => new Histogram(this, run).ToFigure();
}

/// <summary>
/// A sample's graphs counted by one algorithm's error, under the published bars if there are any. Where the
/// reconstruction runs something else, its bars stand in front of the stated method's.
/// </summary>
file sealed class Histogram
{
    // Above this, a linear axis would leave a bar of one graph too low to see.
    private const int TallestLinearBar = 40;

    private readonly HistogramFigure spec;
    private readonly RunView run;
    private readonly Verdict? verdict;
    private readonly Counts named;
    private readonly Counts? published, stated, reconstructed;
    private readonly int tallest;

    public Histogram(HistogramFigure spec, RunView run)
    {
        this.spec = spec;
        this.run = run;
        verdict = run.Verdicts.FirstOrDefault(each => each.Id == spec.Id);
        named = HistogramRule.Bars(run.Results[spec.Sample, spec.Algorithm]);
        published = run.Study.Published?.Histograms.GetValueOrDefault(spec.Id);
        if (verdict?.Reconstruction.Method is { Algorithms: [var algorithm] } method
            && (method.Sample, algorithm) != (spec.Sample, spec.Algorithm))
            reconstructed = HistogramRule.Bars(run.Results[method.Sample, algorithm]);
        if (verdict?.Stated.Method is { } asStated)
            stated = HistogramRule.Bars(run.Results[asStated.Sample, asStated.Algorithms[0]]);
        tallest = AllBars.Select(bar => bar.Value).DefaultIfEmpty(1).Max();
    }

    public bool HasRootScale => tallest > TallestLinearBar;

    private IEnumerable<KeyValuePair<int, int>> AllBars =>
        [.. named, .. published ?? [], .. stated ?? [], .. reconstructed ?? []];

    public Figure ToFigure() => new(Data(), Draw) { ColumnsAfterNote = 1 };

    private void DrawBars(Plot plot, Counts counts, Color fill, string label)
    {
        var bars = counts.Select(bar =>
            new Bar { Position = bar.Key, Value = Height(bar.Value), Size = 1, FillColor = fill, LineWidth = 0 });
        plot.Add.Bars(bars.ToList());
        plot.Legend.ManualItems.Add(new() { LabelText = label, FillColor = fill });
    }

    // One outline around all the bars, so that ours stay visible beneath it.
    private void DrawOutline(Plot plot, Counts counts, string label)
    {
        var outline = new List<Coordinates>();
        int last = counts.Keys.Max();
        for (int percent = counts.Keys.Min() - 1; percent <= last; percent++)
        {
            outline.Add(new(percent + 0.5, Height(counts.GetValueOrDefault(percent))));
            outline.Add(new(percent + 0.5, Height(counts.GetValueOrDefault(percent + 1))));
        }
        plot.Stroke(Colors.Black, 1, [.. outline]);
        plot.Legend.ManualItems.Add(new() { LabelText = label, LineColor = Colors.Black, LineWidth = 1 });
    }

    private static string Label(string name, Counts counts) => $"{name}: {counts.Values.Sum().WithNoun("graph")}";

    private double Height(int graphs) => HasRootScale ? Math.Sqrt(graphs) : graphs;

    private Grid Data()
    {
        List<(string Name, Counts? Counts)> columns = [("graphs", named), ("published", published)];
        if (reconstructed is not null)
            columns.Add(("variant_graphs", reconstructed));
        columns.Add(("stated_graphs", stated));
        string[] Row(int percent) =>
            [percent.Plain(), .. columns.Select(column => column.Counts?.GetValueOrDefault(percent).Plain() ?? "")];

        var percents = AllBars.Select(bar => bar.Key).Distinct().Order();
        return new(["error_percent", .. columns.Select(column => column.Name)], [.. percents.Select(Row)]);
    }

    private void Draw(Plot plot)
    {
        var fill = run.Palette[spec.Algorithm].Colour.WithAlpha(0.6);
        var shown = reconstructed ?? named;
        bool hasChanges = verdict is { HasChanges: true };
        if (hasChanges && stated is not null)
            DrawBars(plot, stated, Color.FromHex("#BBBBBB"), Label(Names.Stated, stated));
        // The stated bars show through where they are the lower.
        DrawBars(plot, shown, fill, Label(hasChanges ? Names.Reconstruction : "This run", shown));
        if (published is not null)
            DrawOutline(plot, published, Label("Published", published));
        if (verdict is not null)
            DrawVerdict(plot, verdict);
        plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
        plot.Legend.IsVisible = published is not null;
        SetCountAxis(plot);
        SetErrorAxis(plot);
    }

    private void DrawVerdict(Plot plot, Verdict verdict)
    {
        string text = $"{Names.Stated}: {Badge.OfNumber(verdict.AsStated).Label}.";
        if (run.Study.Variants.Count > 0)
            text += $" {Names.Reconstruction}: {Badge.OfNumber(verdict.Reconstructed).Label}.";
        plot.Title(text, size: 13);
        plot.Axes.Title.Label.ForeColor = verdict.Reconstructed is Agreement.None ? Colors.DarkRed : Colors.Black;
    }

    private void SetCountAxis(Plot plot)
    {
        plot.Axes.SetLimitsY(0, (published is null ? 1.05 : 1.22) * Height(tallest));
        if (!HasRootScale)
        {
            plot.YLabel("Graphs");
            plot.Axes.Left.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };
            return;
        }

        plot.YLabel("Graphs (square-root scale)");
        List<int> ticks = [0];
        for (int power = 1; power <= tallest; power *= 10)
            foreach (int count in new[] { power, 2 * power, 5 * power })
                if (Height(count) - Height(ticks[^1]) >= Height(tallest) / 20)
                    ticks.Add(count);
        plot.Axes.Left.SetTicks([.. ticks.Select(Height)], [.. ticks.Select(count => count.Grouped())]);
    }

    private void SetErrorAxis(Plot plot)
    {
        string error = Drawing.Capitalised(Drawing.ErrorName(run.Graphs(spec.Sample)));
        plot.XLabel($"{error} for {spec.Algorithm}, rounded up");

        // A reproduction keeps one scale for all, as its publication does.
        bool isFull = run.Study.Published is not null || named.Count == 0;
        var (least, most) = isFull ? (0, 100) : (named.Keys.Min(), named.Keys.Max());
        plot.Axes.SetLimitsX(least - 2, most + 2);
        plot.Axes.Bottom.TickGenerator =
            isFull ? new NumericFixedInterval(10) : new NumericAutomatic { IntegerTicksOnly = true };
    }
}
