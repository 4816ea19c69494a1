using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>Formats that are only named and refused. Most would pass for an edge list of another graph.</summary>
internal static partial class UnsupportedFormats
{
    /// <param name="start">The start of the file.</param>
    /// <param name="top">Its first lines, without comments.</param>
    /// <param name="fileName">Its name.</param>
    public static string? Identify(FileStart start, string top, string fileName)
    {
        if (Marks().Match(top).Groups.Values.LastOrDefault(group => group.Success) is { } mark)
            return mark.Name;
        if (MultilineList().IsMatch(top))
            return "NetworkX's multi-line adjacency list";
        string extension = FormatNames.Extension(fileName).ToLowerInvariant();
        if (extension == "tgf" || IsTgf(start.Open()))
            return "the Trivial Graph Format (TGF)";
        return extension == "lgl" || IsLgl(start.Open()) ? "LGL" : null;
    }

    /// <summary>TGF lists numbered nodes with their labels, then a lone "#", then the edges.</summary>
    private static bool IsTgf(Input input)
    {
        bool hasNodes = false;
        while (input.TryReadContent([], out var line))
        {
            if (line.Is("#"))
                return hasNodes && (!input.TryReadContent([], out var edge) || StartsWithTwoNumbers(edge));
            var id = line.NextWord();
            var label = line.Trimmed();
            if (!id.IsWhole(out _) || (label.NextWord().IsReal(out _) && !line.Trimmed().SequenceEqual(id)))
                return false;
            hasNodes = true;
        }
        return false;
    }

    private static bool StartsWithTwoNumbers(ReadOnlySpan<byte> line) =>
        line.NextWord().IsWhole(out _) && line.NextWord().IsWhole(out _);

    /// <summary>In LGL, "# a" heads the neighbours of a, each on a line with an optional weight.</summary>
    private static bool IsLgl(Input input)
    {
        var heads = new HashSet<string>();
        var neighbours = new HashSet<string>();
        string? head = null;
        while (input.TryReadContent([], out var line))
        {
            bool isHead = line[0] == '#';
            line = line.TrimStart((byte)'#');
            string name = Encoding.UTF8.GetString(line.NextWord());
            bool endsWell = line.IsEmpty || (!isHead && line.IsReal(out _));
            if (!endsWell || (!isHead && (head is null || name == head)))
                return false;
            if (isHead)
                head = name;
            (isHead ? heads : neighbours).Add(name);
        }
        return heads.Overlaps(neighbours);
    }

    // Each group is named after its format.
    [GeneratedRegex("""
        (?imnx) (?<DOT> ^(strict\s+)? (di)?graph\b [^\n\[,]* \s* \{(?!['}]) )
        | (?<JSON> \A(\{\s*["}] | \[\s*[\[{]) )
        | (?<GDF> \Anodedef> )
        | (?<UCINET> \Adl\s+n\s*= )
        | (?<LEDA> \ALEDA\.GRAPH )
        | (?<SteinLib> \A33D32945 )
        | (?<TSPLIB> ^DIMENSION\s*: )
        """)]
    private static partial Regex Marks();

    // A vertex with its number of neighbours, then a neighbour with its attributes.
    [GeneratedRegex(@"(?m)^\S+[ \t,][0-9]+\n[^\s,]+[ \t,]\{['}]")]
    private static partial Regex MultilineList();
}
