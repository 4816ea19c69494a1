using Fractions;

namespace VcRepro.Engine.Theory;

/// <summary>
/// E[LR] and E[ED] on K(a,a) with k leaves on every vertex, which refutes <see cref="Conjecture.Closing"/>.
/// docs/conjecture.md derives the recurrences. Each takes O(a²) operations on numbers.
/// </summary>
/// <remarks>A state (i, j) has i vertices of side A and j of side B undecided, each with all its leaves.</remarks>
internal static class LeafyBipartite
{
    /// <summary>Both expectations as exact rationals. Their digits grow fast with a.</summary>
    public static (Fraction LR, Fraction ED) Exact(int a, int k) =>
        (Solve(a, k, ListRight, Fraction.Zero, Evaluate), Solve(a, k, EdgeDeletion, Fraction.Zero, Evaluate));

    /// <summary>
    /// Both expectations in doubles, for any a that can be simulated. No term is negative, so each of the 2a steps adds
    /// a relative error of less than 10⁻¹⁵.
    /// </summary>
    public static (double LR, double ED) Rounded(int a, int k) =>
        (Solve(a, k, ListRight, 0.0, Evaluate), Solve(a, k, EdgeDeletion, 0.0, Evaluate));

    /// <summary>The limit of E[LR] / E[ED] as a grows.</summary>
    public static Fraction LimitOfRatio(int k) => new(3L * k + 1, 2L * k + 2);

    // LR leaves out a random undecided vertex. A leaf costs its one neighbour. A vertex of A costs its k + j neighbours
    // and leaves i − 1 stars, at 2k / (k + 1) each. Every choice has the weight k + 1, to keep these numbers whole.
    private static Recurrence ListRight(long i, long j, long k)
    {
        long weight = k + 1;
        long leaves = weight * k * (i + j);
        long verticesOfA = i * (weight * (k + j) + (i - 1) * 2 * k);
        long verticesOfB = j * (weight * (k + i) + (j - 1) * 2 * k);
        return new(
            Cost: leaves + verticesOfA + verticesOfB, WithoutA: weight * k * i, WithoutB: weight * k * j,
            WithoutBoth: 0, Choices: weight * (k + 1) * (i + j));
    }

    // ED covers both ends of a random remaining edge.
    private static Recurrence EdgeDeletion(long i, long j, long k)
    {
        long edges = i * j + k * i + k * j;
        return new(Cost: 2 * edges, WithoutA: k * i, WithoutB: k * j, WithoutBoth: i * j, Choices: edges);
    }

    // Fills in the states with j ≤ i, row by row. The others are their mirror images.
    private static T Solve<T>(
        int a, int k, Func<long, long, long, Recurrence> recurrence, T zero, Func<Recurrence, T, T, T, T> evaluate)
    {
        T[] previous = [zero];
        for (int i = 1; i <= a; i++)
        {
            var row = new T[i + 1];
            for (int j = 0; j <= i; j++)
            {
                var withoutA = j < i ? previous[j] : row[j - 1];
                var withoutB = j > 0 ? row[j - 1] : zero;
                var withoutBoth = j > 0 ? previous[j - 1] : zero;
                row[j] = evaluate(recurrence(i, j, k), withoutA, withoutB, withoutBoth);
            }
            previous = row;
        }
        return previous[a];
    }

    private static Fraction Evaluate(Recurrence r, Fraction withoutA, Fraction withoutB, Fraction withoutBoth) =>
        (r.Cost + r.WithoutA * withoutA + r.WithoutB * withoutB + r.WithoutBoth * withoutBoth) / r.Choices;

    private static double Evaluate(Recurrence r, double withoutA, double withoutB, double withoutBoth) =>
        (r.Cost + r.WithoutA * withoutA + r.WithoutB * withoutB + r.WithoutBoth * withoutBoth) / r.Choices;

    /// <summary>
    /// The equally likely choices in a state: their total cost, and how many lead to (i − 1, j), to (i, j − 1) and to
    /// (i − 1, j − 1).
    /// </summary>
    private readonly record struct Recurrence(long Cost, long WithoutA, long WithoutB, long WithoutBoth, long Choices);
}
