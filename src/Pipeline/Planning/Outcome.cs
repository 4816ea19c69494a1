using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Planning;

/// <summary>Some trials' sizes, or why there are none.</summary>
internal sealed record Outcome(SizeHistogram Sizes, Failure? Failure = null)
{
    /// <summary>For a program that succeeded.</summary>
    public FinishedStart? Start { get; init; }

    /// <summary>For a program that failed.</summary>
    public FailedStart? Evidence { get; init; }
}

/// <summary>One start of a program, which may hold many trials.</summary>
/// <param name="Cost">What it took.</param>
/// <param name="BestCover">The first of its smallest covers.</param>
/// <param name="GaveOneCover">Whether all its covers were that one.</param>
internal sealed record FinishedStart(StartCost Cost, bool[] BestCover, bool GaveOneCover);

/// <param name="Errors">The beginning and the end of its standard error.</param>
/// <param name="RelabelledGraph">Its input, if that was not the graph as it is.</param>
internal sealed record FailedStart(byte[] Errors, byte[]? RelabelledGraph);
