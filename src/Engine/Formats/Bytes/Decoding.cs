using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace VcRepro.Engine.Formats;

/// <summary>Undoes compression and encodings, so that every reader sees plain UTF-8.</summary>
internal static partial class Decoding
{
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(bigEndian: false, true), new UTF32Encoding(bigEndian: true, true), Encoding.UTF8,
        Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    public static Input Decompress(Stream stream, string name)
    {
        var input = new Input(stream, name);
        if (input.Peek(2) is [0x1F, 0x8B])
            input = new Input(new CheckedGzip(input), name);
        return Container(input.Peek(512)) is { } container ? throw input.Error(0, $"this is {container}") : input;
    }

    /// <param name="input">Text in any encoding.</param>
    /// <param name="stated">The user's word on the encoding. A byte-order mark overrules it.</param>
    public static Input ToUtf8(Input input, Encoding? stated)
    {
        var marked = Array.Find(Marked, encoding => input.Peek(4).StartsWith(encoding.Preamble));
        input.Take(marked?.Preamble.Length ?? 0);
        var start = input.Peek(FileStart.Bytes);
        var known = marked ?? stated ?? UnmarkedUtf16(start) ?? DeclaredByXml(start);

        // Windows-1252 gives each byte a character of its own, so a wrong guess can spoil names but never merge them.
        bool guess = known is null && !IsUtf8(start);
        var encoding = guess ? Named("windows-1252") : known;
        if (encoding is not (null or UTF8Encoding))
        {
            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            input = new Input(Encoding.CreateTranscodingStream(input, strict, Encoding.UTF8), input.Name)
            { IsEncodingGuessed = guess };
        }
        while (input.Peek(3).SequenceEqual(Encoding.UTF8.Preamble))
            input.Take(3);
        return input.Peek(4096).TrimEnd((byte)0).Contains((byte)0)
            ? throw input.Error(0, $"this is a binary file, not text in a known format")
            : input;
    }

    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? Named(string name)
    {
        var codePages = CodePagesEncodingProvider.Instance;
        try
        {
            if (int.TryParse(name.AsSpan().TrimStart("cpCP"), out int page))
                return codePages.GetEncoding(page) ?? Encoding.GetEncoding(page);
            string standardName = name.Replace("latin-1", "latin1").Replace("utf8", "utf-8");
            return codePages.GetEncoding(name) ?? Encoding.GetEncoding(standardName);
        }
        catch (Exception thrown) when (thrown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static bool IsUtf8(ReadOnlySpan<byte> start)
    {
        bool isWholeFile = start.Length < FileStart.Bytes; // Otherwise the last character may be cut in two.
        var status = Utf8.ToUtf16(
            start, new char[start.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: isWholeFile);
        return status != OperationStatus.InvalidData;
    }

    // In UTF-16 every digit, separator and line end has a zero byte, always on the same side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int length = Math.Min(start.Length, 4096);
        int evenZeros = 0, oddZeros = 0;
        for (int i = 0; i + 1 < length; i += 2)
        {
            evenZeros += start[i] == 0 ? 1 : 0;
            oddZeros += start[i + 1] == 0 ? 1 : 0;
        }
        bool FarOutnumber(int zeros, int others) => zeros > 4 * others + length / 32;
        if (FarOutnumber(oddZeros, evenZeros))
            return Encoding.Unicode;
        return FarOutnumber(evenZeros, oddZeros) ? Encoding.BigEndianUnicode : null;
    }

    // A declaration that can be read a byte a letter is not in UTF-16, whatever it says.
    private static Encoding? DeclaredByXml(ReadOnlySpan<byte> start)
    {
        var match = XmlDeclaration().Match(Encoding.Latin1.GetString(start[..Math.Min(start.Length, 200)]));
        var declared = match.Success ? Named(match.Groups[1].Value) : null;
        return declared is UTF8Encoding or UnicodeEncoding or UTF32Encoding ? null : declared;
    }

    private static string? Container(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or a workbook; unpack it, or save the sheet as CSV",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook; save the sheet as CSV",
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "compressed with bzip2; unpack it first",
        [0xFD, (byte)'7', (byte)'z', ..] => "compressed with xz; unpack it first",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with zstd; unpack it first",
        [0x1F, 0x8B, ..] => "compressed twice; unpack it first",
        { Length: 512 } when start[256..].StartsWith("\0ustar"u8) => "a tar archive; unpack it first",
        _ => null,
    };

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)""")]
    private static partial Regex XmlDeclaration();
}
