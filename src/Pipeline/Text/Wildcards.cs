using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Text;

/// <summary>
/// A shell's patterns for one name, in any letter case: <c>*</c>, <c>?</c>, <c>[1-3]</c>, <c>[!a]</c> and
/// <c>{a,b}</c>. Names may hold brackets and braces, so those also match themselves.
/// </summary>
internal static partial class Wildcards
{
    private static readonly ConcurrentDictionary<string, Regex> Compiled = [];

    public static bool AreIn(string pattern) => pattern.ContainsAny('*', '?') || Choice().IsMatch(pattern);

    public static bool Match(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(pattern, name)
        || (Choice().IsMatch(pattern) && Compiled.GetOrAdd(pattern, Compile).IsMatch(name));

    private static Regex Compile(string pattern) => new(
        $@"^{Translate(pattern)}\z", RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking);

    private static string Translate(string pattern) => Token().Replace(pattern, token => token.Value switch
    {
        "*" => ".*",
        "?" => ".",
        ['[', '!' or '^', .. { Length: > 0 } set, ']'] => $"[^{Set(set)}]",
        ['[', .. var set, ']'] => $"[{Set(set)}]",
        ['{', .. var list, '}'] => $"(?:{string.Join('|', list.Split(',').Select(Translate))})",
        var letter => Regex.Escape(letter),
    });

    private static string Set(string letters) => RangeOrLetter().Replace(letters, match =>
    {
        int first = match.Value[0];
        int last = match.Value[^1];
        return $@"\u{Math.Min(first, last):X4}-\u{Math.Max(first, last):X4}";
    });

    [GeneratedRegex(@"\[[^\]]+\]|\{[^{},]*,[^{}]*\}")]
    private static partial Regex Choice();

    [GeneratedRegex(@"(?s)\[[^\]]+\]|\{[^{},]*,[^{}]*\}|.")]
    private static partial Regex Token();

    [GeneratedRegex("(?s).-.|.")]
    private static partial Regex RangeOrLetter();
}
