using System.Text;
using VcRepro.Engine;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Storage;

/// <summary>A file of a run that may be too large to hold in memory.</summary>
internal sealed record StreamedFile(string Path, Action<Stream> Write);

/// <summary>
/// The folder that a run writes to, held by one process at a time. It replaces and deletes only files that the tool
/// wrote, and only once the whole new report is safely on disk.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private const string WorkName = ".vcrepro";

    private readonly IDisposable hold;
    private readonly Staging staging;
    private readonly OrderedDictionary<string, Draft> drafts = [];

    // Every file that the tool wrote here and has not deleted, with each content that it gave it.
    private readonly HashSet<(string Path, string Sha256)> written = [];

    public RunFolder(string root)
    {
        Root = NativePath.Of(root);
        if (File.Exists(root))
            throw new InputException($"{root} is a file; --out needs a folder");
        if (Manifest.TryRead(root) is { } last)
        {
            written.UnionWith(last.Files.Where(file => IsInside(file.Key)).Select(file => (file.Key, file.Value)));
            written.Add((Manifest.FileName, Checksum.Sha256OfFile(this[Manifest.FileName])));
        }
        string[] ledger = File.Exists(LedgerPath) ? File.ReadAllLines(LedgerPath) : [];
        foreach (string line in ledger)
            if (line.Split(' ', 2) is [var sha256, var path] && IsInside(path))
                written.Add((path, sha256));

        // These are in almost every run, and refusing now saves the wait.
        RequireFree([Manifest.FileName, ResultsCsv.FileName, TimesCsv.FileName, "index.html", "report.md"]);
        Directory.CreateDirectory(WorkFolder(root));
        hold = FolderLock.Acquire(Path.Combine(WorkFolder(root), "lock"), root);
        staging = new(Path.Combine(WorkFolder(root), "staging"));
    }

    public string Root { get; }

    private string LedgerPath => Path.Combine(WorkFolder(Root), "written");

    private string this[string path] => NativePath.Of(Root, path);

    /// <summary>Where the tool keeps its cache and other working files.</summary>
    public static string WorkFolder(string root) => Path.Combine(root, WorkName);

    public static bool IsOne(string folder) =>
        Directory.Exists(WorkFolder(folder)) || Manifest.TryRead(folder) is not null;

    /// <summary>Whether a path from a stored file stays inside the folder.</summary>
    public static bool IsInside(string path) =>
        !Path.IsPathRooted(path) && !path.Split('/', '\\').Any(part => part is ".." or "" or WorkName);

    /// <summary>Writes large files aside. They take their places with the rest, in <see cref="Publish"/>.</summary>
    public void Prepare(IEnumerable<StreamedFile> files)
    {
        foreach (var (path, write) in files)
            drafts[path] = staging.Write(write);
    }

    /// <summary>Replaces the folder's last run by this one, wholly or not at all.</summary>
    public void Publish(Manifest manifest, RunFiles files)
    {
        RequireFree([.. files.Keys, .. drafts.Keys]);

        // Everything that can run out of space happens before the first file is replaced.
        foreach (var (path, bytes) in files)
            drafts[path] = staging.Write(bytes);

        // The manifest goes last: it vouches for the rest.
        var sums = drafts.ToDictionary(draft => draft.Key, draft => draft.Value.Sha256);
        string json = JsonText.Write(manifest with { Files = new(sums, StringComparer.Ordinal) });
        drafts[Manifest.FileName] = staging.Write(Encoding.UTF8.GetBytes(json));

        var fresh = drafts.Select(draft => (draft.Key, draft.Value.Sha256)).ToList();
        var ledgerDuring = staging.Write(Ledger(written.Union(fresh)));
        var ledgerAfter = staging.Write(Ledger(fresh));
        foreach (string path in drafts.Keys)
            Directory.CreateDirectory(Path.GetDirectoryName(this[path]) ?? Root);

        File.Move(ledgerDuring.Path, LedgerPath, overwrite: true);
        Replace(inputs: [.. manifest.Data.Values]);
        File.Move(ledgerAfter.Path, LedgerPath, overwrite: true);
    }

    public void Dispose()
    {
        using (hold)
            staging.Dispose();
    }

    /// <param name="inputs">The checksums of the files that the run read, which it must not destroy.</param>
    private void Replace(HashSet<string> inputs)
    {
        var kept = new List<string>();
        var obsolete = written.Select(file => file.Path).Except(drafts.Keys);
        foreach (string path in obsolete.Concat(drafts.Keys))
        {
            var draft = drafts.GetValueOrDefault(path);
            string? present = ChecksumOf(path);
            bool isDisposable = present is not null && written.Contains((path, present)) && !inputs.Contains(present);
            if (present == draft?.Sha256)
                continue;
            if (isDisposable)
                staging.PlanRemoval(this[path]);
            else if (present is not null && draft is not null)
            {
                string name = SpareName(path);
                staging.PlanMove(this[path], name);
                kept.Add($"{this[path]} had been changed, or was an input of this run, and is kept as {name}");
            }
            if (draft is not null)
                staging.PlanMove(draft.Path, this[path]);
        }
        staging.MoveAllOrNone();
        kept.ForEach(Terminal.Warn);
    }

    private string? ChecksumOf(string path)
    {
        try
        {
            return File.Exists(this[path]) ? Checksum.Sha256OfFile(this[path]) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Staging.CannotReplace(this[path], fault);
        }
    }

    private string SpareName(string path) =>
        Enumerable.InfiniteSequence(1, 1).Select(i => $"{this[path]}.edited-{i}").First(name => !Path.Exists(name));

    private void RequireFree(IEnumerable<string> paths)
    {
        var ours = written.Select(file => file.Path).ToHashSet();
        foreach (string path in paths)
        {
            bool isForeignFile = File.Exists(this[path]) && !ours.Contains(path);
            if (isForeignFile || Directory.Exists(this[path]))
                throw new InputException($"{this[path]} is in the way, and vcrepro did not write it; "
                    + "move it, or choose another folder with --out");
        }
    }

    private static byte[] Ledger(IEnumerable<(string Path, string Sha256)> files) =>
        Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{file.Sha256} {file.Path}\n")));
}
