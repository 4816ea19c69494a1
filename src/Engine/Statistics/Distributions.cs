using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace VcRepro.Engine.Statistics;

/// <summary>Tails and quantiles. This is the only file that knows which library computes them.</summary>
internal static class Distributions
{
    /// <summary>The z for which a standard normal lies outside ±z with probability <paramref name="alpha"/>.</summary>
    public static double NormalCritical(double alpha) => Constants.Sqrt2 * SpecialFunctions.ErfcInv(alpha);

    /// <summary>The probability that a standard normal lies outside ±<paramref name="z"/>.</summary>
    public static double NormalTwoSidedTail(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);

    /// <summary>
    /// The t for which Student's distribution lies outside ±t with probability <paramref name="alpha"/>.
    /// </summary>
    public static double StudentCritical(double alpha, double degreesOfFreedom)
    {
        if (degreesOfFreedom > 1e5)
            return NormalCritical(alpha);

        // The library's own inverse gives up above t = 800, which few degrees of freedom and a small alpha pass.
        double upper = 1;
        while (Excess(upper) > 0)
            upper *= 2;
        return upper * Brent.FindRoot(share => Excess(share * upper), 0, 1, accuracy: 1e-12);

        double Excess(double t) => Math.Log(2 * StudentT.CDF(0, 1, degreesOfFreedom, -t) / alpha);
    }

    /// <summary>P(χ² ≥ <paramref name="statistic"/>), accurate far into the tail, where 1 − CDF is not.</summary>
    public static double ChiSquareTail(double statistic, double degreesOfFreedom) =>
        degreesOfFreedom <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2, statistic / 2);
}
