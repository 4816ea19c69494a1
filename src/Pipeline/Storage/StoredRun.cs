using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Storage;

/// <summary>A run's results and their inputs, as files: all that a shard writes, and the base of a report.</summary>
internal static class StoredRun
{
    public const string CoversFolder = "covers/";

    private const string RowsFile = "rows.txt";

    /// <summary>Where a run folder keeps a graph on which something failed.</summary>
    public static string FailedGraphPath(Graph graph) => $"{FailuresCsv.GraphsFolder}{graph.Fingerprint:x32}.gr";

    /// <summary>Where it keeps what one algorithm's failed start on that graph read or printed.</summary>
    public static string EvidencePath(Graph graph, string algorithm, string extension) =>
        $"{FailuresCsv.GraphsFolder}{graph.Fingerprint:x32}-{algorithm}.{extension}";

    public static bool IsFailedGraph(string path) =>
        path.StartsWith(FailuresCsv.GraphsFolder, StringComparison.Ordinal);

    public static bool IsCover(string path) => path.StartsWith(CoversFolder, StringComparison.Ordinal);

    /// <summary>A failure names its graph from the run's folder, and the terminal's reader is somewhere else.</summary>
    public static List<Result> WithOpenablePaths(IEnumerable<Result> failed, string? root)
    {
        var unexplained = new Failure(FailureKind.Unknown, "no trials");
        return [.. failed.Select(row => row with { Failure = (row.Failure ?? unexplained).SeenFromOutside(root) })];
    }

    /// <summary>The files with a row for each result.</summary>
    public static StreamedFile[] LargeFiles(FinishedRun run) =>
    [
        new(ResultsCsv.FileName, stream => ResultsCsv.Write(run.Results, stream)),
        new(TimesCsv.FileName, stream => TimesCsv.Write(run.Results, stream)),
    ];

    public static RunFiles Files(FinishedRun run)
    {
        var files = new RunFiles();
        foreach (var spec in run.Study.Files)
            files.Add(run.Study.CopyPath(spec), spec.Text);
        foreach (var file in run.Study.Sets.BuiltInFiles)
            files.Add($"sets/{Path.GetFileName(file.Name)}", file.Text);
        foreach (var (path, bytes) in run.SavedFiles)
            files.Add(path, bytes);
        if (run.Results.Any(result => result.Failure is not null))
            files.Add(FailuresCsv.FileName, FailuresCsv.Write(run.Results));
        if (run.Manifest.Shard is not null)
            files.Add(RowsFile, string.Concat(run.Rows.Select(row => $"{row}\n")));
        return files;
    }

    /// <summary>The first of a run's files that is missing or not as it was written, or null.</summary>
    public static string? FindDamage(string folder, Manifest manifest)
    {
        bool IsIntact(string path)
        {
            string full = Path.Combine(folder, path);
            return RunFolder.IsInside(path) && File.Exists(full)
                && Checksum.Sha256OfFile(full) == manifest.Files.GetValueOrDefault(path);
        }

        string[] needed = manifest.Shard is null ? [] : [manifest.Spec, ResultsCsv.FileName, RowsFile];
        string? damaged = manifest.Files.Keys.Union(needed).FirstOrDefault(path => !IsIntact(path));
        return damaged is null ? null : NativePath.Of(folder, damaged);
    }

    public static FinishedRun ReadShard(string folder, Manifest manifest)
    {
        if (FindDamage(folder, manifest) is { } damaged)
            throw new InputException($"{damaged} is missing or damaged; run shard {manifest.Shard} again");

        var savedFiles = new RunFiles();
        foreach (string path in manifest.Files.Keys.Where(path => IsFailedGraph(path) || IsCover(path)))
            savedFiles.Add(path, File.ReadAllBytes(Path.Combine(folder, path)));
        var study = Study.Load(NativePath.Of(folder, manifest.Spec));
        var rows = File.ReadLines(Path.Combine(folder, RowsFile)).Select(int.Parse);
        var results = ResultsCsv.ReadFile(Path.Combine(folder, ResultsCsv.FileName));
        if (manifest.Files.ContainsKey(TimesCsv.FileName))
            results = TimesCsv.AddTo(results, Path.Combine(folder, TimesCsv.FileName));
        return new(study, manifest, [.. results], [.. rows], savedFiles);
    }

    /// <summary>A folder needs no manifest for this: <c>results.csv</c> alone will do.</summary>
    public static List<Result> ReadResults(string folder)
    {
        Manifest.TryRead(folder); // Refuses a newer format.
        string file = Path.Combine(folder, ResultsCsv.FileName);
        if (!File.Exists(file))
            throw new InputException($"{folder}: this is not the folder of a run: it has no {ResultsCsv.FileName}");
        var results = ResultsCsv.ReadFile(file).ToList();
        if (results.Find(row => row.Sizes.Trials is < 0 or > int.MaxValue) is { } tooLong)
            throw new InputException(
                $"{file}: {tooLong.Graph.Name} has more trials than the limit of {int.MaxValue.Grouped()}");
        return results;
    }
}
