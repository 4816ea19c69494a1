using VcRepro.Engine;
using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Joins shards: their results stand in for running the study.</summary>
internal sealed class MergeRequest(IReadOnlyList<string> shards, string root) : RunRequest
{
    public override Destination Destination { get; } = Destination.Named(root, shards);

    public override PlannedRun Plan(ParallelOptions parallel)
    {
        if (Manifest.TryRead(root)?.Shard is { } held)
            throw new InputException($"{root} holds shard {held}; merge into another folder");
        var merged = ShardMerge.Of(shards);
        return new(merged.Manifest, cache =>
        {
            cache.KeepBorrowed();
            return merged;
        });
    }
}
