namespace VcRepro.Pipeline.Diff;

internal enum DiffVerdict
{
    /// <summary>Every histogram is the same.</summary>
    Identical,

    /// <summary>Other trials, but no difference that chance could not explain.</summary>
    Equivalent,

    /// <summary>The mean cover size fell.</summary>
    Better,

    /// <summary>The mean cover size rose.</summary>
    Worse,

    /// <summary>The distribution differs, though the mean cannot be told apart.</summary>
    Changed,
}

/// <summary>What became of one algorithm on one sample.</summary>
internal sealed record Comparison(
    string Sample, string Algorithm, IReadOnlyList<GraphPair> Pairs, DiffVerdict Verdict, MeanShift Shift)
{
    public double OldMean => Pairs.Average(pair => pair.Old.Mean);

    public double NewMean => Pairs.Average(pair => pair.New.Mean);

    public bool Moved => Verdict is not (DiffVerdict.Identical or DiffVerdict.Equivalent);

    /// <summary>
    /// Judges distinct graphs, with a false alarm chance of <paramref name="alpha"/>: half for each test.
    /// </summary>
    public static Comparison Of(string sample, string algorithm, IReadOnlyList<GraphPair> pairs, double alpha)
    {
        if (pairs.All(pair => pair.Old.Equals(pair.New)))
            return new(sample, algorithm, pairs, DiffVerdict.Identical, default);
        var shift = MeanShift.Of(pairs, alpha / 2);
        return new(sample, algorithm, pairs, Judge(), shift);

        DiffVerdict Judge()
        {
            if (shift.Interval.Low > 0)
                return DiffVerdict.Worse;
            if (shift.Interval.High < 0)
                return DiffVerdict.Better;
            return ShapeShift.PValue(pairs) <= alpha / 2 ? DiffVerdict.Changed : DiffVerdict.Equivalent;
        }
    }

    public IEnumerable<GraphPair> MovedMost(int count) => Pairs
        .Where(pair => !pair.Old.Equals(pair.New))
        .OrderByDescending(pair => (pair.Distance(), Math.Abs(pair.Change)))
        .Take(count);
}
