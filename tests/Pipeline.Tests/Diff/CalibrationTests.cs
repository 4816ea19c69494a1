using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Diff;
using static VcRepro.Pipeline.Tests.Diff.Rows;

namespace VcRepro.Pipeline.Tests.Diff;

public class CalibrationTests
{
    private static double Choose(long n, long k) =>
        k < 0 || k > n ? 0 : Enumerable.Range(0, (int)k).Aggregate(1.0, (c, i) => c * (n - i) / (i + 1));

    [Test]
    public void The_tea_tasting_experiment_has_its_known_p_value() =>
        Assert.That(SplitTest.Of(all: 8, old: 4, low: 4, oldLow: 4).PValue, Is.EqualTo(2.0 / 70).Within(1e-12));

    [TestCase(2, 1, 1), TestCase(7, 2, 3), TestCase(30, 29, 4), TestCase(300, 150, 2), TestCase(400, 130, 220)]
    public void A_score_has_mean_one(int all, int old, int low)
    {
        double mean = Enumerable.Range(0, low + 1).Sum(k =>
            Choose(low, k) * Choose(all - low, old - k) / Choose(all, old) * SplitTest.Of(all, old, low, k).Score);
        Assert.That(mean, Is.EqualTo(1).Within(1e-9));
    }

    // The mean of −ln p over a step that ends at p lies between −ln p and 1 − ln p.
    [Test]
    public void A_score_is_near_minus_log_p_in_both_tails([Values(30, 400, 2000)] int old)
    {
        for (int low = 401; low < 460; low++)
            for (int oldLow = 0; oldLow <= Math.Min(old, low); oldLow++)
            {
                var split = SplitTest.Of(all: 4000, old, low, oldLow);
                Assert.That(split.Score + Math.Log(split.PValue), Is.InRange(-1e-6, 1 + 1e-6), $"{low}, {oldLow}");
            }
    }

    // Every way to deal trials of three sizes to two runs, weighted by its exact probability.
    [Test]
    public void No_deal_raises_alarms_more_often_than_allowed(
        [Values(1, 4, 25, 100)] int oldTrials, [Values(1, 3, 12)] int outliers, [Values(0.05, 1e-4)] double alpha)
    {
        const int All = 200, Middle = 40;
        int small = All - Middle - outliers;
        double total = 0, alarms = 0;
        for (int c = 0; c <= outliers; c++)
            for (int b = 0; b <= Middle && b + c <= oldTrials; b++)
            {
                int a = oldTrials - b - c;
                double chance = Choose(small, a) * Choose(Middle, b) * Choose(outliers, c) / Choose(All, oldTrials);
                var pair = new GraphPair("g", Sizes(a, b, c), Sizes(small - a, Middle - b, outliers - c));
                total += chance;
                alarms += Comparison.Of("s", "A", [pair], alpha).Moved ? chance : 0;
            }
        Assert.That(total, Is.EqualTo(1).Within(1e-9));
        Assert.That(alarms, Is.AtMost(alpha));
    }

    // Seen 9 times in 10, a shift is missed over 21 times in 100 with chance 0.0003. A third of it is rarely seen.
    [Test]
    public void The_detectable_change_is_detected()
    {
        var algorithm = AlgorithmRegistry.Get("LL");
        var graphs = Graphs("gnp", 60, 20, 0.2);
        GraphPair[] Pairs(int seed, int shifted) =>
        [
            .. Simulate(graphs, algorithm, 10, 2 * seed).Zip(Simulate(graphs, algorithm, 10, 2 * seed + 1))
                .Select((rows, g) =>
                    new GraphPair("g", rows.First.Sizes, rows.Second.Sizes.Shifted(g < shifted ? 1 : 0))),
        ];
        int Seen(int shifted) =>
            Enumerable.Range(1, 100).Count(seed => MeanShift.Of(Pairs(seed, shifted), 0.005).Interval.Low > 0);

        int needed = (int)Math.Ceiling(MeanShift.Of(Pairs(0, 0), 0.005).Detectable * graphs.Length);
        Assert.That(Seen(needed), Is.AtLeast(79));
        Assert.That(Seen(needed / 3), Is.LessThan(50));
    }

    private static SizeHistogram Sizes(int small, int middle, int outliers) =>
        SizeHistogram.FromCounts([(10, small), (11, middle), (500, outliers)]);
}
