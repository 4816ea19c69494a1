using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Source;

/// <summary>Some C#, without its comments and layout, and the names that tie it to other files.</summary>
internal sealed partial class SourceFile
{
    private readonly string innermostNamespace;
    private readonly string[] types;
    private readonly bool hasExtensions;

    public SourceFile(string text)
    {
        string source = text.ReplaceLineEndings("\n");
        var code = new StringBuilder(source.Length);
        foreach (var match in Token().EnumerateMatches(source))
        {
            var token = source.AsSpan(match.Index, match.Length);
            bool isComment = token.StartsWith("//") || token.StartsWith("/*");
            if (!isComment)
                code.Append(token).Append(' ');
        }
        Code = code.ToString();
        foreach (var name in Name().EnumerateMatches(Code))
            Mentions.Add(Code.Substring(name.Index, name.Length));
        innermostNamespace = InnermostNamespace().Match(Code).Groups[1].Value;
        types = [.. DeclaredType().Matches(Code).Select(type => type.Groups["name"].Value)];
        hasExtensions = ExtensionMember().IsMatch(Code);
    }

    /// <summary>The tokens, with a space after each.</summary>
    public string Code { get; }

    /// <summary>Every word of the code, those in strings included.</summary>
    public HashSet<string> Mentions { get; } = [];

    public bool DeclaresTypeNamedIn(SourceFile other) => types.Any(other.Mentions.Contains);

    /// <summary>To use a namespace, a file must name it. An extension is then used without naming its class.</summary>
    public bool MayBeUsedBy(SourceFile other)
    {
        bool isVisible = innermostNamespace == "" || other.Mentions.Contains(innermostNamespace);
        return isVisible && (hasExtensions || DeclaresTypeNamedIn(other));
    }

    // Literals are single tokens, so that a // inside one starts no comment, and its spaces count.
    [GeneratedRegex(""""
        \w+
        | //.* | /\*[\s\S]*?\*/                             # comments
        | ("{3,})[\s\S]*?\1                                 # raw strings
        | @\$?"(?:[^"]|"")*"                                # verbatim strings
        | \$"(?!"")(?:\\.|\{\{|\{[^{}\n]*\}|[^"\\\n])*"     # interpolated strings, whose holes may hold quotes
        | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])+'         # plain strings, and characters
        | [-+&|<>=?]+                                       # operators, since - - is not --
        | \S
        """", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\b(?:class|struct|interface|enum|record) (?!class |struct |where )(?<name>\w+)"
        + @"|\bdelegate [^;{]*? (?<name>\w+) (?:< [\w, ]+> )?\(")]
    private static partial Regex DeclaredType();

    [GeneratedRegex(@"\bnamespace (?:\w+ \. )*(\w+)")]
    private static partial Regex InnermostNamespace();

    [GeneratedRegex(@"\( this \w|\bextension [(<]")]
    private static partial Regex ExtensionMember();
}
