using System.Numerics;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Results;

public class BestOfTests
{
    [Test]
    public void It_is_the_mean_over_every_choice_of_k_trials()
    {
        var rng = new Rng(1);
        for (int round = 0; round < 50; round++)
        {
            int[] trials = [.. Enumerable.Range(0, 1 + rng.Below(10)).Select(_ => 10 + rng.Below(4) * rng.Below(4))];
            var sizes = SizeHistogram.FromCounts(trials.Select(size => (size, 1L)));
            int Smallest(int chosen) => trials.Where((_, i) => (chosen >> i & 1) == 1).Min();

            var choices = Enumerable.Range(1, (1 << trials.Length) - 1);
            foreach (var ofK in choices.GroupBy(chosen => BitOperations.PopCount((uint)chosen)))
                Assert.That(BestOf.Expected(sizes, ofK.Key), Is.EqualTo(ofK.Average(Smallest)).Within(1e-12));
        }
    }

    // Half of all choices hold the one smallest trial, and next to none miss the whole middle bin.
    [Test]
    public void A_billion_trials_are_no_trouble()
    {
        var sizes = SizeHistogram.FromCounts([(10, 1), (12, 499_999_999), (20, 500_000_000)]);
        Assert.That(BestOf.Expected(sizes, 500_000_000), Is.EqualTo(11).Within(1e-9));
    }
}
