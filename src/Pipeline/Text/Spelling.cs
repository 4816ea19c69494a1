namespace VcRepro.Pipeline.Text;

/// <summary>Finds the name that a mistyped word was meant for.</summary>
internal static class Spelling
{
    /// <summary>The nearest name, or null if more than a third of the word would have to change.</summary>
    public static string? Nearest(string word, IEnumerable<string> names)
    {
        string typed = Bare(word);
        return names
            .Where(name => 3 * Distance(typed, Bare(name)) <= typed.Length || IsStartOf(typed, Bare(name)))
            .MinBy(name => Distance(typed, Bare(name)));
    }

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static bool IsStartOf(string start, string name) =>
        start.Length > 2 && name.StartsWith(start, StringComparison.Ordinal);

    /// <summary>The fewest edits, where one edit adds, drops or changes a letter, or swaps two neighbours.</summary>
    private static int Distance(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
            for (int j = 0; j <= to.Length; j++)
                edits[i, j] = i == 0 || j == 0 ? i + j : Fewest(i, j);
        return edits[from.Length, to.Length];

        int Fewest(int i, int j)
        {
            int byChange = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            int fewest = Math.Min(byChange, 1 + Math.Min(edits[i - 1, j], edits[i, j - 1]));
            bool areSwapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            return areSwapped ? Math.Min(fewest, edits[i - 2, j - 2] + 1) : fewest;
        }
    }
}
