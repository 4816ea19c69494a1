using System.IO.Hashing;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// A program as it was when the run began. It gives the key of the program's stored results, and sees to it that no
/// other version's results can be found under that key.
/// </summary>
internal sealed class ProgramVersion
{
    /// <summary>Beside the spec: an entry for each key under which results of changing files may be stored.</summary>
    public const string RetiredKeysFolder = ".vcrepro-retired-keys";

    private readonly Lock gate = new();
    private readonly string id;
    private readonly ExternalProgram program;
    private readonly Study study;
    private readonly ProgramFiles first;
    private readonly Dictionary<string, UInt128> contents;
    private ProgramFiles latest;
    private bool isRetired;
    private string? edit;

    public ProgramVersion(string id, ExternalProgram program, Study study)
    {
        this.id = id;
        this.program = program;
        this.study = study;
        // Stamps are taken before contents, so that an edit between the two is seen later.
        first = new(program, study);
        latest = first;
        var known = first.Stamps.Keys.Where(path => !first.IsTooMany || first.IsInput(path));
        contents = known.ToDictionary(path => path, Content);
        isRetired = first.IsTooMany;
        Key = first.IsTooMany ? Checksum.Of($"{Guid.NewGuid()}") : FirstNotRetired(Fingerprint());
        if (first.IsTooMany)
            Terminal.Warn($"{id}: {TooManyFiles}, so its results are not reused and its shards cannot be merged; "
                + "list what it reads under depends_on");
    }

    public static string TooManyFiles =>
        $"more than {ProgramFiles.MostFiles.Grouped()} files or {ProgramFiles.MostMegabytes} MB lie around it";

    public UInt128 Key { get; }

    private string Folder => program.Spec.File.Folder;

    /// <summary>The SHA-256 of the file that is started, of those that the command names, and of other code.</summary>
    public SortedDictionary<string, string> Checksums()
    {
        var checksums = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (string path in contents.Keys.Where(first.IsInput).Order(StringComparer.Ordinal))
            if (Sha256(path) is { } sha256 && !checksums.TryAdd(Name(path), sha256))
                checksums[$"{Name(path)} ({sha256[..8]})"] = sha256;
        return checksums;
    }

    /// <summary>How the program has been edited, or null. Results count only if it is null after the run.</summary>
    public string? Edit()
    {
        lock (gate)
        {
            if (edit is null && latest.IsStale)
                edit = FindEdit();
            return edit;
        }
    }

    // The time limit counts only for an anytime program: a trial that finished is right under any limit.
    private UInt128 Fingerprint()
    {
        var spec = program.Spec;
        string limit = spec.Anytime ? spec.TimeLimit.Short() : "";
        string rules = $"{string.Join(',', spec.ExitCodes)} {limit} {program.Arguments.AppendsSeed} {spec.Relabel}";
        var files = contents.Select(file => $"{Name(file.Key)} {file.Value}").Order(StringComparer.Ordinal);
        return Checksum.Of(string.Join('\0', [.. spec.Command, rules, .. files]));
    }

    private string? FindEdit()
    {
        try
        {
            latest = new(program, study);
            var changed = first.Stamps.Keys.Union(latest.Stamps.Keys).Where(HasNewStamp).ToList();
            if (changed.Find(IsEditedInput) is { } edited)
                return $"{Name(edited)} changed during the run; run it again, "
                    + "and delete that file first if it is the program's own output";
            if (changed is [var other, ..])
                Retire(other);
            return null;
        }
        catch (Exception thrown) when (thrown is InputException or IOException or UnauthorizedAccessException)
        {
            return $"its files changed during the run ({thrown.Message}); run it again";
        }
    }

    private bool HasNewStamp(string path) => FileStamp.Of(path) != first.Stamps.GetValueOrDefault(path);

    private bool IsEditedInput(string path) =>
        first.IsInput(path) && contents.TryGetValue(path, out var content) && content != Content(path);

    // The file may be the program's own output, or an input that was edited. So the run goes on, but if the files
    // ever look again as they did at its start, its results must not be found.
    private void Retire(string changed)
    {
        if (isRetired)
            return;
        Directory.CreateDirectory(RetiredMark(Key)); // Safe even if other threads and shards do the same.
        isRetired = true;
        Terminal.Warn($"{id}: {Name(changed)} changed during the run, so these results will not be reused. If the "
            + "program reads that file, run it again; if not, list what it does read under depends_on");
    }

    private UInt128 FirstNotRetired(UInt128 key)
    {
        while (Directory.Exists(RetiredMark(key)))
            key = Checksum.Of($"after {key}");
        return key;
    }

    private string RetiredMark(UInt128 key) => Path.Combine(Folder, RetiredKeysFolder, key.Hex());

    // The same wherever the study's folder is moved or copied to.
    private string Name(string path)
    {
        string relative = Path.GetRelativePath(Folder, path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) ? Path.GetFileName(path) : relative;
    }

    private static string? Sha256(string path)
    {
        try
        {
            return FileStamp.Of(path).Length == 0 ? Checksum.Sha256([]) : Checksum.Sha256OfFile(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null; // A file may be started without being readable.
        }
    }

    private static UInt128 Content(string path)
    {
        // Reading a device or a named pipe, which have no length, might never end.
        if (FileStamp.Of(path).Length == 0)
            return 0;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var hash = new XxHash128();
            hash.Append(file);
            return hash.GetCurrentHashAsUInt128();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Checksum.Of($"unreadable {FileStamp.Of(path).Length} {FileStamp.Of(path).Written.Ticks}");
        }
    }
}
