using System.ComponentModel;
using System.Diagnostics;
using VcRepro.Engine;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Cluster;

/// <summary>
/// Runs a study on Slurm: a job array for the shards that are not finished, and a merge that waits for it.
/// </summary>
/// <param name="root">The run folder, which the nodes must share.</param>
/// <param name="wanted">What each shard's manifest must match.</param>
/// <param name="count">The number of shards.</param>
internal sealed class Slurm(string root, Manifest wanted, int count)
{
    private readonly string work = Path.GetFullPath(Path.Combine(RunFolder.WorkFolder(root), "slurm"));

    // The name finds this run's jobs in the queue, and no others.
    private string JobName => $"vcrepro-{Checksum.Of([work, $"{count}", JsonText.Write(wanted)])[..12]}";

    private IEnumerable<int> Indices => Enumerable.Range(0, count);

    private string ExitCodePath => Path.Combine(work, "merged");

    /// <summary>Submits what is missing, unless an earlier submission is still at it.</summary>
    /// <param name="arguments">The arguments of the run, but for <c>--shard</c> and <c>--out</c>.</param>
    /// <param name="options">The user's own options for <c>sbatch</c>.</param>
    public void Submit(IReadOnlyList<string> arguments, IReadOnlyList<string> options)
    {
        if (Queue().Count > 0)
        {
            Terminal.Note("This run is already in the queue.");
            return;
        }
        // Pool what earlier tasks finished, in case the work is now divided differently.
        var earlier = Directory.CreateDirectory(work).EnumerateDirectories().Select(shard => shard.FullName);
        using (var cache = new Cache(root, earlier))
            cache.KeepBorrowed();
        var missing = Indices.Where(NeedsRunning).ToList();
        string[] common =
            ["--parsable", .. options, $"--job-name={JobName}", $"--chdir={Environment.CurrentDirectory}"];
        string[] after = [];
        if (missing.Count > 0)
        {
            string script = $"{Invocation([.. arguments, "--reuse", root])} --shard \"$SLURM_ARRAY_TASK_ID/{count}\" "
                + $"--out {ShellQuoting.Quote(Path.Combine(work, "shard-"))}\"$SLURM_ARRAY_TASK_ID\"";
            string array = Sbatch([.. common, $"--array={string.Join(',', missing)}", Output("shard-%a.log")], script);
            // Not afterok: the merge should also run, and name the missing shard, when a task fails.
            after = [$"--dependency=afterany:{array}"];
        }
        File.Delete(ExitCodePath);
        string merge = Invocation(["merge", .. Indices.Select(ShardFolder), "--out", root]);
        string id = Sbatch(
            [.. common, .. after, Output("merge.log")], $"{merge}\necho $? > {ShellQuoting.Quote(ExitCodePath)}");
        Terminal.Note($"Submitted {missing.Count} of {count.WithNoun("shard")}, and the merge as job {id}. "
            + "Ctrl-C stops only the waiting.");
    }

    /// <summary>Follows the jobs to their end.</summary>
    /// <returns>The merge's exit code, or null if a shard or the merge did not finish.</returns>
    public int? Wait(CancellationToken cancellation)
    {
        string shown = "";
        for (int polls = 1; Queue() is { Count: > 0 } states; polls++)
        {
            int finished = Indices.Count(index => Finished(index) is not null);
            var jobs = states.Order().CountBy(state => state)
                .Select(state => $"{state.Value} {state.Key.ToLowerInvariant()}");
            string line = $"Slurm: {finished} of {count.WithNoun("shard")} finished; jobs: {string.Join(", ", jobs)}";
            if (line != shown)
                Terminal.Note(shown = line);
            // Ask less and less often: a cluster's controller serves everyone.
            Task.Delay(TimeSpan.FromSeconds(Math.Min(30, 1 + polls / 10)), cancellation).Wait(CancellationToken.None);
        }

        var failed = Indices.Where(index => Finished(index) is null).ToList();
        foreach (int index in failed)
            Terminal.Error($"shard {index}/{count} failed or was cancelled; its log is {ShardFolder(index)}.log");
        if (failed.Count > 0)
            return null;
        string log = Path.Combine(work, "merge.log");
        foreach (string line in File.Exists(log) ? File.ReadAllLines(log) : [])
            Terminal.Note(line);
        return File.Exists(ExitCodePath) && int.TryParse(File.ReadAllText(ExitCodePath), out int code) ? code : null;
    }

    private string ShardFolder(int index) => Path.Combine(work, $"shard-{index}");

    private bool NeedsRunning(int index) =>
        Finished(index) is not { } done || done.Files.Keys.Any(StoredRun.IsFailedGraph);

    private Manifest? Finished(int index)
    {
        var manifest = Manifest.TryRead(ShardFolder(index));
        return manifest?.MismatchWith(wanted with { Shard = new(index, count) }) is null ? manifest : null;
    }

    // sbatch expands % in a log's name.
    private string Output(string name) => $"--output={Path.Combine(work.Replace("%", "%%"), name)}";

    /// <summary>The state of each of this run's tasks that has not ended.</summary>
    private List<string> Queue()
    {
        string states = Call("squeue", ["--noheader", "--array", "--me", $"--name={JobName}", "--format=%T"]);
        return [.. states.Split('\n', StringSplitOptions.RemoveEmptyEntries)];
    }

    private static string Invocation(IEnumerable<string> arguments)
    {
        string host = Environment.ProcessPath ?? "dotnet";
        bool needsAssembly = Path.GetFileNameWithoutExtension(host) == "dotnet";
        return ShellQuoting.Join(needsAssembly ? [host, typeof(Slurm).Assembly.Location, .. arguments] : [host, .. arguments]);
    }

    private static string Sbatch(string[] options, string script) =>
        Call("sbatch", options, $"#!/bin/sh\n{script}\n").Trim().Split(';')[0];

    private static string Call(string program, string[] arguments, string input = "")
    {
        try
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var process = Process.Start(start) ?? throw new Win32Exception();
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            // A program that rejects its options exits without reading, and its own message is the useful one.
            Task.WaitAny(Task.Run(() =>
            {
                using var writer = process.StandardInput;
                writer.Write(input);
            }));
            process.WaitForExit();
            return process.ExitCode == 0
                ? output.Result
                : throw new InputException($"{program} failed: {error.Result.Trim().ReplaceLineEndings("; ")}");
        }
        catch (Win32Exception)
        {
            throw new InputException($"--executor slurm needs {program} on the PATH");
        }
    }
}
