using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>Recognises a text format by its content.</summary>
internal static partial class FormatDetection
{
    /// <summary>The format whose marks the text has, or null for a table, which has none.</summary>
    public static GraphFormat? Detect(Input input, FileStart start, ReadOptions options)
    {
        string[] lines = [.. start.Lines.Select(line => line.Text.Trim().TrimEnd('\u001A'))];
        string top = string.Join('\n',
            lines.Take(ReadLimits.TitleLines + 1).Select(line => line[..Math.Min(line.Length, 1000)]));

        if (Xml().IsMatch(top))
            return GraphFormat.GraphML;
        if (MatrixMarket.HasBanner(start.Open()))
            return GraphFormat.MatrixMarket;
        // Like JSON, graph6 may start with a bracket or a brace.
        bool startsWithGraph6 = lines.Length > 0 && Graph6.IsGraph(Encoding.UTF8.GetBytes(lines[0]));
        if (!startsWithGraph6 && UnsupportedFormats.Identify(start, top, input.Name) is { } other)
            throw input.Error(0, $"this looks like {other}, which is not supported; "
                + $"save it as an edge list or GraphML");
        if (PajekMark().IsMatch(top))
            return GraphFormat.Pajek;
        if (GmlMark().IsMatch(top))
            return GraphFormat.Gml;
        if (DimacsKind(start.Open()) is { } dimacs)
            return dimacs;

        // graph6 and METIS have no mark either, so any sign of a table outweighs their looks.
        bool hasTableOption = options is not { Header: null, Separator: null, Columns: null, TwoSided: false };
        bool isNamedAsLists = FormatNames.FromExtension(input.Name) == GraphFormat.AdjacencyList;
        if (hasTableOption || TableReader.Marked(start, options) is not null)
            return null;
        if (IsGraph6(lines))
            return GraphFormat.Graph6;
        return Metis.Recognise(start, needsProof: isNamedAsLists) ? GraphFormat.Metis : null;
    }

    private static GraphFormat? DimacsKind(Input input)
    {
        int lines = 0, edges = 0;
        while (lines < ReadLimits.TitleLines + 1 && input.TryReadContent(Dimacs.CommentMarks, out var line))
        {
            string text = Encoding.UTF8.GetString(line);
            if (ProblemLine().IsMatch(text))
            {
                bool isPace = input.TryReadContent(Dimacs.CommentMarks, out var next)
                    ? char.IsAsciiDigit((char)next[0])
                    : text.Contains("td", StringComparison.OrdinalIgnoreCase);
                return isPace ? GraphFormat.Pace : GraphFormat.Dimacs;
            }
            lines++;
            edges += DimacsEdge().IsMatch(text) ? 1 : 0;
        }
        // Without its problem line, the file would pass for a star around a vertex called "e".
        return edges > 1 && edges >= lines - 1 ? GraphFormat.Dimacs : null;
    }

    // A word can be a graph by chance, as "Edge" is. A faulty graph still uses only the format's alphabet.
    private static bool IsGraph6(string[] lines)
    {
        int titles = lines.Take(1).Count(line => line.Contains(' '));
        return 2 * lines.Count(IsGraphOrItsStart) > lines.Length - titles
            || (lines.Length > 0 && lines.All(line => Graph6Alphabet().IsMatch(line) && !IsPairAroundBar(line)));

        static bool IsGraphOrItsStart(string line) => Graph6.IsGraph(Encoding.UTF8.GetBytes(line))
            || (line.Length == FileStart.LongestLine && Graph6Alphabet().IsMatch(line));

        static bool IsPairAroundBar(string line) => line.Length <= 200 && line.Count('|') == 1;
    }

    [GeneratedRegex(@"(?i)\A<(\?xml|!|(\w+:)?graphml|gexf|html|svg)")]
    private static partial Regex Xml();

    [GeneratedRegex(@"(?im)^\*(vertices|network)\b")]
    private static partial Regex PajekMark();

    [GeneratedRegex(@"(?i)(^|\s)graph\s*\[")]
    private static partial Regex GmlMark();

    // An unknown kind needs two letters and both counts, so that the weighted edge "p q 1 2" is not mistaken for one.
    [GeneratedRegex(@"(?i)^p\s+((edges?|col|td)\s+\S|[a-z]{2,}\s+[0-9]+\s+[0-9]+)")]
    private static partial Regex ProblemLine();

    [GeneratedRegex(@"^[eE]\s+[0-9]+\s+[0-9]+$")]
    private static partial Regex DimacsEdge();

    [GeneratedRegex("^[:;&]?[?-~]+$")]
    private static partial Regex Graph6Alphabet();
}
