using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>Verdicts that use a formula must still rest on the trials.</summary>
public class TheoryVerdictTests
{
    private const string Paths = Publications.Key + """
        version: 1
        algorithms: ED
        samples: [{id: s, graphs: [{family: path, n: 200}]}]
        tables: [{id: limits, kind: path-ratio}]
        """;

    // On this graph E[LR] is 79.672 and E[ED] is 79.638, far closer than these trials can tell.
    private const string Conjecture = """
        version: 1
        algorithms: [LR, ED]
        samples: [{id: s, graphs: [{family: leafy-bipartite, a: 34, k: 2}]}]
        claims: [{id: c, samples: s, kind: never-worse, algorithm: LR, than: ED}]
        """;

    // The limit for ED is 2 − 2e⁻² = 1.7293. A short path is far from it.
    [TestCase(200, "1.73", 1000, "reproduced")]
    [TestCase(9, "1.729", 1000, "reproduced")]
    [TestCase(200, "1.76", 1000, "differs")]
    [TestCase(200, "1.73", 1, "inconclusive")]
    [TestCase(200, "1.73", 99, "inconclusive")]
    public void A_limit_is_judged_from_the_trials(int n, string limit, int trials, string verdict)
    {
        var run = Publications.Run(Paths.Replace("200", $"{n}"), $"limits,s,ED,ratio_limit,{limit}", trials: trials);
        Assert.That(Publications.Judge(run).Single().Word, Is.EqualTo(verdict));
    }

    [Test]
    public void A_wrong_algorithm_makes_its_limit_differ()
    {
        var run = WithWrongEd(Publications.Run(Paths, "limits,s,ED,ratio_limit,1.73"));
        Assert.That(Publications.Judge(run).Single().Ruling, Is.EqualTo(Ruling.Differs));
    }

    [TestCase("a: 34", 1000, "differs", "exact: LR 79.672, ED 79.638")]
    [TestCase("a: 33", 1000, "reproduced", "exact: LR 77.338, ED 77.522")]
    [TestCase("a: 34", 10, "inconclusive", "too few trials")]
    public void Exact_means_settle_a_close_claim(string size, int trials, string ruling, string evidence)
    {
        var verdict = Publications.Judge(Publications.Run(Conjecture.Replace("a: 34", size), trials: trials)).Single();
        Assert.That(verdict.Word, Is.EqualTo(ruling));
        Assert.That(verdict.Evidence, Does.Contain(evidence));
    }

    [Test]
    public void A_refutation_of_our_own_names_its_smallest_graph()
    {
        string spec = Conjecture.Replace("id: s,", "id: s, ours: true,").Replace("a: 34", "a: [40, 33, 34]");
        var summary = Publications.Run(spec).Outputs().Summary;
        Assert.That(summary.Findings.First().Lead, Does.Contain("refuted").And.Contain("204 vertices"));
    }

    [Test]
    public void Exact_means_settle_nothing_that_the_trials_contradict()
    {
        var verdict = Publications.Judge(WithWrongEd(Publications.Run(Conjecture))).Single();
        Assert.That(verdict.Ruling, Is.EqualTo(Ruling.Inconclusive));
        Assert.That(verdict.Evidence, Does.Contain("contradicts the exact 79.638"));
    }

    // E[LR] is at most 2·OPT = 2 on the star, and is 2 on the path. Twice the path's optimum would allow a mean of 3.
    [TestCase("2.01", false)]
    [TestCase("2.90", true)]
    public void A_mean_that_a_theorem_rules_out_is_called_so(string mean, bool isRuledOut)
    {
        const string Spec = Publications.Key + """
            version: 1
            algorithms: LR
            samples: [{id: s, graphs: [{family: star, n: 5}, {family: path, n: 4}]}]
            tables: [{id: means, kind: mean-size}]
            """;
        var verdict = Publications.Judge(Publications.Run(Spec, $"means,s,LR,mean_size,{mean}")).Single();
        Assert.That(verdict.Evidence.Contains("allows at most 2.0.", StringComparison.Ordinal), Is.EqualTo(isRuledOut));
    }

    private static FinishedRun WithWrongEd(FinishedRun run)
    {
        var graph = Studies.Load(run.Study.Samples).Graphs["s"].Single().Build();
        var wrong = WrongAlgorithms.All.Single(each => each.Algorithm.Id == "ED").Algorithm;
        var sizes = Simulation.Run(graph, wrong, trials: 1000, seed: 1);
        Result Replaced(Result result) => result.Algorithm == "ED" ? result with { Sizes = sizes } : result;
        return run with { Results = [.. run.Results.Select(Replaced)] };
    }
}
