using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;
using VcRepro.Engine.Tests.Theory;

namespace VcRepro.Engine.Tests.Algorithms;

/// <summary>Table I by simulation. Each comparison raises a false alarm once in a million seeds.</summary>
public sealed class LongPathTests
{
    private const int Vertices = 1000, Optimum = Vertices / 2;

    // An expected size lies within 2 of limit × optimum; PathFormulasTests checks that.
    private const double FiniteSizeAllowance = 2;

    // A long path cannot expose the other three: DFS and GIC keep their law, and LR's mean hardly moves.
    // DistributionTests rejects them all.
    private static IEnumerable<WrongAlgorithm> Wrong =>
        WrongAlgorithms.All.Where(wrong => wrong.Algorithm.Id is "MDG" or "LL" or "ED");

    [TestCaseSource(typeof(PathFormulasTests), nameof(PathFormulasTests.Ids))]
    public void The_mean_matches_the_formula_and_approaches_the_limit(string id)
    {
        var (mean, margin) = Simulate(AlgorithmRegistry.Get(id));
        var formula = PathFormulasTests.Formula(id);
        Assert.That(mean, Is.EqualTo(formula.Mean(Vertices)).Within(margin));
        Assert.That(mean, Is.EqualTo(formula.Limit * Optimum).Within(margin + FiniteSizeAllowance));
    }

    [TestCaseSource(nameof(Wrong))]
    public void A_wrong_version_misses_the_formula(WrongAlgorithm wrong)
    {
        var (mean, margin) = Simulate(wrong.Algorithm);
        Assert.That(mean, Is.Not.EqualTo(PathFormulasTests.Formula(wrong.Algorithm.Id).Mean(Vertices)).Within(margin));
    }

    private static (double Mean, double Margin) Simulate(Algorithm algorithm)
    {
        var sizes = Simulation.Run(TestGraphs.Generate("path", Vertices).Graph, algorithm, trials: 2000, seed: 1);

        // DFS saves a vertex once in 500 trials, too seldom for the normal approximation. The second term allows for
        // that.
        double margin = Distributions.NormalCritical(ChiSquare.Alpha) * Math.Sqrt(sizes.Variance / sizes.Trials);
        return (sizes.Mean, margin - Math.Log(ChiSquare.Alpha) / sizes.Trials);
    }
}
