using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>On K(2,2) and K(4,4), GIC and MDG always cover 2 and 4 vertices, DFS 3 and 7, and ED 4 and 8.</summary>
public class ClaimKindTests
{
    [TestCase("smaller-mean, algorithms: [GIC, DFS], than: ED", "reproduced", "GIC (3.00), DFS (5.00), ED (6.00)")]
    [TestCase("smaller-mean, algorithms: GIC, than: MDG", "reproduced", "GIC (3.00), MDG (3.00)")]
    [TestCase("smaller-mean, algorithms: [GIC, ED], than: DFS", "differs", "ED (6.00) is above DFS (5.00)")]
    [TestCase("smaller-mean, algorithms: DFS, than: [GIC, MDG, ED], exceptions: 2", "reproduced", "DFS (5.00)")]
    [TestCase("smaller-mean, algorithms: DFS, than: [GIC, MDG, ED], exceptions: 1", "differs", "GIC (3.00), MDG")]
    [TestCase("beats, algorithm: DFS, than: ED", "reproduced", "DFS wins 2 graphs and loses 0")]
    [TestCase("beats, algorithm: DFS, than: [ED, GIC]", "differs", "against GIC, DFS wins 0 graphs and loses 2")]
    [TestCase("beats, algorithm: GIC, than: MDG", "differs", "wins 0 graphs and loses 0")]
    [TestCase("errors-apart, algorithm: DFS, than: ED", "reproduced", "DFS reaches 75.0%")]
    [TestCase("errors-apart, algorithm: DFS, than: GIC", "differs", "GIC falls to 0.0%")]
    public void A_comparison_holds_or_says_what_speaks_against_it(string claim, string ruling, string evidence)
    {
        var verdict = Publications.Judge(Run(claim)).Single();
        Assert.That(verdict.Word, Is.EqualTo(ruling));
        Assert.That(verdict.Evidence, Does.Contain(evidence));
    }

    // On a regular graph, sorting changes nothing, so the two means differ by chance alone. Each case has a
    // false-alarm rate of 1%.
    [TestCase("LL", "SLL"), TestCase("SLL", "LL")]
    public void Trial_noise_refutes_no_comparison_of_means(string one, string other)
    {
        var run = Run($"smaller-mean, algorithms: {one}, than: {other}");
        Assert.That(Publications.Judge(run).Single().Word, Is.EqualTo("reproduced"));
    }

    // Of the optimum of K(4,4), which is 4, the run is made to know only that it is 3 or 4.
    [TestCase("mean-ratio, algorithm: DFS, at_most: 1.4", "differs", "fails on 2 of 2")]
    [TestCase("mean-ratio, algorithm: DFS, at_most: 1.6", "differs", "a=4 (mean 7.00, optimum 3 to 4)")]
    [TestCase("mean-ratio, algorithm: DFS, at_most: 2", "inconclusive", "not every optimum is proven")]
    [TestCase("mean-ratio, algorithm: DFS, at_most: 2.4", "reproduced", "holds")]
    [TestCase("error-bound, algorithm: DFS, at_least: 60", "differs", "a=2 (error 50.0%)")]
    [TestCase("error-bound, algorithm: DFS, at_most: 70", "differs", "a=4 (error 75.0 to 80.0%)")]
    [TestCase("error-bound, algorithm: DFS, at_most: 78", "inconclusive", "not every optimum is proven")]
    [TestCase("error-bound, algorithm: DFS, at_most: 80", "reproduced", "holds")]
    [TestCase("optimum-near-half, within: 0", "inconclusive", "not every optimum is proven")]
    [TestCase("optimum-near-half, within: 1", "reproduced", "holds")]
    [TestCase("errors-apart, algorithm: DFS, than: ED", "reproduced", "reaches 75.0 to 80.0%")]
    [TestCase("errors-apart, algorithm: GIC, than: MDG", "inconclusive", "not every optimum is proven")]
    public void An_unproven_optimum_leaves_open_only_what_depends_on_it(string claim, string ruling, string evidence)
    {
        var verdict = Publications.Judge(WithOptimumOfLarger(Run(claim), lower: 3, upper: 4)).Single();
        Assert.That(verdict.Word, Is.EqualTo(ruling));
        Assert.That(verdict.Evidence, Does.Contain(evidence));
    }

    [Test]
    public void A_proven_counterexample_is_not_hidden_by_a_graph_that_cannot_be_judged()
    {
        var run = WithOptimumOfLarger(Run("mean-ratio, algorithm: ED, at_most: 1.05"), lower: 1, upper: 8);
        var verdict = Publications.Judge(run).Single();
        Assert.That(verdict.Word, Is.EqualTo("differs"));
        Assert.That(verdict.Evidence, Does.Contain("fails on 1 of 2").And.Contain("a=2 (mean 4.00, optimum 2)"));
    }

    [TestCase("smaller-mean, algorithms: ED, than: DFS, exceptions: 1", "exceptions must be fewer")]
    [TestCase("smaller-mean, algorithms: ED, than: ED", "'ED' is named twice")]
    [TestCase("path-formulas, algorithms: ED", "needs a sample of generated paths")]
    public void A_claim_that_could_not_fail_or_be_tested_is_a_mistake(string claim, string cause) => Assert.That(
        () => Run(claim), Throws.Exception.With.Message.Contains("study.yaml:4").And.Message.Contains(cause));

    private static FinishedRun Run(string claim) => Publications.Run($$"""
        version: 1
        algorithms: GIC
        samples: [{id: s, graphs: [{family: complete-bipartite, a: [2, 4]}]}]
        claims: [{id: c, samples: s, kind: {{claim}}}]
        """);

    private static FinishedRun WithOptimumOfLarger(FinishedRun run, int lower, int upper)
    {
        Result Loosened(Result result) => result.Graph.Vertices == 8
            ? result with { Graph = result.Graph with { Optimum = new(lower, upper, OptimumSource.Search) } }
            : result;
        return run with { Results = [.. run.Results.Select(Loosened)] };
    }
}
