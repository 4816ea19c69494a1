using VcRepro.Engine;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Cluster;

/// <summary>Joins shard folders into what a single run would have given. It needs nothing but those folders.</summary>
internal static class ShardMerge
{
    public static FinishedRun Of(IReadOnlyList<string> folders)
    {
        var found = folders.Select(folder => (Folder: folder, Manifest: Manifest.TryRead(folder))).ToList();
        var shards = new SortedDictionary<int, (string Folder, Manifest Manifest)>();
        foreach (var (folder, manifest) in found)
        {
            if (manifest is null)
                continue;
            if (manifest.Shard is not { } shard)
                throw new InputException($"{folder} is a whole run, not a shard");
            var first = shards.Values.FirstOrDefault();
            if (shards.Count > 0 && manifest.MismatchWith(first.Manifest) is { } mismatch)
                throw new InputException($"{folder} was run with {mismatch} than {first.Folder}");
            if (!shards.TryAdd(shard.Index, (folder, manifest)))
                Terminal.Note($"note: {folder} repeats shard {shard}, which counts once");
        }

        string unfinished = string.Join(", ", found.Where(pair => pair.Manifest is null).Select(pair => pair.Folder));
        int count = shards.Values.FirstOrDefault().Manifest?.Shard?.Count ?? 0;
        var missing = Enumerable.Range(0, count).Except(shards.Keys).Select(index => new Shard(index, count)).ToList();
        var faults = new List<string>();
        if (missing.Count > 0)
            faults.Add($"missing shard {string.Join(", ", missing)}");
        if (unfinished is not "")
            faults.Add($"no finished shard in {unfinished}");
        if (faults.Count > 0)
            throw new InputException(string.Join("; ", faults));
        return Join([.. shards.Values.Select(shard => StoredRun.ReadShard(shard.Folder, shard.Manifest))]);
    }

    private static FinishedRun Join(List<FinishedRun> parts)
    {
        var rows = parts.SelectMany(part => part.Rows.Zip(part.Results)).OrderBy(row => row.First).ToList();
        var savedFiles = new RunFiles();
        foreach (var (path, bytes) in parts.SelectMany(part => part.SavedFiles))
            savedFiles[path] = StoredRun.IsCover(path) && savedFiles.TryGetValue(path, out byte[]? rival)
                ? SavedCover.Better(rival, bytes)
                : bytes;
        var machines = parts.Select(part => part.Manifest.Machine).Distinct();
        var manifest = parts[0].Manifest with
        {
            Shard = null,
            Programs = ProgramChecksums.Of(parts.SelectMany(part => part.Manifest.Programs ?? [])),
            Machine = $"{parts.Count.WithNoun("shard")} on {string.Join("; ", machines)}",
            Seconds = parts.Sum(part => part.Manifest.Seconds),
            TrialsRun = parts.Sum(part => part.Manifest.TrialsRun),
            TrialsReused = parts.Sum(part => part.Manifest.TrialsReused),
        };
        Result[] results = [.. rows.Select(row => row.Second)];
        return new(parts[0].Study, manifest, results, [.. rows.Select(row => row.First)], savedFiles);
    }
}
