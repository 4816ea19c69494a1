using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Pipeline.Results;

/// <summary>What results say about a graph. Its fingerprint identifies it by content.</summary>
internal sealed record GraphFacts(string Name, UInt128 Fingerprint, int Vertices, int Edges, OptimumBounds Optimum)
{
    /// <summary>Whether it was generated in place of a data file that is missing.</summary>
    public bool StandIn { get; init; }

    /// <summary>The generator's family, or null for a file.</summary>
    public string? Family { get; init; }

    public FamilyArguments Arguments { get; init; } = FamilyArguments.None;

    /// <summary>Shared by random graphs drawn from one law. Null for a graph that is the same for everyone.</summary>
    public string? Law { get; init; }

    /// <summary>Whether errors have no one size to be measured against: no optimum, and no best known size.</summary>
    public bool HasErrorRanges => !Optimum.IsProven && Optimum.Source is not OptimumSource.BestKnown;

    /// <summary>The size against which the high end of an error is measured.</summary>
    public int LowestReference => HasErrorRanges ? Optimum.Lower : Optimum.Upper;
}

/// <summary>
/// One algorithm on one graph: a row of <c>results.csv</c>. After a crash or an invalid cover it has a failure and no
/// trials. Valid covers that contradict a theorem have a failure too, but keep their trials.
/// </summary>
internal sealed record Result(
    string Sample, GraphFacts Graph, string Algorithm, SizeHistogram Sizes, Failure? Failure = null)
{
    /// <summary>The time that one trial takes, or NaN if it was not measured. It is in <c>times.csv</c>.</summary>
    public double Seconds { get; init; } = double.NaN;

    /// <summary>Null unless a program finished its trials. It is in <c>times.csv</c> too.</summary>
    public ProgramStarts? Starts { get; init; }

    public bool HasTrials => Sizes.Trials > 0;

    /// <summary>The size by which it is compared: the mean, unless it is seen as the best of several trials.</summary>
    public double Size => ExpectedBest ?? Sizes.Mean;

    /// <summary>The expected size, where theory gives it. It can settle a difference too small to simulate.</summary>
    public double? ExactMean =>
        AlgorithmRegistry.Find(Algorithm)?.Guarantees.ExactMean(Graph.Family, Graph.Arguments.Values);

    /// <summary>
    /// The percentage of error, 100 · (mean − OPT) / (n − OPT). A best known size stands in for OPT. With neither, it
    /// is a range.
    /// </summary>
    public Interval Error => new(ErrorAt(SmallestKnownCover), ErrorAt(Graph.LowestReference));

    /// <summary>The true error is no larger, even if a best known size is far from optimal.</summary>
    public double ErrorCeiling => ErrorAt(Graph.Optimum.Lower);

    /// <summary>The percentage of error rounded up, in integers so that an exact 25 never becomes 26.</summary>
    public Interval RoundedError => new(RoundedErrorAt(SmallestKnownCover), RoundedErrorAt(Graph.LowestReference));

    private int SmallestKnownCover => Math.Min(Graph.Optimum.Upper, Sizes.Min);

    private double? ExpectedBest { get; init; }

    /// <summary>This result, with the size and the time of the best of <paramref name="k"/> trials.</summary>
    public Result AsBestOf(int k) =>
        HasTrials ? this with { ExpectedBest = BestOf.Expected(Sizes, k), Seconds = k * Seconds } : this;

    // As results.csv has it. That leaves out the time, which differs between runs that have the same result.
    public bool Equals(Result? other) => other is not null
        && (Sample, Graph, Algorithm) == (other.Sample, other.Graph, other.Algorithm)
        && Failure?.ToString() == other.Failure?.ToString()
        && Sizes.Equals(other.Sizes);

    public override int GetHashCode() => HashCode.Combine(Sample, Graph, Algorithm);

    private double ErrorAt(int optimum) =>
        optimum == Graph.Vertices ? 0 : 100 * (Size - optimum) / (Graph.Vertices - optimum);

    private int RoundedErrorAt(int optimum)
    {
        if (ExpectedBest is not null)
            return (int)Math.Ceiling(Math.Round(ErrorAt(optimum), 9));
        Int128 excess = 100 * (Int128)(Sizes.Total - optimum * Sizes.Trials);
        Int128 span = (Graph.Vertices - optimum) * Sizes.Trials;
        return span == 0 ? 0 : (int)((excess + span - 1) / span);
    }
}
