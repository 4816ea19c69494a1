using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;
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

    private static int Merge(string[] shards, string root)
    {
        var destination = Destination.Named(root, shards);
        if (Manifest.TryRead(root)?.Shard is { } held)
            throw new InputException($"{root} holds shard {held}; merge into another folder");
        using var interrupt = new Interrupt();

        var merged = ShardMerge.Of(shards);
        using var folder = destination.Claim(merged.Manifest);
        KeepStoredWork(shards, root);
        var judged = RunWorkflow.Judge(merged);
        RunWorkflow.Print(RunWorkflow.Report(judged, folder, interrupt.Parallel(threads: null)));
        return RunWorkflow.Conclude(judged.Run, root);
    }

    private static void KeepStoredWork(string[] shards, string root)
    {
        using var cache = new Cache(root, shards);
        cache.KeepBorrowed();
    }
}
