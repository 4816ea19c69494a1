using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// Finished work, stored as it comes: one line <c>checksum key value</c> for each record, only ever appended. A line
/// that is torn or corrupt fails its checksum, and its work is done again.
/// </summary>
internal sealed class Cache : IDisposable
{
    // The format's version is in the name, so that releases with different formats can share a folder.
    private const string FileName = "cache-v1";
    private const int ChecksumLength = 8, KeyLength = 32, ValueStart = ChecksumLength + KeyLength + 2;

    private readonly Dictionary<UInt128, string> own = [], borrowed = [];
    private readonly FileStream? file;

    /// <param name="runFolder">Where to keep the records, or null to keep none.</param>
    /// <param name="otherFolders">Other runs whose records may be used.</param>
    public Cache(string? runFolder, params IEnumerable<string> otherFolders)
    {
        foreach (string other in otherFolders)
            Load(other, borrowed);
        if (runFolder is null)
            return;
        Load(runFolder, own);
        file = new(PathIn(runFolder), FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        file.WriteByte((byte)'\n'); // A torn last line must not swallow the next record.
    }

    public static string PathIn(string runFolder) => Path.Combine(RunFolder.WorkFolder(runFolder), FileName);

    public string? Find(UInt128 key)
    {
        lock (own)
        {
            if (!own.ContainsKey(key) && borrowed.TryGetValue(key, out string? value))
                Add(key, value);
            return own.GetValueOrDefault(key);
        }
    }

    public void Add(UInt128 key, string value)
    {
        string record = $"{key:x32} {value}";
        byte[] line = Encoding.UTF8.GetBytes($"{Crc32.HashToUInt32(Encoding.UTF8.GetBytes(record)):x8} {record}\n");
        lock (own)
        {
            file?.Write(line);
            own[key] = value;
        }
    }

    /// <summary>Makes all the other runs' records this folder's own.</summary>
    public void KeepBorrowed()
    {
        foreach (var key in borrowed.Keys)
            Find(key);
    }

    public void Dispose() => file?.Dispose();

    private static void Load(string runFolder, Dictionary<UInt128, string> records)
    {
        if (!File.Exists(PathIn(runFolder)))
            return;
        using var reader = new StreamReader(
            new FileStream(PathIn(runFolder), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        while (reader.ReadLine() is { } line)
            if (line.Length >= ValueStart
                && uint.TryParse(line.AsSpan(0, ChecksumLength), NumberStyles.HexNumber, null, out uint checksum)
                && checksum == Crc32.HashToUInt32(Encoding.UTF8.GetBytes(line[(ChecksumLength + 1)..])))
                records[UInt128.Parse(line.AsSpan(ChecksumLength + 1, KeyLength), NumberStyles.HexNumber, null)] =
                    line[ValueStart..];
    }
}
