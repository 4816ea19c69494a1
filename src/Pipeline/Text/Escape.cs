namespace VcRepro.Pipeline.Text;

/// <summary>Keeps text as text in each markup language.</summary>
internal static class Escape
{
    /// <summary>Line breaks become spaces, and no other control character is left.</summary>
    public static string OneLine(string text) => Terminal.Plain(text.ReplaceLineEndings(" "));

    public static string Markdown(string text) => string.Concat(OneLine(text).Select(c => c switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '#' or '$' or '@' => $"\\{c}",
        _ => $"{c}",
    }));

    /// <summary>A Markdown code span, fenced by more backticks than the text holds in a row.</summary>
    public static string MarkdownCode(string text)
    {
        string fence = "`";
        while (text.Contains(fence, StringComparison.Ordinal))
            fence += "`";
        return fence is "`" ? $"`{Terminal.Plain(text)}`" : $"{fence} {Terminal.Plain(text)} {fence}";
    }

    public static string Latex(string text) => LatexCharacters.Spell(OneLine(text));
}
