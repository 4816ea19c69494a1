using Fractions;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Theory;

namespace VcRepro.Engine.Tests.Theory;

public sealed class PathFormulasTests
{
    internal static IEnumerable<string> Ids =>
        AlgorithmRegistry.All.Select(algorithm => algorithm.Id).Where(id => Formula(id) is not null);

    [TestCaseSource(nameof(Ids))]
    public void The_formula_agrees_with_following_every_choice(string id)
    {
        for (int n = 2; n <= 13; n++)
            Assert.That(Exact(id, n),
                Is.EqualTo(ExactDistribution.Mean(TestGraphs.Generate("path", n).Graph, id)), $"n = {n}");
    }

    [Test]
    public void MDG_obeys_Lemma_6()
    {
        var sum = Fraction.Zero;
        for (int n = 3; n <= 150; n++)
        {
            sum += Exact("MDG", n - 2);
            Assert.That(Exact("MDG", n), Is.EqualTo(1 + 2 * sum / (n - 2)), $"n = {n}");
        }
    }

    // From n = 171 on, the terms of the exact fraction can overflow a double, so it is divided as integers first.
    [Test]
    public void The_double_agrees_with_the_fraction(
        [ValueSource(nameof(Ids))] string id, [Values(2, 7, 41, 3000)] int n)
    {
        const long Scale = 1L << 60;
        var exact = Exact(id, n);
        Assert.That(Formula(id).Mean(n),
            Is.EqualTo((double)(exact.Numerator * Scale / exact.Denominator) / Scale).Within(4).Ulps);
    }

    [TestCaseSource(nameof(Ids))]
    public void The_expectation_stays_within_2_of_the_limit_times_the_optimum(string id)
    {
        foreach (int n in new[] { 10, 1000, 10_000_000, int.MaxValue })
            Assert.That(Formula(id).Mean(n),
                Is.EqualTo(Formula(id).Limit * (n / 2)).Within(2), $"n = {n}");
    }

    [Test]
    public void The_limits_are_those_of_Table_I()
    {
        double e = Math.Exp(-2);
        Assert.That(Ids, Is.EqualTo(new[] { "GIC", "MDG", "LL", "LR", "ED", "DFS" }));
        Assert.That(Ids.Select(id => Formula(id).Limit),
            Is.EqualTo(new[] { 1, 1 + e, 4.0 / 3, 1 + e, 2 - 2 * e, 2 }).Within(1e-15));
        Assert.That(Ids.Select(id => Formula(id).LimitText),
            Is.EqualTo(new[] { "1", "1 + e⁻²", "4/3", "1 + e⁻²", "2 − 2e⁻²", "2" }));
    }

    [TestCaseSource(nameof(Ids))]
    public void A_lone_vertex_needs_no_cover(string id) => Assert.That(Formula(id).Mean(1), Is.Zero);

    internal static PathFormula Formula(string id) => AlgorithmRegistry.Get(id).Guarantees.OnPaths;

    private static Fraction Exact(string id, int n) => n < 2 ? Fraction.Zero : Formula(id).Size(n, PathFormula.B);
}
