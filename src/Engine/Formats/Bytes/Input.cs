using System.Text;
using System.Text.Unicode;

namespace VcRepro.Engine.Formats;

/// <summary>
/// A file's bytes, with look-ahead and lines. It never seeks, so a pipe will do. A span that it returns is valid until
/// the next call.
/// </summary>
internal sealed class Input(Stream source, string name) : ForwardStream
{
    private byte[] bytes = new byte[1 << 12];
    private int start, end; // bytes[start..end] is fetched but not yet consumed.
    private bool exhausted;

    public string Name => name;

    /// <summary>Whether the text is not UTF-8, and nothing said what it is.</summary>
    public bool IsEncodingGuessed { get; init; }

    /// <summary>The number of the line last read, from 1.</summary>
    public long Line { get; private set; }

    public InputException Error(Message cause) => Error(Line, cause);

    /// <summary>A fault at a line, or in the file as a whole if the line is 0.</summary>
    public InputException Error(long line, Message cause) =>
        line == 0 ? new($"{name}: {cause}") : new(name, line, cause.ToString());

    public InputException NextLineIsTooLong() =>
        Error(Line + 1, $"the line is longer than the limit of {ReadLimits.LineBytes >> 20} MiB");

    public InputException WrongEncoding() =>
        Error($"the text is cut short or not in the expected encoding; name it with --encoding, such as windows-1252");

    /// <summary>Refuses a faulty name: decoding it leniently could make it equal to another.</summary>
    public void CheckUtf8(ReadOnlySpan<byte> text)
    {
        if (!Utf8.IsValid(text))
            throw WrongEncoding();
    }

    public string Text(ReadOnlySpan<byte> text)
    {
        CheckUtf8(text);
        return Encoding.UTF8.GetString(text);
    }

    /// <summary>The next bytes, not consumed. There are fewer than asked for only at the end of the file.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (end - start < count && !exhausted)
            Fetch();
        return bytes.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>Consumes the next bytes. There are fewer than asked for only at the end of the file.</summary>
    public ReadOnlySpan<byte> Take(int count)
    {
        var taken = Peek(count);
        start += taken.Length;
        return taken;
    }

    /// <summary>Reads up to the next LF, CR or CR LF.</summary>
    public bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        int length = FetchLine();
        if (length > ReadLimits.LineBytes)
            throw NextLineIsTooLong();

        int ending = 0;
        if (start + length < end)
            ending = bytes[start + length] == '\n' ? 1 : LengthOfCarriageReturn(length);
        line = bytes.AsSpan(start, length);
        start += length + ending;
        if (length + ending == 0)
            return false;
        Line++;
        return true;
    }

    /// <summary>Reads and trims the next line that is not blank and does not start with a comment mark.</summary>
    public bool TryReadContent(ReadOnlySpan<byte> commentMarks, out ReadOnlySpan<byte> line)
    {
        while (TryReadLine(out line))
        {
            line = line.Trimmed();
            if (!line.IsEmpty && !commentMarks.Contains(line[0]))
                return true;
        }
        return false;
    }

    public override int Read(Span<byte> buffer)
    {
        if (start == end && !exhausted)
            Fetch();
        var taken = Take(Math.Min(buffer.Length, end - start));
        taken.CopyTo(buffer);
        return taken.Length;
    }

    /// <summary>Fetches up to the end of the line or just past the limit, and returns the line's length.</summary>
    private int FetchLine()
    {
        int searched = 0;
        while (true)
        {
            int found = bytes.AsSpan((start + searched)..end).IndexOfAny((byte)'\n', (byte)'\r');
            if (found >= 0)
                return searched + found;
            searched = end - start;
            if (exhausted || searched > ReadLimits.LineBytes)
                return searched;
            Fetch();
        }
    }

    // CR CR LF is what Windows makes of a CR LF written in text mode.
    private int LengthOfCarriageReturn(int offset) => Peek(offset + 3)[(offset + 1)..] switch
    {
        [(byte)'\n', ..] => 2,
        [(byte)'\r', (byte)'\n'] => 3,
        _ => 1,
    };

    private void Fetch()
    {
        if (end == bytes.Length)
        {
            bool mustGrow = end - start > bytes.Length / 2 || bytes.Length < 1 << 16;
            var roomier = mustGrow ? new byte[2 * bytes.Length] : bytes;
            bytes.AsSpan(start..end).CopyTo(roomier);
            bytes = roomier;
            end -= start;
            start = 0;
        }
        try
        {
            int count = source.Read(bytes.AsSpan(end));
            end += count;
            exhausted = count == 0;
        }
        catch (DecoderFallbackException)
        {
            throw WrongEncoding();
        }
    }
}
