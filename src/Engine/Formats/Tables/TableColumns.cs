using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>What the columns of some rows hold, and how much they have in common.</summary>
internal sealed partial class TableColumns(List<Row> rows)
{
    // A column of numbers may have a stray word, such as "unknown", in a tenth of its cells.
    private const double MostStrayWords = 0.1;

    // The two ends of edges draw on the same vertices, so they share half of their values or more.
    private const double LeastOverlapOfOneKind = 0.5;

    public int Width => rows.Max(row => row.Width);

    public IEnumerable<int> All => Enumerable.Range(0, Math.Min(Width, Headings.MostColumns));

    public static bool IsWord(string cell) => !Measurement().IsMatch(cell);

    public HashSet<string> Values(int column) => [.. rows.Select(row => row[column]).Where(cell => cell != "")];

    public bool HoldsWords(int column) =>
        rows.Count(row => IsWord(row[column])) > MostStrayWords * rows.Count(row => row[column] != "");

    /// <summary>The share of a column's values that other columns hold too.</summary>
    public double Recurrence(int column, params int[] others)
    {
        var values = Values(column);
        return values.Intersect(others.SelectMany(Values)).Count() / Math.Max(values.Count, 1.0);
    }

    /// <summary>The Jaccard index of two columns: the share of their values that both hold.</summary>
    public double Overlap(int one, int other) =>
        (double)Values(one).Intersect(Values(other)).Count() / Values(one).Union(Values(other)).Count();

    // Weights overlap with vertex numbers by chance, but then some row repeats a number.
    public bool AreOneKind(int one, int other) =>
        Overlap(one, other) >= LeastOverlapOfOneKind && rows.TrueForAll(row => row[one] != row[other]);

    public bool MakeSimpleGraph(int from, int to) =>
        rows.TrueForAll(row => row[from] != row[to] && !CellText.IsFraction(row[from]) && !CellText.IsFraction(row[to]))
            && rows.DistinctBy(row => (row[from], row[to])).Count() == rows.Count;

    // A number, perhaps with a unit; a date or a time; a truth value; or nothing.
    [GeneratedRegex(@"(?i)^([-+$€£]?\.?[0-9].*|true|false|yes|no|na|nan|null|none|-?inf|[-+?]|)$")]
    private static partial Regex Measurement();
}
