namespace VcRepro.Pipeline.Results;

/// <summary>
/// The precise form of the paper's informal rule. A beats B on a sample if its mean is the lower on more graphs than
/// B's is. An algorithm's rank is one more than the number that beat it, so ties share a rank.
/// </summary>
internal static class Ranking
{
    /// <summary>On how many graphs <paramref name="a"/> has the lower mean, and on how many the higher.</summary>
    public static (int Wins, int Losses) Score(Result[] a, Result[] b)
    {
        int wins = 0, losses = 0;
        for (int i = 0; i < a.Length; i++)
        {
            // Without trials a mean is NaN, which neither wins nor loses.
            double difference = a[i].Size - b[i].Size;
            wins += difference < 0 ? 1 : 0;
            losses += difference > 0 ? 1 : 0;
        }
        return (wins, losses);
    }

    public static int Rank(Result[] own, IEnumerable<Result[]> all) =>
        1 + all.Count(rival => rival != own && Beats(rival, own));

    /// <summary>An algorithm that failed on a graph beats nobody.</summary>
    private static bool Beats(Result[] a, Result[] b)
    {
        var (wins, losses) = Score(a, b);
        return wins > losses && a.All(result => result.HasTrials);
    }
}
