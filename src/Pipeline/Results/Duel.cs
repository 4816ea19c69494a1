namespace VcRepro.Pipeline.Results;

/// <summary>Two algorithms compared graph by graph, on the graphs of a sample that both finished.</summary>
/// <param name="Algorithm">The one whose wins and losses are counted.</param>
/// <param name="Against">The other.</param>
/// <param name="Wins">The graphs on which the first has the smaller size.</param>
/// <param name="Ties">Those on which the sizes are equal.</param>
/// <param name="Losses">Those on which it has the larger.</param>
/// <param name="Test">Of the first's sizes less the other's.</param>
internal sealed record Duel(string Algorithm, string Against, int Wins, int Ties, int Losses, SignedRanks Test)
{
    /// <summary>The chance that any duel of a sample names a winner between two algorithms that are alike.</summary>
    public const double Level = 0.05;

    // Equal differences must tie, even if they come from different sizes and so were rounded differently.
    private const int Decimals = 8;

    /// <summary>The p-value after Holm's correction for all the duels of the sample.</summary>
    public double AdjustedP { get; private init; }

    /// <summary>The one with the smaller covers, if the test supports that.</summary>
    public string? Winner => AdjustedP > Level ? null : Test.Sign < 0 ? Algorithm : Against;

    /// <summary>One for each pair of these algorithms' results, which are on the same graphs.</summary>
    public static List<Duel> AllOf(IReadOnlyList<Result[]> field)
    {
        List<Duel> duels = [.. field.SelectMany((own, i) => field.Skip(i + 1).Select(other => Of(own, other)))];

        // Holm: the smallest of m p-values counts m times, the next m − 1 times, and so on, keeping their order.
        var smallestFirst = duels.Index().OrderBy(duel => duel.Item.Test.P).ToList();
        double adjusted = 0;
        foreach (var (before, (place, duel)) in smallestFirst.Index())
        {
            adjusted = Math.Max(adjusted, (duels.Count - before) * duel.Test.P);
            duels[place] = duel with { AdjustedP = Math.Min(1, adjusted) };
        }
        return duels;
    }

    public bool IsBetween(string one, string other) =>
        (Algorithm, Against) == (one, other) || (Algorithm, Against) == (other, one);

    private static Duel Of(Result[] own, Result[] other)
    {
        var finished = own.Zip(other).Where(pair => pair.First.HasTrials && pair.Second.HasTrials);
        double[] differences = [.. finished.Select(pair => Math.Round(pair.First.Size - pair.Second.Size, Decimals))];
        int wins = differences.Count(difference => difference < 0);
        int losses = differences.Count(difference => difference > 0);
        int ties = differences.Length - wins - losses;
        return new(own[0].Algorithm, other[0].Algorithm, wins, ties, losses, SignedRanks.Of(differences));
    }
}
