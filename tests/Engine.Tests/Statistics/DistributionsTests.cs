using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Statistics;

public sealed class DistributionsTests
{
    [Test]
    public void The_normal_law_matches_the_tables()
    {
        Assert.That(Distributions.NormalCritical(0.05), Is.EqualTo(1.959964).Within(1e-6));
        Assert.That(Distributions.NormalCritical(0.0026998), Is.EqualTo(3).Within(1e-5));
    }

    // With one degree of freedom it is Cauchy's law, and with very many it is the normal one.
    [Test]
    public void Students_law_matches_its_two_extremes()
    {
        Assert.That(Distributions.StudentCritical(0.05, 1), Is.EqualTo(Math.Tan(0.475 * Math.PI)).Within(1e-6));
        Assert.That(Distributions.StudentCritical(0.05, 1e5), Is.EqualTo(1.959964).Within(1e-4));
    }

    // One and two degrees of freedom have closed forms.
    [Test]
    public void Students_critical_value_is_found_far_out([Values(0.9, 0.05, 1e-4, 1e-9, 1e-20)] double alpha)
    {
        double withOne = 1 / Math.Tan(Math.PI * alpha / 2);
        double withTwo = (1 - alpha) * Math.Sqrt(2 / (alpha * (2 - alpha)));
        Assert.That(Distributions.StudentCritical(alpha, 1), Is.EqualTo(withOne).Within(1e-7).Percent);
        Assert.That(Distributions.StudentCritical(alpha, 2), Is.EqualTo(withTwo).Within(1e-7).Percent);
        Assert.That(
            Distributions.StudentCritical(alpha, 1e5),
            Is.EqualTo(Distributions.NormalCritical(alpha)).Within(0.1).Percent);
    }

    // With two degrees of freedom the tail is exp(−x/2).
    [Test]
    public void The_chi_square_tail_is_accurate_far_out([Values(0, 1, 500)] double x) =>
        Assert.That(ChiSquare.Tail(x, 2), Is.EqualTo(Math.Exp(-x / 2)).Within(1e-8).Percent);
}
