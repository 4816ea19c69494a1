using System.Text;

namespace VcRepro.Engine.Statistics;

/// <summary>
/// How many trials gave each cover size. The counts are integers, so parts merge exactly in any order.
/// </summary>
public sealed class SizeHistogram : IEquatable<SizeHistogram>
{
    private readonly (int Size, long Count)[] bins;

    private SizeHistogram((int Size, long Count)[] bins)
    {
        this.bins = bins;
        foreach (var (size, count) in bins)
        {
            Trials += count;
            Total += size * count;
        }
    }

    /// <summary>The histogram of no trials.</summary>
    public static SizeHistogram Empty { get; } = new([]);

    /// <summary>The sizes that occurred, in ascending order, with their counts.</summary>
    public IReadOnlyList<(int Size, long Count)> Bins => bins.AsReadOnly();

    /// <summary>The number of trials.</summary>
    public long Trials { get; }

    /// <summary>The sum of the sizes over all trials.</summary>
    public long Total { get; }

    /// <summary>The smallest size. There must be a trial.</summary>
    public int Min => bins[0].Size;

    /// <summary>The largest size. There must be a trial.</summary>
    public int Max => bins[^1].Size;

    /// <summary>The mean size.</summary>
    public double Mean => (double)Total / Trials;

    /// <summary>The unbiased sample variance, or 0 for a single trial.</summary>
    public double Variance => Trials > 1 ? CentralMoment(2) * Trials / (Trials - 1) : 0;

    /// <summary>Builds a histogram. Counts for the same size add up.</summary>
    public static SizeHistogram FromCounts(IEnumerable<(int Size, long Count)> counts) => FromOwnArray([.. counts]);

    /// <summary>The trials of both histograms together.</summary>
    public SizeHistogram Merge(SizeHistogram other) => Trials == 0 ? other : FromOwnArray([.. bins, .. other.bins]);

    /// <summary>
    /// Half the width of the mean's 95% confidence interval (Student's t). Infinite for a single trial.
    /// </summary>
    public double MarginOfError()
    {
        if (Trials <= 1)
            return double.PositiveInfinity;
        double standardError = Math.Sqrt(Variance / Trials);
        return Distributions.StudentCritical(alpha: 0.05, degreesOfFreedom: Trials - 1) * standardError;
    }

    /// <inheritdoc/>
    public bool Equals(SizeHistogram? other) => other is not null && bins.AsSpan().SequenceEqual(other.bins);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SizeHistogram);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Trials, Total);

    /// <summary>The bins as <c>size:count</c>, separated by spaces.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(capacity: 8 * bins.Length);
        foreach (var (size, count) in bins)
            text.Append(size).Append(':').Append(count).Append(' ');
        return text.ToString(0, Math.Max(0, text.Length - 1));
    }

    /// <summary>Reads what <see cref="ToString"/> wrote. Returns null for anything else.</summary>
    internal static SizeHistogram? TryParse(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return Empty;
        var bins = new (int, long)[text.Count(' ') + 1];
        int read = 0;
        foreach (var range in text.Split(' '))
        {
            var bin = text[range];
            int colon = bin.IndexOf(':');
            if (colon < 0)
                return null;
            if (!int.TryParse(bin[..colon], out int size) || size < 0)
                return null;
            if (!long.TryParse(bin[(colon + 1)..], out long count) || count <= 0)
                return null;
            bins[read] = (size, count);
            read++;
        }
        return FromOwnArray(bins);
    }

    internal SizeHistogram Shifted(int by) =>
        by == 0 ? this : FromCounts(bins.Select(bin => (bin.Size + by, bin.Count)));

    internal double CentralMoment(int order)
    {
        double mean = Mean;
        double sum = 0;
        foreach (var (size, count) in bins)
        {
            // Math.Pow may differ in the last bit between platforms; products do not.
            double term = count;
            for (int i = 0; i < order; i++)
                term *= size - mean;
            sum += term;
        }
        return sum / Trials;
    }

    // Puts the array in order and keeps it.
    private static SizeHistogram FromOwnArray((int Size, long Count)[] bins)
    {
        Array.Sort(bins, (a, b) => a.Size.CompareTo(b.Size));
        int kept = 0;
        foreach (var bin in bins)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(bin.Count);
            if (kept > 0 && bins[kept - 1].Size == bin.Size)
                bins[kept - 1].Count += bin.Count;
            else if (bin.Count > 0)
            {
                bins[kept] = bin;
                kept++;
            }
        }
        Array.Resize(ref bins, kept);
        return new(bins);
    }
}
