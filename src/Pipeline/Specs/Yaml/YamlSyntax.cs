using System.Text.RegularExpressions;
using VcRepro.Engine;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>Turns text into YAML's nodes. Where it cannot, it finds the line and the likely slip.</summary>
internal static class YamlSyntax
{
    private const int MaxDepth = 32;

    public static YamlNode Parse(SpecFile file)
    {
        string[] rows = file.Text.Split('\n');
        if (Array.FindIndex(rows, row => row.StartsWith("```", StringComparison.Ordinal)) is >= 0 and var fence)
            throw new InputException(file.Name, fence + 1, "``` is Markdown, not YAML; keep only what is inside it");
        long line = 1;
        try
        {
            CheckEvents(file, ref line);
            var stream = new YamlStream();
            stream.Load(new StringReader(file.Text));
            if (stream.Documents.Count != 1)
                throw new InputException(file.Name, 1, "a spec is one YAML document that starts with 'version: 1'");
            return stream.Documents[0].RootNode;
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException)
        {
            // A fault such as a tab is marked where its block began, which can be far above.
            long place = (fault as YamlException)?.End.Line ?? line;
            if (fault.Message.Contains("tab", StringComparison.Ordinal))
                place = Math.Max(place, 1 + Array.FindIndex(rows, row => row.TrimStart(' ').StartsWith('\t')));
            string advice = QuotingAdvice(rows.ElementAtOrDefault((int)place - 1) ?? "");
            throw new InputException(file.Name, place, $"not valid YAML: {fault.Message.TrimEnd('.')}{advice}");
        }
    }

    /// <summary>
    /// The loader recurses, and does not say where an alias lacks its anchor. So the parser looks first, and keeps
    /// <paramref name="line"/> at the last one that it could read.
    /// </summary>
    private static void CheckEvents(SpecFile file, ref long line)
    {
        var parser = new Parser(new StringReader(file.Text));
        var anchors = new HashSet<AnchorName>();
        var aliases = new List<AnchorAlias>();
        int depth = 0;
        while (parser.MoveNext())
        {
            var token = parser.Current!;
            depth += token.NestingIncrease;
            if (depth > MaxDepth)
                throw new InputException(file.Name, token.Start.Line, $"nested more than {MaxDepth} deep");
            if (token is NodeEvent node)
                anchors.Add(node.Anchor);
            if (token is AnchorAlias alias)
                aliases.Add(alias);
            line = token.End.Line;
        }
        if (aliases.Find(alias => !anchors.Contains(alias.Value)) is { Value: var name } loose)
            throw new YamlException(
                loose.Start, loose.End, $"*{name} is taken for a reference to &{name}, which this file does not have");
    }

    private static string QuotingAdvice(string row) => NeedsQuotes().Match(row) is { Success: true } match
        ? $"; if {match.Groups["text"].Value.Trim()} is text, quote it: \"{match.Groups["text"].Value.Trim()}\""
        : "";

    // After a key, a dash or a comma: text that starts with one of YAML's marks, a glob with brackets or braces, or a
    // title with a colon.
    private static Regex NeedsQuotes() => new("""
        (?nx) ^[^"'\#]*? (:\ |-\ |[\[,]) \ *
        (?<text> [*@`%&!|>] [^\s,\[\]{}]* ((\[[\w!^-]+\]|\{[\w,.-]+\}) [\w*./-]*)*
        | [\w*./~-]+ ((\[[\w!^-]+\]|\{[\w,.-]+\}) [\w*./-]*)+
        | ((\[[\w!^-]+\]|\{[\w,.-]+\}) [\w*./-]+)+ )
        | ^[\s-]* \w+:\ + (?<text> [^\s"'\[{] [^"]* :\ [^"]* ) $
        """, RegexOptions.NonBacktracking);
}
