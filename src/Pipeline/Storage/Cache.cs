namespace VcRepro.Pipeline.Storage;

/// <summary>
/// Finished work, stored as it comes in a file that is only ever appended to.
/// <see cref="CacheRecords"/> has its format.
/// </summary>
internal sealed class Cache : IDisposable
{
    // The format's version is in the name, so that releases with different formats can share a folder.
    private const string FileName = "cache-v1";
    private const int MostUnwrittenBytes = 1 << 16;

    private readonly CacheRecords own, borrowed;
    private readonly MemoryStream unwritten = new();
    private readonly FileStream? file;

    /// <param name="runFolder">Where to keep the records, or null to keep none.</param>
    /// <param name="otherFolders">Other runs whose records may be used.</param>
    public Cache(string? runFolder, params IEnumerable<string> otherFolders)
    {
        own = new(runFolder is null ? [] : [PathIn(runFolder)]);
        borrowed = new(otherFolders.Select(PathIn));
        if (runFolder is null)
            return;
        file = new(PathIn(runFolder), FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        file.WriteByte((byte)'\n'); // A torn last line must not swallow the next record.
    }

    public static string PathIn(string runFolder) => Path.Combine(RunFolder.WorkFolder(runFolder), FileName);

    /// <summary>A record of an earlier run, or null. One from another folder becomes this folder's own.</summary>
    public string? Find(UInt128 key)
    {
        if (own[key] is { } value)
            return value;
        string? others = borrowed[key];
        if (others is not null)
            Add(key, others);
        return others;
    }

    /// <summary>Stores a record for later runs, by the next <see cref="Flush"/> at the latest.</summary>
    public void Add(UInt128 key, string value)
    {
        byte[] line = CacheRecords.Line(key, value);
        lock (unwritten)
        {
            unwritten.Write(line);
            if (unwritten.Length > MostUnwrittenBytes)
                Flush();
        }
    }

    public void Flush()
    {
        lock (unwritten)
        {
            if (unwritten.Length > 0)
                file?.Write(unwritten.GetBuffer(), 0, (int)unwritten.Length);
            unwritten.SetLength(0);
        }
    }

    /// <summary>Makes all the other runs' records this folder's own, in place of any that it has.</summary>
    public void KeepBorrowed()
    {
        foreach (var key in borrowed.Keys)
            if (borrowed[key] is { } value && value != own[key])
                Add(key, value);
        Flush();
    }

    public void Dispose()
    {
        file?.Dispose();
        unwritten.Dispose();
    }
}
