using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Tests.Diff;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

public sealed class VarianceLoosenessTests
{
    // Sizes 2 apart, in the shares 1 : 2 : 1, have the variance 2.
    [TestCase(2000, false)]
    [TestCase(200, true)]
    public void A_variance_is_loose_only_if_its_root_could_vary_by_a_quarter(int trials, bool loose)
    {
        Result[] own = [Rows.Row(1, $"10:{trials / 4} 12:{trials / 2} 14:{trials / 4}")];
        var rules = new CellRules(new ChanceMargins(1e-5, trials));
        var finding = rules.Compare(Statistic.VarianceMax, new Column(own, [own]), published: 2, lastPlace: 0.01);
        Assert.That(finding.Agrees, Is.True);
        Assert.That(finding.Allowed.Values.Width, Is.GreaterThan(2 * 0.25), "A quarter of the variance itself.");
        Assert.That(finding.WhyLoose is not null, Is.EqualTo(loose));
    }
}
