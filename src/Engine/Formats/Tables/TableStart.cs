using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>The first rows of an edge list, an adjacency matrix or an adjacency list, split into cells.</summary>
internal sealed partial class TableStart
{
    public TableStart(FileStart start, char? statedSeparator)
    {
        IsComplete = start.HasEveryLine;
        HasCutLines = start.HasCutLines;
        // Excel names the separator on a line of its own.
        var named = ExcelSeparator().Match(start.Lines.FirstOrDefault().Text ?? "");
        Lines = named.Success ? start.Lines[1..] : start.Lines;
        char? namedSeparator = named.Success ? named.Groups[1].Value.FirstOrDefault('\t') : null;
        Separator = statedSeparator ?? namedSeparator ?? ChooseSeparator();

        Rows = Split(Separator);
        EndLine = start.Lines.Count == 0 ? 1 : start.Lines[^1].Number + 1;
        Underline = Rows.Take(ReadLimits.TitleLines).Skip(1).FirstOrDefault(IsUnderline);
        if (Underline is not null)
            Rows.Remove(Underline);
    }

    public List<(long Number, string Text)> Lines { get; }

    public char Separator { get; }

    public List<Row> Rows { get; }

    /// <summary>Whether these rows are all that the file has.</summary>
    public bool IsComplete { get; }

    public bool HasCutLines { get; }

    /// <summary>A row of dashes near the top, which is left out of <see cref="Rows"/>.</summary>
    public Row? Underline { get; }

    private long EndLine { get; }

    /// <summary>The line at which to start reading, so as to get these rows and all later ones.</summary>
    public long FirstLineOf(List<Row> body)
    {
        if (body.Count > 0)
            return body[0].Line;
        // A quote that is never closed leaves lines that are in no row. Reading them reports it.
        long lastRow = Math.Max(Rows.LastOrDefault()?.Line ?? 0, Underline?.Line ?? 0);
        var unsplit = Lines.Where(line => line.Number > lastRow).Select(line => line.Number);
        return unsplit.FirstOrDefault(EndLine);
    }

    public string Quoted(string[] cells) => string.Join(Separator, cells).Quoted();

    public void NoteTitles(IEnumerable<Row> titles, GraphBuilder builder)
    {
        foreach (var title in titles)
            builder.SkipTitle(title.Line, Encoding.UTF8.GetBytes(string.Join(Separator, title.Cells)));
    }

    public List<Row> Split(char separator)
    {
        var rows = new List<Row>();
        var splitter = new RowSplitter(separator);
        long start = 0;
        foreach (var (number, text) in Lines)
        {
            if (!splitter.IsOpen)
                start = number;
            splitter.Split(Encoding.UTF8.GetBytes(text));
            if (!splitter.IsOpen && splitter.Width > 0)
                rows.Add(new(start, splitter.Cells()));
        }
        return rows;
    }

    // Further cells may give units.
    private static bool IsUnderline(Row row) => row.Cells.Where(cell => cell != "").Take(2).All(Dashes().IsMatch);

    private char ChooseSeparator()
    {
        // The first of equals wins: names and decimals hold commas far more often than they hold tabs or semicolons.
        char best = "\t;,|".MaxBy(RowsSplitBy);
        int count = RowsSplitBy(best);
        if (count == 0)
            return ' ';
        if (best == '\t')
            return MixesTabsAndSpaces() ? ' ' : best;
        bool isWithinCells = Lines.Count(line => SpacedNames().IsMatch(line.Text)) >= count;
        return isWithinCells || 2 * count < RowsSplitBy(' ') ? ' ' : best;
    }

    private int RowsSplitBy(char separator)
    {
        bool occurs = separator == ' ' || Lines.Exists(line => line.Text.Trim().Contains(separator));
        return occurs ? Split(separator).Count(row => row.Width > 1) : 0;
    }

    /// <summary>Whether a row without a tab is made of other rows' names, none of which holds a space.</summary>
    private bool MixesTabsAndSpaces()
    {
        var tabbed = Split('\t');
        var names = tabbed.Where(row => row.Filled > 1).SelectMany(row => row.Cells).Except([""]).ToHashSet();
        return !names.Any(name => name.Contains(' '))
            && tabbed.Exists(row => row.Width == 1 && row[0].Split(' ').Any(names.Contains));
    }

    [GeneratedRegex("""(?i)^"?sep=([\t -~]?)"?[,;]*$""")]
    private static partial Regex ExcelSeparator();

    // Two numbers, or two names and then a decimal comma or a dictionary of attributes.
    [GeneratedRegex(@"^ *[0-9]+\s+[0-9]+\s+[^\s,;|]|^ *[^\s,;|]+ +[^\s,;|]+ +(-?[0-9]+,[0-9]+$|\{)")]
    private static partial Regex SpacedNames();

    [GeneratedRegex("^[:+]?[-=][-=:+]*$")]
    private static partial Regex Dashes();
}
