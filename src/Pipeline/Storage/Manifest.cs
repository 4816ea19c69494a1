using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Json;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>Hashes of all that two shards must have in common.</summary>
internal sealed record RunIdentity(string Spec, string Graphs, string Build);

/// <summary>The SHA-256 of each program's files, by its id and then by their names.</summary>
internal sealed class ProgramChecksums()
    : SortedDictionary<string, SortedDictionary<string, string>>(StringComparer.Ordinal)
{
    public static ProgramChecksums? Of(IEnumerable<KeyValuePair<string, SortedDictionary<string, string>>> programs)
    {
        var all = new ProgramChecksums();
        foreach (var (id, files) in programs)
            all[id] = files;
        return all.Count > 0 ? all : null;
    }
}

/// <summary>
/// <c>manifest.json</c>: how a run folder was made and what is in it.
/// </summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json", ToolName = "vcrepro";
    public const int CurrentFormat = 1;

    private static readonly string[] BuildInfo = (typeof(Manifest).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "").Split('+');

    public double Seconds { get; init; }

    public string Machine { get; init; } = "";

    public long TrialsRun { get; init; }

    public long TrialsReused { get; init; }

    public string Tool { get; init; } = ToolName;

    public int Format { get; init; } = CurrentFormat;

    public string Version { get; init; } = BuildInfo[0];

    /// <summary>It ends in <c>-dirty</c> if the tool was built with changes that were not committed.</summary>
    public string Commit { get; init; } = BuildInfo.ElementAtOrDefault(1) ?? "unknown";

    /// <summary>The folder's copy of the main spec.</summary>
    public required string Spec { get; init; }

    /// <summary>The user's spec, seen from where the tool was started. Early releases did not note it.</summary>
    public string? Origin { get; init; }

    /// <summary>The arguments that repeat the run, but for <c>--only</c>, <c>--data</c> and <c>--out</c>.</summary>
    public required IReadOnlyList<string> Command { get; init; }

    public required RunSettings Settings { get; init; }

    public required RunIdentity Identity { get; init; }

    public Shard? Shard { get; init; }

    /// <summary>The SHA-256 of each graph file that was read.</summary>
    public SortedDictionary<string, string> Data { get; init; } = new(StringComparer.Ordinal);

    /// <summary>Null if no program ran.</summary>
    public ProgramChecksums? Programs { get; init; }

    /// <summary>What the readers of graph files dropped, merged or assumed.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The SHA-256 of each other file of the run.</summary>
    public SortedDictionary<string, string> Files { get; init; } = new(StringComparer.Ordinal);

    public static string DescribeMachine(int threads)
    {
        string[] cpuInfo = File.Exists("/proc/cpuinfo") ? File.ReadAllLines("/proc/cpuinfo") : [];
        string? model = cpuInfo.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        string processor = model?.Split(':', 2)[1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}";
        int vectorBits = Vector512.IsHardwareAccelerated ? 512
            : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128
            : 0;
        return $"{processor}, {threads.WithNoun("thread")}, {vectorBits}-bit vectors, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
    }

    /// <summary>A folder's manifest, or null if it has none that this tool wrote and can make sense of.</summary>
    /// <exception cref="InputException">A newer version of the tool wrote it.</exception>
    public static Manifest? TryRead(string folder)
    {
        string path = Path.Combine(folder, FileName);
        try
        {
            using var json = JsonDocument.Parse(File.Exists(path) ? File.ReadAllText(path) : "{}");
            if (!json.RootElement.TryGetProperty("tool", out var tool) || !tool.ValueEquals(ToolName))
                return null;
            int format = json.RootElement.GetProperty("format").GetInt32();
            if (format > CurrentFormat)
                throw new InputException($"{path}: this run folder has format {format}, "
                    + $"and this vcrepro reads up to {CurrentFormat}; upgrade vcrepro");
            var manifest = json.Deserialize<Manifest>(JsonText.Options);
            return manifest is { Command: [_, ..], Shard: null or { IsValid: true } } ? manifest : null;
        }
        catch (Exception fault)
            when (fault is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            return null;
        }
    }

    public Manifest WithTimeOfThisProcess()
    {
        using var process = Process.GetCurrentProcess();
        double seconds = Seconds + (DateTime.Now - process.StartTime).TotalSeconds;
        return this with { Seconds = Math.Round(seconds, 1) };
    }

    /// <summary>The first thing that keeps this run's results from joining another's, or null.</summary>
    public string? MismatchWith(Manifest other) =>
        Identity.Spec != other.Identity.Spec ? "another spec"
        : (Settings.Seed, Settings.GraphSeed) != (other.Settings.Seed, other.Settings.GraphSeed) ? "another seed"
        : JsonText.Write(Settings) != JsonText.Write(other.Settings) ? "another profile or other options"
        : (Version, Commit, Identity.Build) != (other.Version, other.Commit, other.Identity.Build) ? "another build"
        : Identity.Graphs != other.Identity.Graphs ? "other graphs"
        : Shard?.Count != other.Shard?.Count ? "another number of shards"
        : null;
}
