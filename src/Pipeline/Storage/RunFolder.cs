using System.Text;
using VcRepro.Engine;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// The folder that a run writes to, held by one process at a time. It replaces and deletes only files that the tool
/// wrote, and only once the whole new report is safely on disk.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private const string WorkName = ".vcrepro";

    private readonly FileStream hold;

    // Every file that the tool wrote here and has not deleted, with each content that it gave it.
    private readonly HashSet<(string Path, string Sha256)> written = [];

    public RunFolder(string root)
    {
        Root = root;
        if (File.Exists(root))
            throw new InputException($"{root} is a file; --out needs a folder");
        var last = Manifest.TryRead(root);
        written.UnionWith(last?.Files.Where(file => IsInside(file.Key)).Select(file => (file.Key, file.Value)) ?? []);
        if (last is not null)
            written.Add((Manifest.FileName, Checksum.Sha256OfFile(this[Manifest.FileName])));
        foreach (string line in File.Exists(LedgerPath) ? File.ReadAllLines(LedgerPath) : [])
            if (line.Split(' ', 2) is [var sha256, var path] && IsInside(path))
                written.Add((path, sha256));

        // These are in almost every run, and refusing now saves the wait.
        RequireFree([Manifest.FileName, ResultsCsv.FileName, "index.html", "report.md"]);
        Directory.CreateDirectory(WorkFolder(root));
        string lockPath = Path.Combine(WorkFolder(root), "lock");
        try
        {
            hold = new(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            throw new InputException($"another run is using {root}; wait for it, or choose another folder with --out");
        }
    }

    public string Root { get; }

    private string LedgerPath => Path.Combine(WorkFolder(Root), "written");

    private string this[string path] => Path.Combine(Root, path);

    /// <summary>Where the tool keeps its cache and other working files.</summary>
    public static string WorkFolder(string root) => Path.Combine(root, WorkName);

    public static bool IsOne(string folder) =>
        Directory.Exists(WorkFolder(folder)) || Manifest.TryRead(folder) is not null;

    /// <summary>Whether a path from a stored file stays inside the folder.</summary>
    public static bool IsInside(string path) =>
        !Path.IsPathRooted(path) && !path.Split('/', '\\').Any(part => part is ".." or "" or WorkName);

    /// <summary>Replaces the folder's last run by this one.</summary>
    public void Publish(Manifest manifest, RunFiles files)
    {
        var sums = new SortedDictionary<string, string>(
            files.ToDictionary(file => file.Key, file => Checksum.Sha256(file.Value)), StringComparer.Ordinal);
        List<(string Path, byte[] Bytes)> all = [.. files.Select(file => (file.Key, file.Value))];
        // The manifest goes last: it vouches for the rest.
        all.Add((Manifest.FileName, Encoding.UTF8.GetBytes(JsonText.Write(manifest with { Files = sums }))));
        sums[Manifest.FileName] = Checksum.Sha256(all[^1].Bytes);
        RequireFree(sums.Keys);

        var staging = Directory.CreateDirectory(Path.Combine(WorkFolder(Root), "staging"));
        try
        {
            // Everything that can run out of space happens before the first file is replaced.
            foreach (var (i, file) in all.Index())
            {
                Directory.CreateDirectory(Path.GetDirectoryName(this[file.Path]) ?? Root);
                WriteDurably(Path.Combine(staging.FullName, $"{i}"), file.Bytes);
            }
            var fresh = sums.Select(sum => (sum.Key, sum.Value));
            WriteDurably(Path.Combine(staging.FullName, "after"), Ledger(fresh));
            WriteDurably(Path.Combine(staging.FullName, "during"), Ledger(written.Union(fresh)));

            File.Move(Path.Combine(staging.FullName, "during"), LedgerPath, overwrite: true);
            foreach (var (i, file) in all.Index())
            {
                KeepIfEdited(file.Path);
                File.Move(Path.Combine(staging.FullName, $"{i}"), this[file.Path], overwrite: true);
            }
            foreach (string stale in written.Select(file => file.Path).Except(sums.Keys).Where(IsUnchanged))
                File.Delete(this[stale]);
            File.Move(Path.Combine(staging.FullName, "after"), LedgerPath, overwrite: true);
        }
        finally
        {
            staging.Delete(recursive: true);
        }
    }

    public void Dispose() => hold.Dispose();

    private void RequireFree(IEnumerable<string> paths)
    {
        var ours = written.Select(file => file.Path).ToHashSet();
        foreach (string path in paths)
            if (Directory.Exists(this[path]) || (File.Exists(this[path]) && !ours.Contains(path)))
                throw new InputException($"{this[path]} is in the way, and vcrepro did not write it; "
                    + "move it, or choose another folder with --out");
    }

    private bool IsUnchanged(string path) =>
        File.Exists(this[path]) && written.Contains((path, Checksum.Sha256OfFile(this[path])));

    private void KeepIfEdited(string path)
    {
        if (!File.Exists(this[path]) || IsUnchanged(path))
            return;
        string kept = Enumerable.InfiniteSequence(1, 1).Select(i => $"{this[path]}.edited-{i}")
            .First(name => !Path.Exists(name));
        File.Move(this[path], kept);
        Terminal.Warn($"{this[path]} had been changed, and is kept as {kept}");
    }

    private static byte[] Ledger(IEnumerable<(string Path, string Sha256)> files) =>
        Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{file.Sha256} {file.Path}\n")));

    private static void WriteDurably(string path, byte[] bytes)
    {
        using var file = File.OpenHandle(path, FileMode.Create, FileAccess.Write);
        RandomAccess.Write(file, bytes, 0);
        RandomAccess.FlushToDisk(file);
    }
}
