namespace VcRepro.Pipeline.Diff;

/// <summary>
/// Looks for any difference between the runs' distributions. Each graph's sizes are split at their median, and each
/// half again, and so on. The cuts depend on both runs together, so each test is exact given those above it.
/// </summary>
internal static class ShapeShift
{
    // Smaller parts could show little, and would dilute the rest.
    private const int FewestTrials = 16;

    /// <summary>An upper bound on the p-value of "no graph's distribution changed".</summary>
    public static double PValue(IReadOnlyList<GraphPair> pairs)
    {
        var graphs = pairs.Where(pair => pair.Bins.Length > 1).Select(pair => Splits(pair.Bins)).ToList();
        if (graphs.Count == 0)
            return 1;
        var all = graphs.SelectMany(splits => splits).ToList();
        double[] views =
        [
            all.Min(split => split.PValue) * all.Count, // One graph changed much.
            Combined([.. graphs.Select(splits => splits[0])]), // Many moved a little, in either direction.
            Combined(all), // Many changed shape.
        ];
        return Math.Min(1, views.Min() * views.Length);
    }

    // Chernoff's bound on a sum of unit exponentials.
    private static double Combined(List<SplitTest> splits)
    {
        double mean = splits.Average(split => split.Score);
        return mean <= 1 ? 1 : Math.Exp(-splits.Count * (mean - 1 - Math.Log(mean)));
    }

    private static List<SplitTest> Splits((int Size, long Old, long Both)[] bins)
    {
        // The trials in the bins before each index.
        var old = new long[bins.Length + 1];
        var both = new long[bins.Length + 1];
        for (int i = 0; i < bins.Length; i++)
        {
            old[i + 1] = old[i] + bins[i].Old;
            both[i + 1] = both[i] + bins[i].Both;
        }

        var splits = new List<SplitTest>();
        var parts = new Stack<(int Start, int End)>([(0, bins.Length)]);
        while (parts.Count > 0)
        {
            var (start, end) = parts.Pop();
            long trials = both[end] - both[start];
            bool isTooThin = splits.Count > 0 && trials < FewestTrials;
            if (end - start < 2 || isTooThin)
                continue;
            int cut = MedianCut(both, start, end);
            splits.Add(SplitTest.Of(
                all: trials, old: old[end] - old[start], low: both[cut] - both[start], oldLow: old[cut] - old[start]));
            parts.Push((start, cut));
            parts.Push((cut, end));
        }
        return splits;
    }

    /// <summary>The boundary between bins that most nearly halves the trials.</summary>
    private static int MedianCut(long[] trialsBefore, int start, int end)
    {
        double Middle(int from, int to) => (trialsBefore[from] + trialsBefore[to]) / 2.0;

        int cut = start + 1;
        while (cut + 1 < end && Middle(cut, cut + 1) < Middle(start, end))
            cut++;
        return cut;
    }
}
