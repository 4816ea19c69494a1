using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// No-break spaces and their like, which come with text pasted from a web page or a PDF. They look like spaces, but
/// to YAML they are letters.
/// </summary>
internal static partial class OddSpaces
{
    private const string Characters = @"[\u00A0\u2000-\u200B\u202F\u205F\u3000]";

    public static bool StartOrEnd(string text) =>
        text is [var first, ..] && (Any().IsMatch($"{first}") || Any().IsMatch($"{text[^1]}"));

    public static string Mend(string text) => Any().Replace(text, " ");

    /// <summary>The number of the line that is most likely broken by one: where it follows no word.</summary>
    public static int LikeliestLine(string text)
    {
        var match = AfterNoWord().Match(text);
        int end = match.Success ? match.Index + match.Length : Any().Match(text).Index;
        return 1 + text.AsSpan(0, end).Count('\n');
    }

    /// <summary>Names the first one in a line, or is null if there is none.</summary>
    public static string? Describe(string text, long line)
    {
        string row = text.Split('\n').ElementAtOrDefault((int)line - 1) ?? "";
        if (Any().Match(row) is not { Success: true } match)
            return null;
        string name = match.Value is "\u00A0" or "\u202F" ? "a no-break space" : "an unusual space";
        return $"column {match.Index + 1} holds {name} (U+{(int)match.Value[0]:X4}), which YAML does not take for "
            + "a space; type it again as an ordinary one";
    }

    [GeneratedRegex(Characters)]
    private static partial Regex Any();

    [GeneratedRegex($@"^[^#\n]*?(?<!\w){Characters}", RegexOptions.Multiline)]
    private static partial Regex AfterNoWord();
}
