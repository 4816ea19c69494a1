using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>
/// The start of a text, from which its format and layout are recognised. Taking it consumes nothing. Recognising takes
/// many times the memory of the text, so this holds only a few megabytes, however long the lines are.
/// </summary>
internal sealed class FileStart
{
    public const int Bytes = 1 << 20, LongestLine = 2 * Bytes;
    private const int FewestLines = 6, MostLines = 2_000;

    private readonly byte[] bytes;
    private readonly string name;

    public FileStart(Input input)
    {
        name = input.Name;
        // Long comments or long lines can fill the first megabyte.
        for (int size = Bytes; ; size *= 8)
        {
            var start = input.Peek(size);
            bool reachesEnd = start.Length < size;
            int lastLineEnd = start.LastIndexOfAny((byte)'\n', (byte)'\r');
            var wholeLines = reachesEnd || lastLineEnd < 0 ? start : start[..(lastLineEnd + 1)];
            bytes = WithLinesCut(wholeLines);
            HasCutLines = bytes.Length != wholeLines.Length;
            IsWholeFile = reachesEnd && !HasCutLines;
            StartsWithEndlessLine = !reachesEnd && lastLineEnd < 0;
            HasEveryLine = ReadLines() && IsWholeFile;
            if (reachesEnd || Lines.Count >= FewestLines || size >= ReadLimits.LineBytes)
                break;
        }
        FirstLine = Open().TryReadContent([], out var first) ? Encoding.UTF8.GetString(first) : "";
    }

    /// <summary>Whether a line was longer than <see cref="LongestLine"/>, so that only its start is here.</summary>
    public bool HasCutLines { get; }

    /// <summary>Whether the first line reaches the limit, which only a format without lines allows.</summary>
    public bool StartsWithEndlessLine { get; }

    public bool IsWholeFile { get; }

    /// <summary>The first lines, without blank ones and comments.</summary>
    public List<(long Number, string Text)> Lines { get; } = [];

    public bool HasEveryLine { get; }

    /// <summary>The first line that is not blank, even if it is a comment.</summary>
    public string FirstLine { get; }

    public Input Open() => new(new MemoryStream(bytes), name);

    /// <summary>Returns false if it stopped for having enough.</summary>
    private bool ReadLines()
    {
        Lines.Clear();
        var copy = Open();
        long length = 0;
        while (copy.TryReadLine(out var line))
        {
            if (line.Trimmed().IsEmpty || line.IsComment())
                continue;
            Lines.Add((copy.Line, Encoding.UTF8.GetString(line)));
            length += line.Length;
            if (Lines.Count == MostLines || (Lines.Count >= FewestLines && length > LongestLine))
                return false;
        }
        return true;
    }

    private static byte[] WithLinesCut(ReadOnlySpan<byte> text)
    {
        if (text.Length <= LongestLine)
            return text.ToArray();
        var kept = new MemoryStream();
        while (!text.IsEmpty)
        {
            int end = text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var found ? found : text.Length;
            var line = end <= LongestLine ? text[..end] : WholeCells(text[..LongestLine]);
            kept.Write(line);
            // A quote that the cut left open would swallow the next rows.
            if (end > LongestLine && line.Count((byte)'"') % 2 == 1)
                kept.WriteByte((byte)'"');
            int next = Math.Min(end + 1, text.Length);
            kept.Write(text[end..next]);
            text = text[next..];
        }
        return kept.ToArray();
    }

    private static ReadOnlySpan<byte> WholeCells(ReadOnlySpan<byte> cut) =>
        cut.LastIndexOfAny(" \t,;"u8) is > Bytes and var lastGap ? cut[..lastGap] : cut;
}
