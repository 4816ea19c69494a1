using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// Finished work, stored as it comes: one line <c>checksum key value</c> for each record, only ever appended. A line
/// that is torn or corrupt fails its checksum, and its work is done again. Of two lines with one key, the later counts.
/// </summary>
internal sealed class Cache : IDisposable
{
    // The format's version is in the name, so that releases with different formats can share a folder.
    private const string FileName = "cache-v1";
    private const int ChecksumLength = 8, KeyLength = 32, KeyStart = ChecksumLength + 1;
    private const int ValueStart = KeyStart + KeyLength + 1;

    // Values are ASCII, and there may be millions, so they are held as bytes.
    private readonly Dictionary<UInt128, byte[]> own = [], borrowed = [];
    private readonly MemoryStream unwritten = new();
    private readonly FileStream? file;

    /// <param name="runFolder">Where to keep the records, or null to keep none.</param>
    /// <param name="otherFolders">Other runs whose records may be used.</param>
    public Cache(string? runFolder, params IEnumerable<string> otherFolders)
    {
        if (runFolder is not null)
        {
            foreach (var (key, value) in Records(runFolder))
                own[key] = value;
            file = new(PathIn(runFolder), FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            file.WriteByte((byte)'\n'); // A torn last line must not swallow the next record.
        }
        foreach (var (key, value) in otherFolders.SelectMany(Records))
            if (!value.AsSpan().SequenceEqual(own.GetValueOrDefault(key)))
                borrowed[key] = value;
    }

    public static string PathIn(string runFolder) => Path.Combine(RunFolder.WorkFolder(runFolder), FileName);

    /// <summary>A record of an earlier run, or null. A run needs each only once, so it then leaves the memory.</summary>
    public string? Take(UInt128 key)
    {
        lock (own)
        {
            if (own.Remove(key, out byte[]? bytes))
                return Encoding.UTF8.GetString(bytes);
            if (!borrowed.Remove(key, out bytes))
                return null;
            string value = Encoding.UTF8.GetString(bytes);
            Add(key, value);
            return value;
        }
    }

    /// <summary>Stores a record for later runs, from the next <see cref="Flush"/> on.</summary>
    public void Add(UInt128 key, string value)
    {
        byte[] record = Encoding.UTF8.GetBytes($"{key:x32} {value}");
        byte[] checksum = Encoding.UTF8.GetBytes($"{Crc32.HashToUInt32(record):x8} ");
        lock (own)
        {
            unwritten.Write(checksum);
            unwritten.Write(record);
            unwritten.WriteByte((byte)'\n');
        }
    }

    public void Flush()
    {
        lock (own)
        {
            if (unwritten.Length > 0)
                file?.Write(unwritten.GetBuffer(), 0, (int)unwritten.Length);
            unwritten.SetLength(0);
        }
    }

    /// <summary>Makes all the other runs' records this folder's own, in place of any that it has.</summary>
    public void KeepBorrowed()
    {
        foreach (var (key, value) in borrowed)
            Add(key, Encoding.UTF8.GetString(value));
        Flush();
    }

    public void Dispose()
    {
        file?.Dispose();
        unwritten.Dispose();
    }

    private static IEnumerable<(UInt128 Key, byte[] Value)> Records(string runFolder)
    {
        if (!File.Exists(PathIn(runFolder)))
            yield break;
        using var reader = new StreamReader(
            new FileStream(PathIn(runFolder), FileMode.Open, FileAccess.Read, FileShare.ReadWrite), bufferSize: 1 << 16);
        while (reader.ReadLine() is { } text)
        {
            byte[] line = Encoding.UTF8.GetBytes(text);
            if (IsIntact(line))
                yield return (ParseHex<UInt128>(line.AsSpan(KeyStart, KeyLength)), line[ValueStart..]);
        }
    }

    private static bool IsIntact(ReadOnlySpan<byte> line) =>
        line.Length >= ValueStart && ParseHex<uint>(line[..ChecksumLength]) == Crc32.HashToUInt32(line[KeyStart..]);

    private static T ParseHex<T>(ReadOnlySpan<byte> digits) where T : System.Numerics.IBinaryInteger<T> =>
        T.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value) ? value : T.Zero;
}
