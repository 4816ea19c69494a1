using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Diff;

/// <summary>
/// The change in the mean cover size over some graphs, tested against dealing each graph's trials to the two runs at
/// random. The margin is a Chernoff bound, because a normal one fails when a few rare, large covers carry the variance.
/// </summary>
/// <param name="Change">New minus old, in vertices.</param>
/// <param name="Margin">How far chance can take it.</param>
/// <param name="Detectable">
/// The shift of every graph that would be seen 9 times in 10. Infinite with too few trials.
/// </param>
internal readonly record struct MeanShift(double Change, double Margin, double Detectable)
{
    private static readonly double PowerQuantile = Distributions.NormalCritical(0.2);

    public Interval Interval => Interval.Around(Change, Margin);

    /// <param name="pairs">Distinct graphs.</param>
    /// <param name="alpha">The chance that the interval misses zero though nothing changed.</param>
    public static MeanShift Of(IReadOnlyList<GraphPair> pairs, double alpha)
    {
        // Each tail may have the probability alpha / 2, which is exp(−surprise).
        double surprise = Math.Log(2 / alpha);
        double z = Math.Sqrt(2 * surprise);

        // These are all for the sum of the graphs' changes.
        Coins[] deal = [.. pairs.SelectMany(Deal)];
        double deviation = Math.Sqrt(deal.Sum(coins => coins.Variance));
        double upwards = ChernoffMargin(deal, deviation, surprise, sign: 1);
        double downwards = ChernoffMargin(deal, deviation, surprise, sign: -1);
        // When the spread differs, that of the shorter run matters most, and dealing would understate it.
        double fromOwnVariances = z * Math.Sqrt(pairs.Sum(pair => pair.ChangeVariance));
        // Even sizes that never varied may do so in a share of trials too small to have shown.
        double forUnseenSizes = surprise / pairs.Min(pair => Math.Min(pair.Old.Trials, pair.New.Trials));
        double margin = new[] { upwards, downwards, fromOwnVariances, forUnseenSizes }.Max();

        double detectable = DetectableShift(pairs, margin + PowerQuantile * deviation, z);
        return new(pairs.Average(pair => pair.Change), margin / pairs.Count, detectable / pairs.Count);
    }

    // A real shift widens the dealt trials, and so its own margin. With very few trials it never gets ahead.
    private static double DetectableShift(IReadOnlyList<GraphPair> pairs, double withFixedMargin, double z)
    {
        double widening = z * z * pairs.Sum(pair => 1 / (pair.Trials - 1)) / pairs.Count / pairs.Count;
        return widening < 1 ? withFixedMargin / Math.Sqrt(1 - widening) : double.PositiveInfinity;
    }

    /// <summary>
    /// A graph's trials as independent coins, with steps stretched to give the exact variance of a deal of fixed sizes,
    /// whose tails are lighter.
    /// </summary>
    private static IEnumerable<Coins> Deal(GraphPair pair)
    {
        double pooledMean = (pair.Old.Total + pair.New.Total) / pair.Trials;
        double stretch = Math.Sqrt(pair.Trials / (pair.Trials - 1));
        double scale = (1.0 / pair.Old.Trials + 1.0 / pair.New.Trials) * stretch;
        double chanceOfNew = pair.New.Trials / pair.Trials;
        return pair.Bins.Select(bin => new Coins(bin.Both, (bin.Size - pooledMean) * scale, chanceOfNew));
    }

    /// <summary>
    /// Chernoff: for every λ > 0, a sum passes (ln E[exp(λ · sum)] + surprise) / λ with probability at most
    /// exp(−surprise). The first λ tried is the best for a normal sum; a skewed one wants a smaller λ.
    /// </summary>
    private static double ChernoffMargin(Coins[] deal, double deviation, double surprise, int sign)
    {
        const double Shrink = 0.7;
        if (deviation == 0)
            return 0;
        double best = double.PositiveInfinity;
        for (double lambda = Math.Sqrt(2 * surprise) / deviation; ; lambda *= Shrink)
        {
            double cumulant = 0;
            foreach (var coins in deal)
                cumulant += coins.Count * CoinCumulant(sign * lambda * coins.Step, coins.Chance);
            double margin = (cumulant + surprise) / lambda;
            if (margin >= best)
                return best;
            best = margin;
        }
    }

    // ln E[exp(t · (coin − chance))], written so that no exponent is positive.
    private static double CoinCumulant(double t, double chance) => t > 0
        ? t * (1 - chance) + Math.Log(chance + (1 - chance) * Math.Exp(-t))
        : -t * chance + Math.Log(1 - chance + chance * Math.Exp(t));

    /// <summary>Trials of one size. Each has this chance to go to the new run and add a step to the change.</summary>
    private readonly record struct Coins(double Count, double Step, double Chance)
    {
        public double Variance => Count * Step * Step * Chance * (1 - Chance);
    }
}
