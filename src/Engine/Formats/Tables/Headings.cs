using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>What the words of a header say about its columns.</summary>
internal static partial class Headings
{
    /// <summary>How many columns are searched. Only a matrix has more.</summary>
    public const int MostColumns = 100;

    private static readonly (string From, string To)[] EndWords =
    [
        ("source", "target"), ("source", "dest"), ("src", "dst"), ("src", "dest"), ("src", "tgt"), ("src", "trg"),
        ("from", "to"), ("origin", "dest"), ("start", "end"), ("tail", "head"), ("parent", "child"),
        ("sender", "receiver"), ("sender", "recipient"), ("ego", "alter"), ("subject", "object"),
    ];

    /// <summary>The columns headed "Source" and "Target", "from_id" and "to_id", or the like.</summary>
    public static (int From, int To)? NamedEnds(string[] header)
    {
        string[] words = Array.ConvertAll(header, cell => Decoration().Replace(cell.ToLowerInvariant(), ""));
        foreach (var (from, to) in EndWords)
            if (words.Contains(from) && words.Contains(to))
                return (Array.IndexOf(words, from), Array.IndexOf(words, to));
        return null;
    }

    /// <summary>The columns headed "node1" and "node2", "Gene A" and "Gene B", or the like.</summary>
    public static (int From, int To)? PairedEnds(string[] header)
    {
        foreach (var (column, heading) in header.Take(MostColumns).Index())
            if (FirstOfPair().IsMatch(heading) && header.Contains(Successor(heading)))
                return (column, Array.IndexOf(header, Successor(heading)));
        return null;
    }

    /// <summary>Whether just two columns are marked as the ends. "V1", "V2", "V3" only numbers the columns.</summary>
    public static bool NameTheEnds(string[] header) =>
        NamedEnds(header) is not null
            || (PairedEnds(header) is var (_, second) && !header.Contains(Successor(header[second])));

    public static bool MayNumberRows(string heading) => CounterName().IsMatch(heading);

    private static string Successor(string heading) => heading[..^1] + (char)(heading[^1] + 1);

    // Shorter stems, as in "A1", are more often names.
    [GeneratedRegex(@"(?i)^(([vxn]|id)_?1|\p{L}{3}.*[1a])$")]
    private static partial Regex FirstOfPair();

    [GeneratedRegex("[^a-z]|node|vertex|name|id$|(?<=dest)ination")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"(?i)^(|.*\b|.*_|edge|row)(id|index|idx|no|nr|number|edge|row|#)\.?$|^unnamed")]
    private static partial Regex CounterName();
}
