using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary>
/// Wilcoxon's signed-rank test of paired differences. Zeros are dropped, and equal magnitudes share their mean rank.
/// </summary>
/// <param name="P">The chance, if each sign were a toss of a coin, of ranks at least this lopsided either way.</param>
/// <param name="Sign">That of the differences with the larger sum of ranks, or 0 if the sums are equal.</param>
internal sealed record SignedRanks(double P, int Sign)
{
    /// <summary>With more differences than this, the sum of ranks is taken to be normal.</summary>
    public const int MostForExact = 50;

    public static SignedRanks Of(IEnumerable<double> differences)
    {
        // Ranks are doubled, so that a shared one is a whole number too.
        List<long> ranks = [];
        long ofPositive = 0;
        var nonZero = differences.Where(difference => difference != 0);
        foreach (var tied in nonZero.GroupBy(Math.Abs).OrderBy(tied => tied.Key))
        {
            long rank = 2L * ranks.Count + tied.Count() + 1;
            ofPositive += rank * tied.Count(difference => difference > 0);
            ranks.AddRange(Enumerable.Repeat(rank, tied.Count()));
        }

        long ofNegative = ranks.Sum() - ofPositive;
        long smaller = Math.Min(ofPositive, ofNegative);
        double tail = ranks.Count <= MostForExact ? ExactTail(ranks, (int)smaller) : NormalTail(ranks, smaller);
        return new(Math.Min(1, 2 * tail), Math.Sign(ofPositive - ofNegative));
    }

    // The share of all subsets of the ranks whose sum is at most this. Counting them is right with ties too.
    private static double ExactTail(List<long> ranks, int most)
    {
        long[] subsetsWithSum = new long[most + 1];
        subsetsWithSum[0] = 1;
        foreach (long rank in ranks)
            for (long sum = most; sum >= rank; sum--)
                subsetsWithSum[sum] += subsetsWithSum[sum - rank];
        return Math.ScaleB(subsetsWithSum.Sum(), -ranks.Count);
    }

    private static double NormalTail(List<long> ranks, long most)
    {
        double mean = ranks.Sum() / 2.0;
        double variance = ranks.Sum(rank => (double)rank * rank) / 4;
        return Distributions.NormalBelow((most - mean) / Math.Sqrt(variance));
    }
}
