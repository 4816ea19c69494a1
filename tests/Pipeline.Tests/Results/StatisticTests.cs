using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Results;

public class StatisticTests
{
    // In doubles, 100 · (10.7 − 10) / 10 is not exactly 7, and 100 · (10.3 − 10) / 10 is just above 3.
    [Test]
    public void A_copy_of_a_graph_does_not_narrow_the_margin_but_another_graph_does()
    {
        var row = Row("15:500 16:500");
        var other = row with { Graph = row.Graph with { Fingerprint = row.Graph.Fingerprint + 1 } };
        double Margin(params Result[] rows) =>
            Statistic.MeanMargin.Value(new RunResults(rows).Column(row.Sample, row.Algorithm, [])).High;

        Assert.That(Margin(row, row), Is.EqualTo(Margin(row)).Within(1e-12));
        Assert.That(Margin(row, other), Is.EqualTo(Margin(row) / Math.Sqrt(2)).Within(0.1).Percent);
    }

    [TestCase("10:7 11:3", 3)]
    [TestCase("10:3 11:7", 7)]
    [TestCase("10:999999 11:1", 1)]
    [TestCase("10:5", 0)]
    [TestCase("20:5", 100)]
    public void Percentages_round_up_exactly(string sizes, int percent) =>
        Assert.That(Row(sizes).RoundedError, Is.EqualTo(new Interval(percent, percent)));

    [Test]
    public void An_unproven_optimum_makes_the_error_a_range_and_never_a_number()
    {
        var result =
            Row("15:1") with { Graph = Row("15:1").Graph with { Optimum = new(10, 12, OptimumSource.Search) } };
        var cells = Studies.Rows(
            ResultsCsv.Write([result]), "error_percent", "error_percent_low", "error_percent_high")[0].Cells;
        Assert.That(cells, Is.EqualTo(new[] { "", "37.5", "50" }));
        Assert.That(Statistic.ErrorMax.Text(new([result], [])), Is.EqualTo("38 to 50"));
    }

    [Test]
    public void A_rank_goes_by_graphs_won_and_not_by_the_mean()
    {
        Result[] often = [Row("10:1"), Row("10:1"), Row("20:1")];
        Result[] steady = [Row("11:1"), Row("11:1"), Row("11:1")], same = [.. steady];
        Result[][] field = [often, steady, same];
        Assert.That(field.Select(own => Ranking.Rank(own, field)), Is.EqualTo(new[] { 1, 2, 2 }));
    }

    [Test]
    public void A_failure_is_never_averaged_in() =>
        Assert.That(
            Statistic.MeanSize.Text(new([Row("10:1"), Row("") with { Failure = new(FailureKind.Crash, "1") }], [])),
            Is.EqualTo("failed"));

    [Test]
    public void Results_read_back_as_they_were_written()
    {
        var results = Studies.Run(Studies.Parse(Studies.Small)).Results;
        string csv = ResultsCsv.Write(results);
        Assert.That(
            csv,
            Does.StartWith(
                "sample,graph,vertices,edges,optimum_lower,optimum_upper,"
                + "algorithm,trials,mean,variance,min,max,error_percent,"));
        Assert.That(ResultsCsv.Read("results.csv", csv), Is.EqualTo(results));
    }

    private static Result Row(string sizes) =>
        new("s", new("g", 1, 20, 30, new(10, 10, OptimumSource.Formula)), "A", SizeHistogram.TryParse(sizes));
}
