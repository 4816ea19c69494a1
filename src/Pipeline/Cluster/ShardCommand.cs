using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Cluster;

internal static class ShardCommand
{
    /// <summary>The arguments with which a node repeats this run, but for <c>--shard</c> and <c>--out</c>.</summary>
    public static List<string> For(RunOptions options, Manifest manifest, Destination destination)
    {
        List<string> arguments = [.. manifest.Command];
        if (options.Spec is not null)
            arguments[1] = Path.GetFullPath(options.Spec);
        foreach (string id in manifest.Settings.Only)
            arguments.AddRange("--only", id);
        if (DataFolder.Chosen(options.Data) is { } data)
            arguments.AddRange("--data", data);
        if (options.Threads is int threads)
            arguments.AddRange("--threads", threads.Plain());
        if (options.Rerun)
            arguments.Add("--rerun");
        foreach (string folder in destination.Reusable)
            arguments.AddRange("--reuse", folder);
        return arguments;
    }
}
