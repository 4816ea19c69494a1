using System.Numerics;
using Fractions;

namespace VcRepro.Engine.Theory;

/// <summary>
/// The expected size of an algorithm's cover of the path on n vertices, whose optimum is ⌊n/2⌋ (Delbot and Laforest,
/// Table I). The formulas use b(k) = Σ (−2)^p / p! over p = 0..k, which tends to e⁻².
/// </summary>
/// <param name="Limit">The limit of the expected size over the optimum, as n grows.</param>
/// <param name="LimitText">That limit as it is written.</param>
/// <param name="Size">The expected size for n ≥ 2, given n and b.</param>
internal sealed record PathFormula(double Limit, string LimitText, Func<long, Func<long, Fraction>, Fraction> Size)
{
    // Past this k, b(k) moves by less than 10⁻³⁶, which no double can show.
    private const int TermsForDouble = 40;

    public static double EToMinus2 { get; } = B(TermsForDouble).ToDouble();

    /// <summary>The expectation to double precision, in constant time.</summary>
    public double Mean(int n) => n < 2 ? 0 : Size(n, k => B(Math.Min(k, TermsForDouble))).ToDouble();

    // Summed over the common denominator k!, so that there is only one fraction to reduce.
    public static Fraction B(long k)
    {
        BigInteger numerator = 1, power = 1, factorial = 1;
        for (int p = 1; p <= k; p++)
        {
            power *= -2;
            factorial *= p;
            numerator = numerator * p + power;
        }
        return new Fraction(numerator, factorial);
    }
}
