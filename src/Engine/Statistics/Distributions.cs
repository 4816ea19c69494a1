using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace VcRepro.Engine.Statistics;

/// <summary>Quantiles and tails. This is the only file that knows which library computes them.</summary>
internal static class Distributions
{
    // Every result with one number of trials asks for the same value, and finding it takes longer than a few trials.
    private static readonly ConcurrentDictionary<(double Alpha, double Freedom), double> Solved = new();

    /// <summary>The z for which a standard normal lies outside ±z with probability <paramref name="alpha"/>.</summary>
    public static double NormalCritical(double alpha) => Constants.Sqrt2 * SpecialFunctions.ErfcInv(alpha);

    /// <summary>The probability that a standard normal is below <paramref name="z"/>.</summary>
    public static double NormalBelow(double z) => SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2;

    /// <summary>
    /// The t for which Student's distribution lies outside ±t with probability <paramref name="alpha"/>.
    /// </summary>
    public static double StudentCritical(double alpha, double degreesOfFreedom)
    {
        if (degreesOfFreedom > 1e5)
            return NormalCritical(alpha);
        if (!double.IsInteger(degreesOfFreedom))
            return SolveStudent(alpha, degreesOfFreedom);
        return Solved.GetOrAdd((alpha, degreesOfFreedom), key => SolveStudent(key.Alpha, key.Freedom));
    }

    private static double SolveStudent(double alpha, double degreesOfFreedom)
    {
        // The library's own inverse gives up above t = 800, which few degrees of freedom and a small alpha pass.
        double upper = 1;
        while (Excess(upper) > 0)
            upper *= 2;
        return upper * Brent.FindRoot(share => Excess(share * upper), 0, 1, accuracy: 1e-12);

        double Excess(double t) => Math.Log(2 * StudentT.CDF(0, 1, degreesOfFreedom, -t) / alpha);
    }
}
