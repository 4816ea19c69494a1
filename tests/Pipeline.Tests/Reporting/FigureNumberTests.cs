using System.Globalization;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Reporting.Tables;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using static VcRepro.Pipeline.Tests.Reporting.InventedResults;

namespace VcRepro.Pipeline.Tests.Reporting;

/// <summary>
/// Figures of invented results. Unless a test says otherwise, a graph has 200 vertices and an optimum of 100, so a
/// cover of 100 + x has an error of x%.
/// </summary>
public class FigureNumberTests
{
    // From a table of Student's distribution, at 97.5%.
    private const double T2 = 4.302653, T3 = 3.182446, T4 = 2.776445;

    [Test]
    public void A_sweep_over_random_graphs_has_Students_band()
    {
        // Mean 30 and standard deviation 10, then a lone graph.
        var rows = Rows("kind: sweep, x: p",
            Row(Random("n=200 p=0.1", 1), "LR", 120), Row(Random("n=200 p=0.1", 2), "LR", 130),
            Row(Random("n=200 p=0.25", 1), "LR", 107), Row(Random("n=200 p=0.1", 3), "LR", 140));
        double margin = T2 * 10 / Math.Sqrt(3);
        Assert.That(Numbers(rows[0]), Is.EqualTo(new[] { 0.1, 3, 30, 30, 30 - margin, 30 + margin }).Within(1e-4));
        Assert.That(rows[1], Is.EqualTo(new[] { "LR", "0.25", "1", "7", "7", "", "" }));
    }

    [Test]
    public void The_gap_between_two_laws_is_not_noise()
    {
        // Each law has variance 4, so the mean of six has 4/6, with 2 + 2 degrees of freedom.
        int[] sizes = [108, 110, 112, 168, 170, 172];
        var rows = Rows("kind: sweep, x: p",
            [.. sizes.Select((size, i) => Row(Random($"n={200 + i / 3} p=0.5", i), "LR", size))]);
        Assert.That(Numbers(rows[0])[^1], Is.EqualTo(40 + T4 * Math.Sqrt(4.0 / 6)).Within(1e-4));
    }

    [Test]
    public void On_a_fixed_graph_the_band_is_trial_noise_which_a_copy_does_not_narrow([Values(1, 2)] int copies)
    {
        // Variance 20/3 in four trials. With 150 vertices, each one too many is 2%.
        var result = Row(Fixed(1) with { Vertices = 150 }, "LR", 110, 112, 114, 116);
        var rows = Rows("kind: sweep, x: vertices", [.. Enumerable.Repeat(result, copies)]);
        double margin = 2 * T3 * Math.Sqrt(20.0 / 3 / 4);
        Assert.That(Numbers(rows[0]), Is.EqualTo(new[] { 150, copies, 26, 26, 26 - margin, 26 + margin }).Within(1e-4));
    }

    [Test]
    public void An_unproven_optimum_is_a_range_and_never_a_line()
    {
        var graphs = Enumerable.Range(1, 3).Select(i => Open(i) with { Edges = 199 * i });
        var figure = Of("kind: sweep, x: density", [.. graphs.Select(graph => Row(graph, "LR", 140, 140))]);
        Assert.That(figure.Data.Rows[1], Is.EqualTo(new[] { "LR", "0.02", "1", "40", "50", "40", "50" }));

        using var plot = new ScottPlot.Plot();
        figure.Draw(plot);
        var lines = plot.GetPlottables<ScottPlot.Plottables.Scatter>().Select(line => line.Data.GetScatterPoints());
        Assert.That(lines.Select(line => line.DistinctBy(point => point.X).Count()), Is.Not.Empty.And.All.EqualTo(1));
    }

    [Test]
    public void Many_values_are_merged_into_few_points()
    {
        var rows = Rows("kind: sweep, x: edges",
            [.. Enumerable.Range(0, 1000).Select(i => Row(Fixed(i) with { Edges = i }, "LR", 100 + i / 10))]);
        Assert.That(rows, Has.Count.EqualTo(20));
        Assert.That(rows[^1].Take(4), Is.EqualTo(new[] { "LR", "974.5", "50", "97" }));
    }

    [Test]
    public void A_profile_counts_the_graphs_within_each_factor_of_the_best()
    {
        // A tie, a win for each, a failure, and a graph without edges.
        int[][] lr = [[100], [100], [150], [], [0]], ed = [[100], [125], [100], [180], [0]];
        var rows = Rows("kind: performance-profile",
            [.. lr.Select((s, i) => Row(Fixed(i), "LR", s)), .. ed.Select((s, i) => Row(Fixed(i), "ED", s))]);
        Assert.That(rows.Select(row => string.Join(' ', row)),
            Is.EqualTo(new[] { "LR 1 0.6", "LR 1.5 0.8", "ED 1 0.8", "ED 1.25 1" }));
    }

    [Test]
    public void A_profile_spans_samples_and_can_take_the_best_of_k()
    {
        // On the second graph LR's mean is the worse, 150 against 125, and its best of two the better.
        Result[] results =
        [
            Row(Fixed(1), "LR", 110, 110), Row(Fixed(1), "ED", 100, 100),
            Row(Fixed(2), "LR", 100, 200) with { Sample = "t" }, Row(Fixed(2), "ED", 125, 125) with { Sample = "t" },
        ];
        var run = View(
            "figures: [{id: f, kind: performance-profile, samples: [s, t], best_of: 2, log: true}]", results);
        var figure = Figure.Of((FigureSpec)run.Items[0], run);
        Assert.That(figure.Data.Rows.Select(row => string.Join(' ', row)),
            Is.EqualTo(new[] { "LR 1 0.5", "LR 1.1 1", "ED 1 0.5", "ED 1.25 1" }));
        using var picture = new Picture(figure);
        Assert.That(picture.ToSvg(), Does.Contain("best-of-2 size, % (log scale)"));
    }

    [Test]
    public void A_sweep_keeps_what_finished_and_compares_each_point_on_the_same_graphs()
    {
        Result[] results =
            [.. Series("LR", 110, 120, 130, 140, 150, 160), .. Series("ED", 150, 160, 170, null, null, null)];
        results = [.. results.Select((row, i) => row with { Graph = row.Graph with { Edges = i % 6 / 2 } })];
        var figure = Of("kind: sweep, x: edges", results);
        Assert.That(figure.Data.Rows.Select(row => string.Join(' ', row.Take(4))),
            Is.EqualTo(new[] { "LR 0 2 15", "LR 1 1 30", "LR 2 2 55", "ED 0 2 55", "ED 1 1 70", "ED 2 0 " }));
        using var picture = new Picture(figure, figure.Caveat);
        Assert.That(picture.ToSvg(), Does.Contain(">ED (3/6)<").And.Contain("ringed point"));
    }

    [Test]
    public void A_long_profile_is_thinned_to_exact_points()
    {
        var graphs = Enumerable.Range(1, 5000).ToList();
        var rows = Rows("kind: performance-profile",
            [.. graphs.Select(i => Row(Fixed(i), "LR", 5000 + i)), .. graphs.Select(i => Row(Fixed(i), "ED", 5000))]);
        var steps = rows.Where(row => row[0] == "LR").Select(Numbers).ToList();
        Assert.That(steps, Has.Count.EqualTo(201));
        Assert.That(steps.Select(step => step[1]), Is.EqualTo(steps.Select(step => step[0] - 1)).Within(1e-9));
    }

    [Test]
    public void A_box_has_the_quartiles_of_both_ends_of_the_errors()
    {
        // The errors are 0, 10, 20, and 40 to 50.
        var rows = Rows("kind: box-plot",
            Row(Open(1), "LR", 140), Row(Fixed(2), "LR", 100), Row(Fixed(3), "LR", 120), Row(Fixed(4), "LR", 110));
        Assert.That(Numbers(rows[0]), Is.EqualTo(new[] { 0, 7.5, 15, 25, 40, 0, 7.5, 15, 27.5, 50 }));
    }

    [Test]
    public void Time_is_a_mean_over_the_graphs_and_unknown_if_one_is()
    {
        Result[] results =
        [
            Row(Fixed(1), "LR", 110) with { Seconds = 1e-7 }, Row(Open(2), "LR", 140) with { Seconds = 4e-7 },
            Row(Fixed(1), "ED", 150) with { Seconds = 2 }, Row(Open(2), "ED", 200),
        ];
        Assert.That(Rows("kind: error-time", results).Select(row => string.Join(' ', row)),
            Is.EqualTo(new[] { "LR 0.00025 25 30", "ED  75 75" }));

        var run = View("tables: [{id: t, kind: time}]\nfigures: [{id: f, kind: box-plot, sample: s}]", results);
        var rows = Table.Of((TableSpec)run.Items[0], run).Rows;
        Assert.That(rows.Select(row => string.Join(' ', row.Cells.Skip(2).Select(cell => cell.Text))),
            Is.EqualTo(new[] { "0.000250 n/a", "0.000400 n/a" }));
        Assert.That(run.Notes(run.Items[0]), Does.Contain("depend on the machine").And.Contain("never a kernel's"));
    }

    [Test]
    public void A_grid_has_each_mean_error_and_none_for_an_algorithm_that_finished_nothing()
    {
        var run = View(
            "figures: [{id: f, kind: error-grid, samples: s, algorithms: [LR, ED]}]",
            [Row(Fixed(1), "LR", 110), Row(Open(2), "LR", 140), Row(Fixed(1), "ED"), Row(Open(2), "ED")]);
        var figure = Figure.Of((FigureSpec)run.Items[0], run);
        Assert.That(figure.Data.Rows.Single(), Is.EqualTo(new[] { "LR", "s", "25", "30" }));
        using var picture = new Picture(figure);
        Assert.That(picture.ToSvg(), Does.Contain(">25 to 30<").And.Contain(">Δ<"));
    }

    [Test]
    public void A_bar_of_one_graph_can_be_seen_beside_one_of_a_thousand()
    {
        Result[] results = [.. Enumerable.Range(0, 1001).Select(i => Row(Fixed(i), "LR", i == 0 ? 150 : 110))];
        using var plot = new ScottPlot.Plot();
        Of("kind: histogram, algorithm: LR", results).Draw(plot);
        var heights = plot.GetPlottables<ScottPlot.Plottables.BarPlot>().Single().Bars.Select(bar => bar.Value);
        Assert.That(heights.Min() / plot.Axes.Left.Max, Is.GreaterThan(0.02));
    }

    // On K(a,a), ED takes every vertex and GIC one side. The figure names neither method's sample and algorithm.
    [Test]
    public void A_histogram_draws_the_stated_method_too()
    {
        var run = Verdicts.Publications.Run(
            """
            version: 1
            algorithms: [ED, GIC]
            samples:
              - {id: all, graphs: [{family: complete-bipartite, a: 2..4}]}
              - {id: some, graphs: [{family: complete-bipartite, a: 2}]}
            figures:
              - {id: bars, kind: histogram, sample: some, algorithm: ED}
              - {id: ranks, kind: ranks, samples: some, worst_case: [ED, GIC]}
            published:
              source: s
              trials: 1000
              histograms: bars.csv
              variants: [{name: v, description: d, samples: {all: some}, swaps: {ED: GIC}}]
            """,
            bars: "bars,0,1");
        var files = run.Outputs().Files(new());
        string Text(string path) => System.Text.Encoding.UTF8.GetString(files[path]);

        Assert.That(Text("figures/bars.csv"), Does.Contain(",note,stated_graphs\n").And.EndWith("100,1,0,0,,3\n"));
        Assert.That(Text("figures/bars.svg"), Does.Contain(">As stated: 3 graphs<"));
        Assert.That(Text("figures/ranks.csv"), Does.Contain("The reconstruction runs GIC for ED"));
        Assert.That(Text("figures/ranks.svg"), Does.Contain("algorithms as stated"));
    }

    [Test]
    public void The_leafy_ratio_is_right_on_a_path()
    {
        // With a = k = 1 the graph is the path on four vertices, where E[LR] = 2 and E[ED] = 10/3.
        var study = Studies.Parse("""
            version: 1
            samples: [{id: s, algorithms: [LR, ED], graphs: [{family: leafy-bipartite, a: 1, k: 1}]}]
            figures: [{id: f, kind: leafy-ratio, sample: s}]
            """);
        var row = Studies.Rows(Studies.Run(study).Data()["figures/f.csv"], "exact", "simulated", "limit")[0];
        Assert.That((row["exact"], row["limit"]), Is.EqualTo(("0.6", "1")));
        // Five standard errors.
        Assert.That(double.Parse(row["simulated"], CultureInfo.InvariantCulture), Is.EqualTo(0.6).Within(0.027));
    }

    // The count is binomial, and leaves this range less than once in a million seeds. A normal quantile in place of
    // Student's would cover about 1,750.
    [Test]
    public void A_band_covers_the_true_mean_95_times_in_100()
    {
        var rng = new Rng(1);
        int Size() => 100 + Enumerable.Range(0, 10).Sum(_ => rng.Below(11));
        Result[] Draw() => [.. Enumerable.Range(0, 5).Select(i => Row(Random("n=200 p=0.5", i), "LR", Size()))];
        int covered = Enumerable.Range(0, 2000).Count(_ => ErrorBand.Of(Draw()).Contains(50));
        Assert.That(covered, Is.InRange(1848, 1946));
    }

    [TestCase("kind: sweep, x: edges")]
    [TestCase("kind: performance-profile")]
    [TestCase("kind: performance-profile, log: true")]
    [TestCase("kind: box-plot")]
    [TestCase("kind: mean-error")]
    [TestCase("kind: error-time")]
    [TestCase("kind: histogram, algorithm: LR")]
    public void A_figure_of_one_value_or_of_none_is_still_drawn(string keys)
    {
        foreach (int[] sizes in new int[][] { [], [100] })
        {
            using var picture = new Picture(Of(keys, Row(Fixed(1), "LR", sizes) with { Seconds = 1 }));
            Assert.That(picture.ToSvg(), Does.Contain("<path").And.Not.Contain("NaN").And.Not.Contain("nan"));
        }
    }

    private static Figure Of(string keys, params Result[] results)
    {
        var run = View($"figures: [{{id: f, sample: s, {keys}}}]", results);
        return Figure.Of((FigureSpec)run.Items[0], run);
    }

    private static IReadOnlyList<IReadOnlyList<string>> Rows(string keys, params Result[] results) =>
        Of(keys, results).Data.Rows;

    private static double[] Numbers(IReadOnlyList<string> row) =>
        [.. row.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
}
