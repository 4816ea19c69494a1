using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// What some cache files hold. A record is one line, <c>checksum key value</c>. A line that is torn or corrupt fails
/// its checksum and is left out. Of two lines with one key, the later counts.
/// </summary>
internal sealed class CacheRecords
{
    private const int ChecksumLength = 8, KeyLength = 32;
    private const int KeyStart = ChecksumLength + 1, ValueStart = KeyStart + KeyLength + 1;
    private const int BlockLength = 1 << 18, UsualLineLength = 60;

    // There may be millions of values, so they are lines in large blocks rather than objects of their own.
    private readonly Dictionary<UInt128, (int Block, int Start)> places;
    private readonly List<byte[]> blocks = [];
    private int freeInLastBlock;

    public CacheRecords(IEnumerable<string> paths)
    {
        var files = paths.Select(path => new FileInfo(path)).Where(file => file.Exists).ToList();
        places = new(capacity: (int)(files.Sum(file => file.Length) / UsualLineLength));
        foreach (var file in files)
            Read(file);
    }

    public IEnumerable<UInt128> Keys => places.Keys;

    public string? this[UInt128 key]
    {
        get
        {
            if (!places.TryGetValue(key, out var place))
                return null;
            var rest = blocks[place.Block].AsSpan(place.Start);
            return Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')]);
        }
    }

    public static byte[] Line(UInt128 key, string value)
    {
        string record = $"{key.Hex()} {value}";
        uint checksum = Crc32.HashToUInt32(Encoding.UTF8.GetBytes(record));
        return Encoding.UTF8.GetBytes($"{checksum:x8} {record}\n");
    }

    private void Read(FileInfo file)
    {
        using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        byte[] buffer = new byte[BlockLength];
        int filled = 0;
        while (true)
        {
            int read = stream.Read(buffer.AsSpan(filled));
            filled += read;
            var text = buffer.AsSpan(0, filled);
            int wholeLines = read == 0 ? filled : text.LastIndexOf((byte)'\n') + 1;
            AddLines(text[..wholeLines]);
            if (read == 0)
                return;

            text[wholeLines..].CopyTo(buffer);
            filled -= wholeLines;
            if (filled == buffer.Length)
                Array.Resize(ref buffer, 2 * filled);
        }
    }

    private void AddLines(ReadOnlySpan<byte> text)
    {
        foreach (var range in text.Split((byte)'\n'))
        {
            var line = text[range].TrimEnd((byte)'\r');
            if (KeyIfIntact(line) is { } key)
                places[key] = Keep(line[ValueStart..]);
        }
    }

    private static UInt128? KeyIfIntact(ReadOnlySpan<byte> line)
    {
        Span<byte> checksum = stackalloc byte[ChecksumLength / 2];
        Span<byte> key = stackalloc byte[KeyLength / 2];
        bool isIntact = line.Length >= ValueStart
            && TryReadHex(line[..ChecksumLength], checksum)
            && TryReadHex(line.Slice(KeyStart, KeyLength), key)
            && BinaryPrimitives.ReadUInt32BigEndian(checksum) == Crc32.HashToUInt32(line[KeyStart..]);
        return isIntact ? BinaryPrimitives.ReadUInt128BigEndian(key) : null;
    }

    private static bool TryReadHex(ReadOnlySpan<byte> digits, Span<byte> bytes) =>
        Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done;

    private (int Block, int Start) Keep(ReadOnlySpan<byte> value)
    {
        int length = value.Length + 1;
        if (freeInLastBlock < length)
        {
            freeInLastBlock = Math.Max(BlockLength, length);
            blocks.Add(new byte[freeInLastBlock]);
        }
        byte[] block = blocks[^1];
        int start = block.Length - freeInLastBlock;
        value.CopyTo(block.AsSpan(start));
        block[start + value.Length] = (byte)'\n';
        freeInLastBlock -= length;
        return (blocks.Count - 1, start);
    }
}
