using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>A run that has been checked and is ready to start.</summary>
/// <param name="Plan">Its jobs. A shard has only its share.</param>
/// <param name="Manifest">Its manifest, but for what is known only afterwards.</param>
internal sealed record PlannedRun(Plan Plan, Manifest Manifest);
