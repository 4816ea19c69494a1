using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>Compares a published histogram of rounded errors with ours, by their cumulative counts.</summary>
internal static class HistogramRule
{
    // With fewer, the bound below allows nearly any shape.
    private const int LeastRandomGraphs = 100;

    public static SortedDictionary<int, int> Bars(IEnumerable<Result> results) =>
        new(results.Where(result => result.HasTrials).CountBy(result => (int)result.RoundedError.High).ToDictionary());

    public static string Describe(IReadOnlyDictionary<int, int> bars)
    {
        if (bars.Count == 0)
            return "no graphs";
        int graphs = bars.Values.Sum();
        var range = new Interval(bars.Keys.Min(), bars.Keys.Max());
        double mean = bars.Sum(bar => (double)bar.Key * bar.Value) / graphs;
        return $"{graphs.WithNoun("graph")} at {range.ToText(0)}%, mean {mean.Fixed(1)}";
    }

    public static Finding Compare(Result[] results, IReadOnlyDictionary<int, int> published, ChanceMargins margins)
    {
        string value = Describe(Bars(results));
        if (!results.All(result => result.HasTrials && result.Graph.Optimum.IsProven))
            return new(null, value, $"{value}, but not every graph has a result and a proven optimum");

        // A fixed graph may land on any bar within its trial noise. Random graphs differ from the authors' anyway, and
        // get the two-sample Kolmogorov-Smirnov bound instead.
        bool random = results.Any(result => result.Graph.Law is not null);
        var each = margins.SharedBy(results.Length);
        List<Interval> bars = [.. results.Select(result => random ? result.RoundedError : each.Error(result))];
        double total = published.Values.Sum();
        double allowed = random ? Math.Sqrt(Math.Log(2 / margins.Alpha) / results.Length) : 0;

        var (gap, at) = Enumerable.Range(0, 100).Select(percent =>
        {
            double theirs = published.Where(bar => bar.Key <= percent).Sum(bar => bar.Value) / total;
            double surely = bars.Count(bar => bar.High <= percent), possibly = bars.Count(bar => bar.Low <= percent);
            double apart = Math.Max(surely / results.Length - theirs, theirs - possibly / results.Length);
            return (Gap: Math.Max(0, apart), percent);
        }).MaxBy(step => step.Gap);

        if (total != results.Length)
        {
            string likeness = gap <= allowed ? ", in the same shape" : "";
            return new(false, value, $"{value}, but the published bars total {((int)total).Grouped()}{likeness}");
        }
        if (random && results.Length < LeastRandomGraphs)
            return new(null, value, $"{value}, which are too few random graphs to judge");
        string shape = gap == 0
            ? "the shape is within trial noise"
            : $"the shares of graphs up to {at}% are {(100 * gap).Fixed(1)} points apart, "
                + $"where {(100 * allowed).Fixed(1)} are allowed";
        return new(gap <= allowed, value, $"{value}; {shape}");
    }
}
