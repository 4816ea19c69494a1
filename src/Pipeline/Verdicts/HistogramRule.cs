using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Compares a published histogram of rounded errors with ours, by the number of graphs up to each bar.
/// </summary>
internal static class HistogramRule
{
    // With fewer, the bound on random graphs allows nearly any shape.
    private const int FewestRandomGraphs = 100;

    // Every graph is counted by the bar at 100%, so there is nothing to compare there.
    private const int LastBar = 99;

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

    public static Finding Compare(
        Result[] results, IReadOnlyDictionary<int, int> published, ChanceMargins margins,
        UnknownGraphsSpec? unknown = null)
    {
        var ours = Bars(results);
        string value = Describe(ours);
        if (!results.All(result => result.HasTrials && result.Graph.Optimum.IsProven))
            return new(null, value, $"{value}, but not every graph has a result and a proven optimum");

        // With the wrong total, the published bars are scaled to ours so that the shapes can still be compared.
        int total = published.Values.Sum();
        double TheirsUpTo(int bar) => (double)CountUpTo(published, bar) * results.Length / total;

        SampleParts Parts(bool onOurGraphs) =>
            SampleParts.Of(results, unknown, onOurGraphs).NeedingRandom(FewestRandomGraphs);

        var parts = Parts(onOurGraphs: false);
        var counts = AllowedCounts(parts, margins);
        double Miss(int bar) => counts[bar].DistanceTo(TheirsUpTo(bar));
        double Gap(int bar) => Math.Abs(TheirsUpTo(bar) - CountUpTo(ours, bar));
        double FromMedian(int bar) => Math.Abs(CountUpTo(ours, bar) - results.Length / 2.0);

        // The evidence names one bar. Where all agree exactly, one in the middle says more than an empty one.
        int worstBar = Enumerable.Range(0, counts.Length).MaxBy(bar => (Miss(bar), Gap(bar), -FromMedian(bar)));
        bool fits = Miss(worstBar) == 0;

        if (total != results.Length)
        {
            string likeness = fits && !parts.AllUnknown ? ", in the same shape" : "";
            string mismatch = $"{value}, but the published bars total {total.Grouped()}{likeness}";
            return new(false, value, mismatch) { HasOtherTotal = true };
        }
        if (parts.AllUnknown)
            return new(null, value, $"{value}, which are too few random graphs to judge");

        // The mean width of the counts is also how far the mean of the bars could move, as a share of 100 points.
        var narrow = AllowedCounts(Parts(onOurGraphs: true), margins);
        bool fitsNarrow = narrow.Index().All(count => count.Item.Contains(TheirsUpTo(count.Index)));
        string? whyLoose = AllowedRange.Looseness(fitsNarrow, narrow.Average(count => count.Width) / total);

        string text = $"{counts[worstBar].ToText(0)} graphs up to {worstBar}%";
        string evidence = $"{value}, which allows {text}; published has {CountUpTo(published, worstBar)}";
        bool isAtBound = published.Keys.All(bar => bar is 0 or 100);
        var weakness = AllowedRange.WeaknessOf(isAtBound, counts.Average(count => count.Width) / total);
        return new(fits, value, evidence) { Allowed = new(counts[worstBar], text, whyLoose) { Weakness = weakness } };
    }

    /// <summary>For each bar, how many graphs a faithful repetition could have up to it.</summary>
    private static Interval[] AllowedCounts(SampleParts parts, ChanceMargins margins)
    {
        var eachPart = margins.SharedBy(2);
        var eachGraph = eachPart.SharedBy(parts.Fixed.Length);
        var fixedErrors = Array.ConvertAll(parts.Fixed, eachGraph.Error);
        var randomBars = Bars(parts.Random);

        // The two-sample Kolmogorov-Smirnov bound for equal sizes n is √(ln(2/α) / n), which here counts whole graphs.
        int randomGraphs = parts.Random.Length;
        double randomMargin = Math.Floor(Math.Sqrt(randomGraphs * Math.Log(2 / eachPart.Alpha)));

        Interval UpTo(int bar)
        {
            int surely = fixedErrors.Count(error => error.High <= bar);
            int possibly = fixedErrors.Count(error => error.Low <= bar);
            var random = Interval.Around(CountUpTo(randomBars, bar), randomMargin).Clamped(0, randomGraphs);
            return new Interval(surely, possibly) + random + new Interval(0, parts.Unknown.Length);
        }

        return [.. Enumerable.Range(0, LastBar + 1).Select(UpTo)];
    }

    private static int CountUpTo(IReadOnlyDictionary<int, int> bars, int last) =>
        bars.Where(bar => bar.Key <= last).Sum(bar => bar.Value);
}
