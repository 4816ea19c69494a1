using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Results;

/// <summary>The expected values are from SciPy 1.10.1.</summary>
public class SignedRanksTests
{
    // wilcoxon(d, method="exact"). The second is Darwin's plants, as in SciPy's manual.
    [TestCase(new[] { -1.0, -2, 3, -4, -5 }, 0.3125, -1)]
    [TestCase(new[] { 6.0, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75 }, 0.041259765625, 1)]
    // With ties and zeros: permutation_test over every choice of signs for rankdata(abs(d)), without the zeros.
    [TestCase(new[] { 0.0, 1, 1, -1, 2, 2, 0, 3, -2, 4, 4, 4, 0, 5 }, 0.0205078125, 1)]
    [TestCase(new[] { 0.5, 0.5, 0.5, 0.5, 0.5, -0.5, 0, 0 }, 0.21875, 1)]
    [TestCase(new[] { 1.0, -1, 2, -2 }, 1, 0)]
    public void Few_differences_get_the_exact_p(double[] differences, double p, int sign) =>
        Assert.That(SignedRanks.Of(differences), Is.EqualTo(new SignedRanks(p, sign)));

    [Test]
    public void No_difference_is_no_evidence() => Assert.That(SignedRanks.Of([0, 0]).P, Is.EqualTo(1));

    // wilcoxon with method="exact", and then "approx".
    [TestCase(50, 0.02616696817119646)]
    [TestCase(51, 0.055852182035584695)]
    public void The_normal_law_takes_over_after_fifty(int count, double p)
    {
        var differences = Enumerable.Range(1, count).Select(i => i % 3 == 0 ? -i : (double)i);
        Assert.That(SignedRanks.Of(differences).P, Is.EqualTo(p).Within(1e-12));
    }

    // wilcoxon(d, method="approx"). About a fifth are zeros, and all the rest are tied.
    [TestCase(80, 0.7418949620805355)]
    [TestCase(1000, 0.028379896289923497)]
    public void Many_differences_get_the_correction_for_ties(int count, double p)
    {
        var differences = Enumerable.Range(0, count).Select(i => i * i % 11 - 4.0 + (i % 3 == 0 ? 1 : 0));
        Assert.That(SignedRanks.Of(differences).P, Is.EqualTo(p).Within(1e-12));
    }

    // At a true rate of 5%, over 150 alarms in 2,000 come less than once in a million seeds.
    [TestCase(0, 0, 150)]
    [TestCase(2, 1500, 2000)]
    public void It_seldom_parts_equals_and_mostly_finds_a_shift(int shift, int fewest, int most)
    {
        var rng = new Rng(1);
        double[] Draw() => [.. Enumerable.Range(0, 20).Select(_ => (double)(rng.Below(5) - rng.Below(5) + shift))];
        int alarms = Enumerable.Range(0, 2000).Count(_ => SignedRanks.Of(Draw()).P <= Duel.Level);
        Assert.That(alarms, Is.InRange(fewest, most));
    }
}
