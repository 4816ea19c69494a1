using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Cluster;

/// <summary>A submitted job. Slurm names its cluster only if the user chose among clusters.</summary>
internal sealed record SlurmJob(string Id, string? Cluster);

/// <summary>Slurm's own commands.</summary>
internal sealed partial class SlurmClient
{
    private const int QueueAttempts = 8;

    // By its manual, squeue shows only three of the live states unless it is asked for all states.
    private static readonly string[] EndedStates =
    [
        "BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED",
        "REVOKED", "TIMEOUT",
    ];

    /// <summary>Where the commands are. By default they are on the PATH.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The unit of the pauses between questions.</summary>
    public TimeSpan Tick { get; init; } = TimeSpan.FromSeconds(1);

    public SlurmJob Submit(IEnumerable<string> options, string script)
    {
        // The variable would make an array of every job.
        var reply = Call("sbatch", ["--parsable", .. options], name => name is SbatchOptions.ArrayVariable, script);
        if (reply.Error is not null)
            throw new InputException($"sbatch failed: {reply.Error}");
        // A site's wrapper may print lines of its own.
        if (JobLine().Matches(reply.Output).LastOrDefault() is not { Groups: var parts })
            throw new InputException($"sbatch printed no job id, but '{reply.Output.Trim()}'");
        return new(parts["id"].Value, parts["cluster"].Success ? parts["cluster"].Value : null);
    }

    /// <summary>The state of each of the user's tasks with this name that has not ended.</summary>
    public List<string> LiveStates(string jobName, string? cluster, CancellationToken cancellation)
    {
        // --all includes hidden partitions.
        List<string> options = ["--noheader", "--array", "--all", "--states=all", "--me", $"--name={jobName}"];
        options.Add("--format=%T");
        if (!string.IsNullOrEmpty(cluster))
            options.Add($"--clusters={cluster}");
        for (int attempt = 1; ; attempt++)
        {
            var reply = Call("squeue", options, FiltersTheQueue);
            if (reply.Error is null)
                return [.. StateLine().Matches(reply.Output).Select(line => line.Value).Where(IsLive)];
            if (attempt == QueueAttempts)
                throw new InputException($"squeue failed {attempt} times in a row: {reply.Error}. Any jobs that were "
                    + "submitted go on, and the same command follows them again");
            if (attempt == 1)
                Terminal.Warn($"squeue failed, and will be asked again: {reply.Error}");
            Pause(1 << (attempt - 1), cancellation);
        }
    }

    public void Pause(int ticks, CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(ticks * Tick);
        cancellation.ThrowIfCancellationRequested();
    }

    private static bool IsLive(string state) => !EndedStates.Contains(state);

    private static bool FiltersTheQueue(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable is "SLURM_CLUSTERS";

    /// <returns>What the command printed, and its complaint if it failed.</returns>
    private (string Output, string? Error) Call(
        string program, IEnumerable<string> arguments, Func<string, bool> dropsVariable, string input = "")
    {
        var start = new ProcessStartInfo(Path.Combine(Folder, program), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in start.Environment.Keys.Where(dropsVariable).ToList())
            start.Environment.Remove(name);

        using var process = Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        try
        {
            using var writer = process.StandardInput;
            writer.Write(input);
        }
        catch (IOException)
        {
            // A program that rejects its options exits without reading, and its own message is the useful one.
        }
        process.WaitForExit();
        return (output.Result, process.ExitCode == 0 ? null : error.Result.Trim().ReplaceLineEndings("; "));
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start) ?? throw new Win32Exception();
        }
        catch (Win32Exception)
        {
            throw new InputException($"--executor slurm needs {start.FileName} on the PATH");
        }
    }

    [GeneratedRegex(@"^(?<id>\d+)(;(?<cluster>\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobLine();

    // With --clusters, there is also a line "CLUSTER: name".
    [GeneratedRegex("^[A-Z_]+$", RegexOptions.Multiline)]
    private static partial Regex StateLine();
}
