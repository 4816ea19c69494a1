using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>A whole run that has been held against what its study states, publishes and claims.</summary>
/// <param name="Run">The run, with all that is now known of its optima.</param>
/// <param name="Results">Its rows, by sample and algorithm.</param>
/// <param name="Verdicts">One for each published value and claim.</param>
internal sealed record JudgedRun(FinishedRun Run, RunResults Results, IReadOnlyList<Verdict> Verdicts);
