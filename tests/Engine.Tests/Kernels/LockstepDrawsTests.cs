using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;
using VcRepro.Engine.Tests.Statistics;

namespace VcRepro.Engine.Tests.Kernels;

public class LockstepDrawsTests
{
    // 2²⁰ / 4088 is about 256.5. So without redraws, every other value would come 257 times for its neighbour's 256.
    // That is too small a bias for a test of all values, so this one counts the favoured ones together.
    [Test]
    public void Draws_favour_no_value([Values] bool asPlaces)
    {
        const int Bound = 4088, Rounds = 1_000_000;
        var shares = new int[Bound];
        for (long random = 0; random < 1 << 20; random++)
            shares[random * Bound >> 20]++;

        using var memory = new Arena();
        var draws = new LockstepDraws(memory);
        var rng = new Rng(1);
        draws.Seed(ref rng);
        int[] bounds = [.. Enumerable.Repeat(Bound, LockstepDraws.Together)];
        var drawn = new int[LockstepDraws.Together];
        var counts = new long[258];
        for (int round = 0; round < Rounds; round++)
        {
            if (asPlaces)
                DrawPlaces(draws, Bound, drawn);
            else
                draws.Below(bounds, drawn);
            foreach (int value in drawn)
                counts[shares[value]]++;
        }

        var uniform = shares.CountBy(share => share).ToDictionary(bin => bin.Key, bin => (double)bin.Value / Bound);
        Assert.That(
            ChiSquare.GoodnessOfFit(SizeHistogram.FromCounts(counts.Index()), uniform),
            Is.GreaterThan(ChiSquare.Alpha));
    }

    private static void DrawPlaces(LockstepDraws draws, int bound, int[] drawn)
    {
        Span<uint> places = stackalloc uint[LockstepDraws.Together];
        draws.FillWithPlaces(bound, places);
        for (int trial = 0; trial < places.Length; trial++)
        {
            (drawn[trial], int owner) = Math.DivRem((int)places[trial], LockstepDraws.Together);
            if (owner != trial)
                Assert.Fail($"Trial {trial} was given a place of trial {owner}.");
        }
    }
}
