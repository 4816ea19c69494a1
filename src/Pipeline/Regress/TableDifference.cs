using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Regress;

/// <summary>How a file's rows differ from the base's. The first row is the header.</summary>
/// <param name="Numbers">An example of what was lost or changed, or null if nothing was.</param>
/// <param name="IsReworded">The base's numbers are all there, but in other words or another order.</param>
/// <param name="HasAdditions">There are new rows, or new last columns.</param>
internal sealed partial record TableDifference(string? Numbers, bool IsReworded = false, bool HasAdditions = false)
{
    private const int MostQuoted = 50;

    // Of these columns' sentences only the numbers count. Of a note, which a spec words freely, nothing does.
    private static readonly string[] ProseColumns = ["published", "variant", "doubt", "evidence"];

    public static TableDifference Between(List<string[]> old, List<string[]> @new)
    {
        string[] header = old.FirstOrDefault([]), newHeader = @new.FirstOrDefault([]);
        if (!newHeader.StartsWith(header))
            return new($"the header {Example(Line(header), Line(newHeader))}");

        // A new last column excuses itself, but no cell that lies beyond the header.
        int added = newHeader.Length - header.Length;
        var kept = @new.ConvertAll(row => row.Length == newHeader.Length ? row[..^added] : row);
        var oldFacts = old.ConvertAll(row => Facts(row, header));
        var newFacts = kept.ConvertAll(row => Facts(row, header));
        var counts = newFacts.CountBy(line => line).ToDictionary();
        var changed = oldFacts.CountBy(line => line).Where(line => counts.GetValueOrDefault(line.Key) != line.Value);
        if (changed.Select(line => line.Key).ToList() is [var first, ..] lost)
            return new($"{lost.Count.WithNoun("line")}, such as {Describe(first, newFacts)}");

        bool isInOrder = IsSubsequence(old.Select(Line), kept.Select(Line));
        return new(Numbers: null, IsReworded: !isInOrder, HasAdditions: added > 0 || @new.Count > old.Count);
    }

    private static string Line(IEnumerable<string> cells) => string.Join(',', cells);

    private static string Facts(string[] row, string[] header) => Line(row.Select((cell, place) =>
        header.ElementAtOrDefault(place) switch
        {
            "note" => "",
            var column when ProseColumns.Contains(column) => string.Join(' ', Number().Matches(cell)),
            _ => cell,
        }));

    private static bool IsSubsequence(IEnumerable<string> part, IEnumerable<string> whole)
    {
        var awaited = new Queue<string>(part);
        foreach (string line in whole)
            if (awaited.TryPeek(out string? next) && next == line)
                awaited.Dequeue();
        return awaited.Count == 0;
    }

    private static string Describe(string line, List<string> newLines)
    {
        string nearest = newLines.MaxBy(other => other.AsSpan().CommonPrefixLength(line)) ?? "";
        return nearest == line ? $"{Quoted(line)}, which occurs another number of times" : Example(line, nearest);
    }

    /// <summary>How two lines begin, and then each from the first cell in which they differ.</summary>
    private static string Example(string was, string now)
    {
        int shared = was.AsSpan().CommonPrefixLength(now);
        int cell = was.AsSpan(0, shared).LastIndexOf(',') + 1;
        int start = Math.Max(cell, shared - MostQuoted / 2);
        return $"{Quoted(was[..cell])}: was {Quoted(was[start..])}, is {Quoted(now[start..])}";
    }

    private static string Quoted(string text) => text.Length <= MostQuoted ? $"'{text}'" : $"'{text[..MostQuoted]}…'";

    [GeneratedRegex(@"(?<!\w)[-−]?\d+([.,]\d+)*")]
    private static partial Regex Number();
}
