using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Statistics;

/// <summary>Each statistical check raises a false alarm once in a million seeds.</summary>
public sealed class RngTests
{
    [Test]
    public void The_stream_is_that_of_the_reference_SplitMix64()
    {
        var rng = new Rng(1234567);
        Assert.That(new[] { rng.Next(), rng.Next(), rng.Next(), rng.Next(), rng.Next() }, Is.EqualTo(new ulong[]
        {
            6457827717110365317, 3203168211198807973, 9817491932198370423, 4593380528125082431, 16408922859458223821,
        }));
    }

    // With this bound, a multiplication that never rejects gives the three remainders the odds 3 : 3 : 2.
    [Test]
    public void Bounded_draws_are_unbiased()
    {
        const int Bound = 3 << 29;
        var rng = new Rng(1);
        Assert.That(Uniformity(3, () => rng.Below(Bound) % 3), Is.GreaterThan(ChiSquare.Alpha));
        Assert.That(Uniformity(3, () => (int)((rng.Next() >> 32) * Bound >> 32) % 3), Is.LessThan(ChiSquare.Alpha));
    }

    [Test]
    public void Bounded_draws_reach_every_value_and_no_other([Values(1, 2, 7, 100)] int bound)
    {
        var rng = new Rng(1);
        Assert.That(Uniformity(bound, () => rng.Below(bound)), Is.GreaterThan(ChiSquare.Alpha));
    }

    [Test]
    public void Doubles_fill_the_unit_interval()
    {
        var rng = new Rng(1);
        Assert.That(Uniformity(50, () => (int)Math.Floor(50 * rng.NextDouble())), Is.GreaterThan(ChiSquare.Alpha));
    }

    [Test]
    public void Every_order_is_equally_likely()
    {
        var rng = new Rng(1);
        Assert.That(Uniformity(24, () =>
        {
            int[] items = [0, 1, 2, 3];
            rng.Shuffle<int>(items);
            return Enumerable.Range(0, 4)
                .Aggregate(0, (rank, i) => rank * (4 - i) + items[i..].Count(later => later < items[i]));
        }), Is.GreaterThan(ChiSquare.Alpha));
    }

    // The longest list has some sixty draws that must be rejected.
    [Test]
    public void A_shuffle_makes_the_draws_of_Fisher_and_Yates([Values(0, 1, 8, 9, 129, 130, 1_000_000)] int length)
    {
        Rng rng = new(1), plain = new(1);
        int[] shuffled = [.. Enumerable.Range(0, length)], expected = [.. shuffled];
        rng.Shuffle<int>(shuffled);
        for (int last = length - 1; last > 0; last--)
        {
            int chosen = plain.Below(last + 1);
            (expected[last], expected[chosen]) = (expected[chosen], expected[last]);
        }
        Assert.That(shuffled.AsSpan().SequenceEqual(expected));
        Assert.That(rng.Next(), Is.EqualTo(plain.Next()));
    }

    [Test]
    public void Transposing_makes_two_draws_for_each_item([Values(0, 1, 64, 65, 1_000_000)] int length)
    {
        Rng rng = new(1), plain = new(1);
        int[] transposed = [.. Enumerable.Range(0, length)], expected = [.. transposed];
        rng.Transpose(transposed);
        for (int swaps = 0; swaps < length; swaps++)
        {
            int one = plain.Below(length), other = plain.Below(length);
            (expected[one], expected[other]) = (expected[other], expected[one]);
        }
        Assert.That(transposed.AsSpan().SequenceEqual(expected));
        Assert.That(rng.Next(), Is.EqualTo(plain.Next()));
    }

    [Test]
    public void Neighbouring_addresses_give_different_streams()
    {
        var seeds =
            from seed in Enumerable.Range(0, 50)
            from index in Enumerable.Range(0, 50)
            from derived in new[] { Rng.Derive((ulong)seed, index), Rng.Derive((ulong)seed, $"{index}") }
            select derived;
        Assert.That(seeds.Distinct().Count(), Is.EqualTo(2 * 50 * 50));
    }

    private static double Uniformity(int values, Func<int> draw) => ChiSquare.GoodnessOfFit(
        ChiSquare.Tally(Enumerable.Range(0, 30_000).Select(_ => draw())),
        Enumerable.Range(0, values).ToDictionary(value => value, _ => 1.0 / values));
}
