using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Covers as text, one vertex a line. A PACE solution starts with <c>s vc n k</c>; a list of names does without that
/// line, unless it has to part the covers of many graphs.
/// </summary>
internal sealed partial class CoverFile(Stream stream, string name)
{
    private readonly Input input = Decoding.ToUtf8(Decoding.Decompress(stream, name), stated: null);
    private string? unread;

    public static void Write(
        GraphDocument document, ReadOnlySpan<bool> cover, TextWriter output, bool alwaysWithHeader = false)
    {
        if (alwaysWithHeader || document.IsNumbered || document.Position > 0)
            output.WriteLine($"s vc {cover.Length} {cover.Count(true)}");
        for (int v = 0; v < cover.Length; v++)
            if (cover[v])
                output.WriteLine(document.IsNumbered ? document.VertexName(v) : Spell(document.VertexName(v)));
    }

    /// <summary>Reads the next cover: one flag for each of the document's vertices.</summary>
    public bool[] Read(GraphDocument document)
    {
        var cover = new bool[document.Graph.VertexCount];
        var vertices = document.IsNumbered ? null : Enumerable.Range(0, cover.Length).ToDictionary(document.VertexName);
        bool namesAreWords = vertices is not null && vertices.Keys.Any(vertex => Number(vertex) < 0);
        long? promised = null;
        int size = 0;
        while (NextLine(vertices, namesAreWords) is { } line)
        {
            if (SolutionLine().Match(line) is { Success: true, Groups: var counts })
            {
                if (promised is not null || size > 0)
                {
                    unread = line;
                    break;
                }
                if (Number(counts[1].Value) != cover.Length)
                    throw input.Error($"the cover is for {counts[1].Value} vertices, "
                        + $"but {document.Name} has {cover.Length}");
                promised = Number(counts[2].Value);
                continue;
            }
            long vertex = vertices is null
                ? Number(line) - 1
                : vertices.GetValueOrDefault(line[0] == '"' ? Unquote(line) : line, -1);
            if (vertex < 0 || vertex >= cover.Length)
                throw input.Error($"{document.Name} has no vertex {line.Quoted()}; a cover lists one vertex a line");
            if (cover[vertex])
                throw input.Error($"vertex {line.Quoted()} is listed twice");
            cover[vertex] = true;
            size++;
        }
        if (promised is null && size == 0 && document.Position > 0)
            throw input.Error(0, $"there is no cover for {document.Name}");
        if (promised is null || promised == size)
            return cover;
        string cause = size < promised ? ": it looks cut short" : "";
        throw input.Error($"the header promises {promised} vertices but the cover lists {size}{cause}");
    }

    public void CheckFinished()
    {
        if (unread is not null)
            throw input.Error($"there are more covers than graphs");
    }

    /// <summary>A name as it stands, or in quotes if it would be misread or could drive a terminal.</summary>
    private static string Spell(string name) => NeedsQuotes().IsMatch(name) || SolutionLine().IsMatch(name)
        ? $"\"{NeedsEscape().Replace(name, match => $"\\u{(int)match.Value[0]:X4}")}\""
        : name;

    private static string Unquote(string line) => line is ['"', .. var inner, '"']
        ? Escape().Replace(inner, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}")
        : line;

    private static long Number(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long value) ? value : -1;

    private string? NextLine(Dictionary<string, int>? vertices, bool namesAreWords)
    {
        if (unread is { } held)
        {
            unread = null;
            return held;
        }
        while (input.TryReadContent([], out var line))
        {
            string text = Encoding.UTF8.GetString(line);
            // PACE's comments start with "c". So may a mistyped name, which must not be skipped.
            bool isPaceComment = text[0] is 'c' or 'C' && (!namesAreWords || CommentUnlikeAName().IsMatch(text));
            bool isComment = text[0] is '#' or '%' || isPaceComment;
            if (!isComment || vertices?.ContainsKey(text) == true)
                return text;
        }
        return null;
    }

    [GeneratedRegex(@"^[cC](\s|\W\W)")]
    private static partial Regex CommentUnlikeAName();

    [GeneratedRegex(@"(?i)^s\s+vc\s+([0-9]{1,18})\s+([0-9]{1,18})$")]
    private static partial Regex SolutionLine();

    [GeneratedRegex("""^$|^[\s"\uFEFF]|\s$|\p{Cc}""")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex(@"[\\\p{Cc}]")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(@"\\u([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();
}
