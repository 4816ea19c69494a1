using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>The start of a text, from which its format and layout are recognised. Taking it consumes nothing.</summary>
internal sealed class FileStart
{
    public const int Bytes = 1 << 20;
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
            IsWholeFile = start.Length < size;
            int lastLineEnd = start.LastIndexOfAny((byte)'\n', (byte)'\r');
            bytes = (IsWholeFile || lastLineEnd < 0 ? start : start[..(lastLineEnd + 1)]).ToArray();

            Lines = [];
            var copy = Open();
            while (Lines.Count < MostLines && copy.TryReadLine(out var line))
                if (!line.Trimmed().IsEmpty && !line.IsComment())
                    Lines.Add((copy.Line, Encoding.UTF8.GetString(line)));
            if (IsWholeFile || Lines.Count >= FewestLines || size >= ReadLimits.LineBytes)
                break;
        }
        FirstLine = Open().TryReadContent([], out var first) ? Encoding.UTF8.GetString(first) : "";
    }

    public bool IsWholeFile { get; }

    /// <summary>The first lines, without blank ones and comments.</summary>
    public List<(long Number, string Text)> Lines { get; }

    public bool HasEveryLine => IsWholeFile && Lines.Count < MostLines;

    /// <summary>The first line that is not blank, even if it is a comment.</summary>
    public string FirstLine { get; }

    public Input Open() => new(new MemoryStream(bytes), name);
}
