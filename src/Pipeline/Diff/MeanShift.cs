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
        double surprise = Math.Log(2 / alpha), z = Math.Sqrt(2 * surprise);
        var terms = pairs.SelectMany(Terms).ToArray();
        double deviation = Math.Sqrt(
            terms.Sum(term => term.Count * term.Step * term.Step * term.Chance * (1 - term.Chance)));
        double[] margins =
        [
            ChernoffMargin(terms, deviation, surprise, sign: 1),
            ChernoffMargin(terms, deviation, surprise, sign: -1),
            // When the spread differs, that of the shorter run matters most, and dealing would understate it.
            z * Math.Sqrt(pairs.Sum(pair => pair.ChangeVariance)),
            // Even sizes that never varied may do so in a share of trials too small to have shown.
            surprise / pairs.Min(pair => Math.Min(pair.Old.Trials, pair.New.Trials)),
        ];

        // A real shift widens the dealt trials, and so its own margin. With very few trials it never gets ahead.
        double lead = 1 - z * z * pairs.Sum(pair => 1 / (pair.Trials - 1)) / pairs.Count / pairs.Count;
        double detectable = lead > 0
            ? (margins.Max() + PowerQuantile * deviation) / Math.Sqrt(lead)
            : double.PositiveInfinity;
        return new(pairs.Average(pair => pair.Change), margins.Max() / pairs.Count, detectable / pairs.Count);
    }

    /// <summary>
    /// Each of Count trials adds Step to the change if it is dealt to the new run. They are dealt independently, with
    /// steps stretched to give the exact variance of a deal of fixed sizes, whose tails are lighter.
    /// </summary>
    private static IEnumerable<(double Count, double Step, double Chance)> Terms(GraphPair pair)
    {
        double mean = (pair.Old.Total + pair.New.Total) / pair.Trials;
        double scale = (1.0 / pair.Old.Trials + 1.0 / pair.New.Trials) * Math.Sqrt(pair.Trials / (pair.Trials - 1));
        return pair.Bins.Select(bin => ((double)bin.Both, (bin.Size - mean) * scale, pair.New.Trials / pair.Trials));
    }

    // Every λ > 0 gives a bound. The first is best for a normal sum; a skewed one wants a smaller λ.
    private static double ChernoffMargin(
        (double Count, double Step, double Chance)[] terms, double deviation, double surprise, int sign)
    {
        if (deviation == 0)
            return 0;
        double best = double.PositiveInfinity;
        for (double lambda = Math.Sqrt(2 * surprise) / deviation; ; lambda *= 0.7)
        {
            double cumulant = 0;
            foreach (var (count, step, chance) in terms)
                cumulant += count * CoinCumulant(sign * lambda * step, chance);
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
}
