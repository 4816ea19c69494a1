using VcRepro.Engine;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Cluster;

/// <summary>
/// Runs a study on Slurm: a job array for the shards that are not finished, and a merge that waits for it.
/// </summary>
/// <param name="client">Slurm's commands.</param>
/// <param name="root">The run folder, which the nodes must share.</param>
/// <param name="wanted">What each shard's manifest must match.</param>
/// <param name="count">The number of shards.</param>
internal sealed class Slurm(SlurmClient client, string root, Manifest wanted, int count)
{
    private const int LongestPause = 30;

    private readonly string work = Path.GetFullPath(Path.Combine(RunFolder.WorkFolder(root), "slurm"));

    /// <summary>The CPUs to ask for in each task, unless the user's options for <c>sbatch</c> say otherwise.</summary>
    public int? Threads { get; init; }

    /// <summary>Whether finished shards are run again too.</summary>
    public bool Rerun { get; init; }

    // The name finds this run's jobs in the queue, and no others.
    private string JobName => $"vcrepro-{Checksum.Of([work, $"{count}", JsonText.Write(wanted)])[..12]}";

    private IEnumerable<int> Indices => Enumerable.Range(0, count);

    private string ExitCodePath => Path.Combine(work, "merged");

    private string MergeLogPath => Path.Combine(work, "merge.log");

    // Kept on disk, since a later command must look in the same cluster's queue.
    private string ClusterPath => Path.Combine(work, "cluster");

    private string? Cluster => File.Exists(ClusterPath) ? File.ReadAllText(ClusterPath) : null;

    /// <summary>Submits what is missing, unless an earlier submission is still at it.</summary>
    /// <param name="arguments">The arguments of the run, but for <c>--shard</c> and <c>--out</c>.</param>
    /// <param name="options">The user's own options for <c>sbatch</c>.</param>
    /// <param name="cancellation">Stops the look at the queue.</param>
    public void Submit(IReadOnlyList<string> arguments, SbatchOptions options, CancellationToken cancellation)
    {
        if (client.LiveStates(JobName, Cluster, cancellation).Count > 0)
        {
            Terminal.Note("This run is already in the queue.");
            return;
        }
        PoolEarlierWork();

        // What an earlier job left must not pass for the work of one that fails now.
        var missing = Indices.Where(NeedsRunning).ToList();
        var manifests = missing.Select(index => Path.Combine(ShardFolder(index), Manifest.FileName));
        foreach (string path in manifests.Append(ExitCodePath).Append(MergeLogPath).Where(File.Exists))
            File.Delete(path);

        var array = missing is [] ? null : SubmitShards(missing, arguments, options);
        var merge = SubmitMerge(array, options);
        Terminal.Note($"Submitted {missing.Count} of {count.WithNoun("shard")}, and the merge as job {merge.Id}. "
            + "Ctrl-C stops only the waiting.");
    }

    /// <summary>Follows the jobs to their end.</summary>
    /// <returns>The merge's exit code, or null if a shard or the merge did not finish.</returns>
    public int? Wait(CancellationToken cancellation)
    {
        FollowQueue(cancellation);
        var faults = Indices.Select(Fault).OfType<string>().ToList();
        faults.ForEach(Terminal.Error);
        if (faults.Count > 0)
            return null;
        foreach (string line in File.Exists(MergeLogPath) ? File.ReadAllLines(MergeLogPath) : [])
            Terminal.Note(line);
        if (File.Exists(ExitCodePath) && int.TryParse(File.ReadAllText(ExitCodePath), out int code))
            return code;
        Terminal.Error("the merge failed or was cancelled");
        return null;
    }

    // The work may now be divided differently. Once pooled, a shard's records must go, or they would later be pooled
    // again, over those of a rerun.
    private void PoolEarlierWork()
    {
        string[] earlier = Directory.GetDirectories(Directory.CreateDirectory(work).FullName);
        using (var cache = new Cache(root, earlier))
            cache.KeepBorrowed();
        foreach (string records in earlier.Select(Cache.PathIn).Where(File.Exists))
            File.Delete(records);
    }

    private SlurmJob SubmitShards(List<int> indices, IReadOnlyList<string> arguments, SbatchOptions options)
    {
        string script = $"""
            exec {Invocation([.. arguments, "--reuse", root])} --shard "$SLURM_ARRAY_TASK_ID/{count}" \
              --out {ShellQuoting.Quote(Path.Combine(work, "shard-"))}"$SLURM_ARRAY_TASK_ID"
            """;
        // The last of a repeated option holds.
        string[] cpus = Threads is int threads ? [$"--cpus-per-task={threads}"] : [];
        string array = $"--array={string.Join(',', indices)}{options.Throttle}";
        try
        {
            return Submit([.. cpus, .. options.Common, array], "shard-%a.log", script);
        }
        catch (InputException fault) when (fault.Message.Contains("job array specification"))
        {
            throw new InputException($"Slurm refuses a job array for {count.WithNoun("shard")}; give --shards at most "
                + "the MaxArraySize and max_array_tasks that 'scontrol show config' prints");
        }
    }

    private SlurmJob SubmitMerge(SlurmJob? array, SbatchOptions options)
    {
        List<string> all = [.. options.Common];
        // Not afterok: the merge should also run, and name the missing shard, when a task fails.
        if (array is not null)
            all.Add($"--dependency=afterany:{array.Id}");
        // A job's id means something else in another cluster.
        if (array?.Cluster is { } cluster)
            all.Add($"--clusters={cluster}");
        string script = $"""
            {Invocation(["merge", .. Indices.Select(ShardFolder), "--out", root])}
            code=$?
            echo $code > {ShellQuoting.Quote(ExitCodePath)}
            exit $code
            """;
        return Submit(all, Path.GetFileName(MergeLogPath), script);
    }

    private SlurmJob Submit(IEnumerable<string> options, string log, string script)
    {
        string output = Path.Combine(work.Replace("%", "%%"), log); // sbatch expands % in a log's name.
        string[] ours = [$"--job-name={JobName}", $"--chdir={Environment.CurrentDirectory}", $"--output={output}"];
        var job = client.Submit([.. options, .. ours], $"#!/bin/sh\n{script}\n");
        File.WriteAllText(ClusterPath, job.Cluster);
        return job;
    }

    private void FollowQueue(CancellationToken cancellation)
    {
        string shown = "";
        for (int polls = 1; ; polls++)
        {
            var states = client.LiveStates(JobName, Cluster, cancellation);
            if (states is [])
                return;
            int finished = Indices.Count(index => File.Exists(Path.Combine(ShardFolder(index), Manifest.FileName)));
            var jobs = states.Order().CountBy(state => state)
                .Select(state => $"{state.Value} {state.Key.ToLowerInvariant()}");
            string line = $"Slurm: {finished} of {count.WithNoun("shard")} finished; jobs: {string.Join(", ", jobs)}";
            if (line != shown)
                Terminal.Note(line);
            shown = line;
            // Ask less and less often: a cluster's controller serves everyone.
            client.Pause(Math.Min(LongestPause, 1 + polls / 10), cancellation);
        }
    }

    private string ShardFolder(int index) => Path.Combine(work, $"shard-{index}");

    private bool NeedsRunning(int index) => Rerun || Fault(index) is not null || HasFailedTrials(index);

    private bool HasFailedTrials(int index) =>
        Manifest.TryRead(ShardFolder(index))?.Files.Keys.Any(StoredRun.IsFailedGraph) ?? false;

    /// <summary>Why a shard cannot be merged, or null if it can.</summary>
    private string? Fault(int index)
    {
        string shard = $"shard {index}/{count}", folder = ShardFolder(index);
        if (Manifest.TryRead(folder) is not { } manifest)
            return $"{shard} failed or was cancelled; its log is {folder}.log";
        if (manifest.MismatchWith(wanted with { Shard = new(index, count) }) is { } mismatch)
            return $"{shard} was run with {mismatch}; did a spec, a graph or a program's files change meanwhile?";
        return StoredRun.FindDamage(folder, manifest) is { } path ? $"{shard} is damaged: see {path}" : null;
    }

    private static string Invocation(IEnumerable<string> arguments)
    {
        List<string> tool = [Environment.ProcessPath ?? "dotnet"];
        if (Path.GetFileNameWithoutExtension(tool[0]) == "dotnet")
            tool.Add(typeof(Slurm).Assembly.Location);
        return ShellQuoting.Join([.. tool, .. arguments]);
    }
}
