namespace VcRepro.Pipeline.Results;

/// <summary>
/// A 95% interval for an algorithm's mean percentage of error on some graphs. It covers the noise of the trials and the
/// draw of the random graphs. Files and fixed graphs are taken as given.
/// </summary>
internal static class ErrorBand
{
    /// <summary>
    /// Around both ends of the mean, where an optimum is not proven. It is NaN if a variance cannot be estimated: from
    /// one random graph, or from one trial on each fixed graph.
    /// </summary>
    public static Interval Of(IReadOnlyList<Result> results)
    {
        var mean = Statistic.MeanError(results);
        double below = Margin(results, result => result.Error.Low, result => result.Graph.Optimum.Upper);
        double above = Margin(results, result => result.Error.High, result => result.Graph.LowestReference);
        return new(Math.Max(0, mean.Low - below), Math.Min(100, mean.High + above));
    }

    private static double Margin(IReadOnlyList<Result> results, Func<Result, double> error, Func<Result, int> optimum)
    {
        var parts = new List<SumVariance>();
        var given = results.Where(result => result.Graph.Law is null).ToList();
        if (given is not [])
            parts.Add(SumVariance.OfTrials(given, ErrorPerVertex));
        foreach (var stratum in Strata(results))
        {
            // The spread between graphs holds their trial noise, unless they happen to be the same graph.
            var draws = SumVariance.OfDraws([.. stratum.Select(error)]);
            var trials = SumVariance.OfTrials(stratum, ErrorPerVertex);
            parts.Add(draws with { Variance = Math.Max(draws.Variance, trials.Variance) });
        }
        return SumVariance.Total(parts).Margin / results.Count;

        double ErrorPerVertex(Result result) => 100.0 / Math.Max(1, result.Graph.Vertices - optimum(result));
    }

    // The random graphs, law by law. A law that was drawn once has no spread of its own, so then all are taken as one
    // stratum, which errs on the wide side.
    private static List<Result[]> Strata(IReadOnlyList<Result> results)
    {
        Result[] random = [.. results.Where(result => result.Graph.Law is not null)];
        var byLaw = random.GroupBy(result => result.Graph.Law).Select(law => law.ToArray()).ToList();
        return byLaw.Any(law => law.Length == 1) ? [random] : byLaw;
    }
}
