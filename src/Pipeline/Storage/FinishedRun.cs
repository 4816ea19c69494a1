using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>The results of a run or of one shard, with all that is needed to report them.</summary>
/// <param name="Study">What was asked for.</param>
/// <param name="Manifest">How it was run.</param>
/// <param name="Results">The rows, in order.</param>
/// <param name="Rows">The place of each in the whole run.</param>
/// <param name="SavedFiles">The best covers, the evidence of failures, and the graphs that came from a pipe.</param>
internal sealed record FinishedRun(
    Study Study, Manifest Manifest, IReadOnlyList<Result> Results, IReadOnlyList<int> Rows, RunFiles SavedFiles);
