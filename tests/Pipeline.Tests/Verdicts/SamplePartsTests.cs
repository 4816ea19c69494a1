using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>
/// Nine fixed graphs K(a,a), for a from 2 to 10, and one other. On K(a,a) every run of ED covers 2a vertices, an error
/// of 100%, and every run of GIC a vertices, an error of 0.
/// </summary>
public class SamplePartsTests
{
    private const string Unknown = "unknown_graphs: {family: regular, smallest_cover: 5, largest_cover: 45},";

    // The fixed graphs' covers sum to 108. One random graph may add 0 to 12, and an unknown one 5 to 45.
    [TestCase("", "mean", "ED", "mean_size", "10.79 to 12.01")]
    [TestCase(Unknown, "mean", "ED", "mean_size", "11.29 to 15.31")]
    [TestCase("", "error", "ED", "error_max", "100")]
    [TestCase("", "error", "ED", "error_min", "0 to 100")]
    [TestCase(Unknown, "error", "GIC", "error_min", "0 to 1")]
    [TestCase("", "variance", "ED", "variance_max", "0.00 to 36.01")]
    [TestCase(Unknown, "variance", "ED", "variance_max", "0.00 to 400.01")]
    [TestCase(Unknown, "variance", "ED", "variance_min", "0.00 to 0.02")]
    [TestCase("", "rank", "ED", "rank", "2")]
    [TestCase(Unknown, "rank", "GIC", "rank", "1")]
    public void Only_the_other_graph_gets_room(
        string keys, string table, string algorithm, string statistic, string range)
    {
        var run = Publications.Run(Spec(keys), $"{table},s,{algorithm},{statistic},0.00");
        Assert.That(Publications.Judge(run).Single().Stated.Finding.Allowed.Text, Is.EqualTo(range));
    }

    [Test]
    public void One_graph_of_a_histogram_may_lie_anywhere_but_not_two([Values("", Unknown)] string keys)
    {
        Ruling Judge(string bars) => Publications.Judge(Publications.Run(Spec(keys), bars: bars)).Single().Ruling;

        Assert.That(Judge("bars,3,1\nbars,100,9"), Is.EqualTo(Ruling.Reproduced));
        Assert.That(Judge("bars,3,2\nbars,100,8"), Is.EqualTo(Ruling.Differs));
    }

    [Test]
    public void Unknown_graphs_that_outnumber_the_lead_leave_a_rank_open()
    {
        string spec = Spec(Unknown).Replace("d: 3}", "d: 3, count: 9}");
        var verdict = Publications.Judge(Publications.Run(spec, "rank,s,GIC,rank,2")).Single();
        Assert.That((verdict.Stated.Finding.Allowed.Text, verdict.IsLoose), Is.EqualTo(("1 to 2", true)));
    }

    // Our own graph's covers have 8 to 12 vertices, which puts the mean within 11.6 to 12.
    [Test]
    public void An_agreement_that_needs_the_unknown_graph_is_loose()
    {
        Verdict Judge(string value) =>
            Publications.Judge(Publications.Run(Spec(Unknown), $"mean,s,ED,mean_size,{value}")).Single();

        var far = Judge("14.00");
        var near = Judge(far.Stated.Finding.Value);
        Assert.That((far.AsStated, near.AsStated), Is.EqualTo((Agreement.Loose, Agreement.Firm)));
    }

    [TestCase(Unknown, "error,s,ED,error_min,0", "")]
    [TestCase("", "error,s,ED,error_min,0", "")]
    [TestCase(Unknown, "", "bars,3,1\nbars,100,9")]
    public void So_is_an_extreme_or_a_bar_that_no_graph_of_ours_comes_near(string keys, string cells, string bars) =>
        Assert.That(
            Publications.Judge(Publications.Run(Spec(keys), cells, bars)).Single().AsStated,
            Is.EqualTo(Agreement.Loose));

    [TestCase("family: regular,", "family: reguler,", "study.yaml:5: unknown family 'reguler'")]
    [TestCase("45", "4", "study.yaml:5: largest_cover must not be less than smallest_cover")]
    public void A_mistake_about_unknown_graphs_is_reported(string right, string wrong, string message) => Assert.That(
        () => Publications.Run(Spec(Unknown.Replace(right, wrong))),
        Throws.Exception.With.Message.Contains(message));

    private static string Spec(string keys) => $$"""
        version: 1
        algorithms: [GIC, ED]
        samples:
          - {id: s,
             {{keys}}
             graphs: [{family: complete-bipartite, a: 2..10}, {family: regular, n: 12, d: 3}]}
        tables:
          - {id: mean, kind: mean-size}
          - {id: error, kind: error-range}
          - {id: variance, kind: variance-range}
          - {id: rank, kind: rank}
        figures: [{id: bars, kind: histogram, sample: s, algorithm: ED}]
        {{Publications.Key}}
        """;
}
