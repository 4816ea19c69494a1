using System.Runtime.Intrinsics;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Kernels.Lanes;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;

namespace VcRepro.Engine.Tests.Kernels;

[Category("Slow")]
public class RandomOrderTests
{
    // 400 keys of 16 bits tie about once in each trial, so an order that left ties would fail at once.
    [Test]
    public void Every_trial_gets_a_strict_total_order_though_stored_keys_tie()
    {
        const int Items = 400;
        foreach (int[] places in Places(Items, blocks: 1))
            Assert.That(places.Order(), Is.EqualTo(Enumerable.Range(0, Items)));
    }

    [Test]
    public void All_orders_of_four_items_are_equally_likely()
    {
        var orders = ChiSquare.Tally(Places(items: 4, blocks: 200).Select(Code));
        Assert.That(orders.Bins, Has.Count.EqualTo(24));
        Assert.That(
            ChiSquare.GoodnessOfFit(orders, orders.Bins.ToDictionary(bin => bin.Size, _ => 1 / 24.0)),
            Is.GreaterThan(ChiSquare.Alpha));
    }

    [Test]
    public void A_weak_shuffle_has_the_law_of_four_transpositions_of_four_items()
    {
        // Each number stands for one sequence of eight draws.
        const int Items = 4, Sequences = 1 << 16;
        var exact = Enumerable.Range(0, Sequences).CountBy(draws =>
        {
            int[] list = [0, 1, 2, 3];
            for (int swaps = 0; swaps < Items; swaps++, draws /= 16)
                (list[draws % 4], list[draws / 4 % 4]) = (list[draws / 4 % 4], list[draws % 4]);
            return Code(Enumerable.Range(0, Items).Select(item => Items - 1 - Array.IndexOf(list, item)));
        }).ToDictionary(order => order.Key, order => (double)order.Value / Sequences);

        double Fit(bool weak) =>
            ChiSquare.GoodnessOfFit(ChiSquare.Tally(Places(Items, blocks: 200, weak).Select(Code)), exact);
        Assert.That(Fit(weak: true), Is.GreaterThan(ChiSquare.Alpha));
        Assert.That(Fit(weak: false), Is.LessThan(ChiSquare.Alpha));
    }

    private static int Code(IEnumerable<int> places) => places.Aggregate(0, (code, place) => 4 * code + place);

    /// <summary>For each trial, how many items come before each item.</summary>
    private static unsafe List<int[]> Places(int items, int blocks, bool weak = false)
    {
        using var memory = new Arena();
        var order = new RandomOrder(memory, items, weak: weak);
        var rng = new Rng(1);
        var all = new List<int[]>();
        for (int block = 0; block < blocks; block++)
        {
            order.Shuffle(ref rng);
            int[][] places = [.. Enumerable.Range(0, Kernel.MaxTrials).Select(_ => new int[items])];
            for (int a = 0; a < items; a++)
                for (int b = 0; b < items; b++)
                {
                    if (a == b)
                        continue;
                    Vector512<ulong> before;
                    order.StoreBefore(a, b, &before);
                    for (int trial = 0; trial < places.Length; trial++)
                        places[trial][b] += (int)(before.GetElement(trial / 64) >> trial & 1);
                }
            all.AddRange(places);
        }
        return all;
    }
}
