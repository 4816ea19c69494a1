using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("DIR")
        {
            Description = "The shards' folders, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--out") { Description = "The whole run's folder.", Required = true };
        return Cli.Command(
            "merge", "Joins the shards of a run into its report.", "part-0 part-1 --out reports/paper",
            [shards, output], parsed => Merge(parsed.GetRequiredValue(shards), parsed.GetRequiredValue(output)));
    }

    // The shards' results stand in for running the study.
    private static int Merge(string[] shards, string root) =>
        RunWorkflow.Execute(Destination.Named(root, shards), threads: null, plan: _ =>
        {
            if (Manifest.TryRead(root)?.Shard is { } held)
                throw new InputException($"{root} holds shard {held}; merge into another folder");
            var merged = ShardMerge.Of(shards);
            return new(merged.Manifest, cache =>
            {
                cache.KeepBorrowed();
                return merged;
            });
        });
}
