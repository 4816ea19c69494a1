using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>How the rows would split if a table is an adjacency list, and whether it is one.</summary>
internal sealed partial class AdjacencyListLayout
{
    /// <summary>What may stand around a list of neighbours, as in "0: [1, 2]" and "0 : 1 2;".</summary>
    public const string Wrapping = "[]{}; \t";

    private const int EnoughCases = 10; // So many do not come about by chance.

    private readonly TableStart table;
    private readonly HashSet<string> heads;

    public AdjacencyListLayout(TableStart table, ReadOptions options)
    {
        this.table = table;
        var marked = table.Lines.SkipWhile(line => !ColonAfterName().IsMatch(line.Text)).ToList();
        HasColons = options.Separator is null or ':' && 2 * marked.Count > table.Lines.Count
            && marked.TrueForAll(line => ColonAfterName().IsMatch(line.Text));
        Separator = HasColons ? ':' : table.Separator;
        var rows = HasColons ? table.Split(':') : table.Rows;
        ListSeparator = FindListSeparator(rows, HasColons);
        if (ListSeparator is { } separator)
            rows = rows.ConvertAll(row => row with { Cells = [row[0], .. Unpack(row[1], separator)] });

        int unmarked = HasColons ? rows.Count(row => row.Line < marked[0].Number) : 0;
        int titles = options.Header == false ? unmarked : Math.Max(unmarked, CountLeading(rows, AreTitles));
        if (titles == 0 && options.Header != false)
        {
            titles = CountLeading(rows, AreStrangers);
            AreTitlesInDoubt = titles > 0 && options.Header is null;
        }
        if (titles == 0 && options.Header == true)
            titles = Math.Min(1, rows.Count);
        Titles = rows[..titles];
        Body = rows[titles..].ConvertAll(row => row with { Cells = Array.FindAll(row.Cells, cell => cell != "") });
        heads = [.. Body.Select(row => row[0])];
    }

    public char Separator { get; }

    /// <summary>What parts the neighbours, if they all stand in the second cell.</summary>
    public char? ListSeparator { get; }

    public List<Row> Titles { get; }

    /// <summary>Whether the titles could be vertices too.</summary>
    public bool AreTitlesInDoubt { get; }

    public List<Row> Body { get; }

    /// <summary>Whether what looks like two columns is a vertex and then a list.</summary>
    public bool HasListsInCells => ListSeparator is not null && HasOneRowForEachVertex;

    public bool HasOneRowForEachVertex => heads.Count == Body.Count;

    /// <summary>Whether the first row has several names, and no other row has one of them.</summary>
    public bool StartsApart => Body is [{ Width: > 1 } first, _, ..]
        && !Body.Skip(1).SelectMany(row => row.Cells).Intersect(first.Cells).Any();

    /// <summary>Whether the table has marks that an edge list does not have by chance.</summary>
    public bool IsCertain
    {
        get
        {
            if (!IsPossible)
                return false;
            if (HasColons)
                return Neighbours.Any(heads.Contains) || heads.All(CellText.IsNumber);
            if (!Body.Exists(row => row.Width > 2))
                return false;
            int widths = Body.Skip(MayStartWithCounts ? 1 : 0).DistinctBy(row => row.Width).Count();
            if (table.IsComplete)
                return IsClosed(Body) && (widths > 1 || ListSeparator is not null || IsMirrored());
            int recurring = Body.Sum(row => row.Cells.Skip(2).Count(heads.Contains));
            return recurring >= EnoughCases && (widths > 2 || IsMirrored());
        }
    }

    /// <summary>Whether the third column could hold vertices as well as weights.</summary>
    public bool IsLikely
    {
        get
        {
            if (!IsPossible || Body.Count < 3 || MayStartWithCounts || (table.IsComplete && !IsClosed(Body)))
                return false;
            var second = WholeNumbers(1);
            var third = WholeNumbers(2);
            return second.Count > 0 && 2 * third.Count > second.Count && third.Max() <= 2 * second.Max();
        }
    }

    /// <summary>Whether the rows could be read as lists at all.</summary>
    public bool IsPossible
    {
        get
        {
            if (Body.Count == 0 || !HasOneRowForEachVertex || FindFault() is not null)
                return false;
            if (ListSeparator is not null)
                return true;
            if (Body.Exists(row => row.Cells.Distinct().Count() < row.Width))
                return false;
            // In "a likes b", the second cell is never a vertex.
            if (Neighbours.Any(heads.Contains))
                return Body.Exists(row => heads.Contains(row[1]));
            return Body.Exists(row => row.Width != Body[0].Width) && Body.Exists(row => row[1] != Body[0][1]);
        }
    }

    private bool HasColons { get; }

    private bool MayStartWithCounts => Body[0].Width < 3;

    private IEnumerable<string> Neighbours => Body.SelectMany(row => row.Cells.Skip(1));

    /// <summary>Why the cells after the first are not just neighbours, or null.</summary>
    public string? FindFault()
    {
        bool hasDegrees = Body.Count > 2 && Body.TrueForAll(row => row[1] == $"{row.Width - 2}");
        if (hasDegrees && !(IsClosed(Body) && IsMirrored()))
            return "the second column counts the neighbours; remove it";
        bool namesAreWords = !heads.Any(CellText.IsNumber) && Neighbours.Any(heads.Contains);
        bool IsWeight(string cell) => namesAreWords ? CellText.IsNumber(cell) : CellText.IsFraction(cell);
        bool IsDecorated(string cell) => cell[0] is '(' or '[' or '{' or '\''
            || heads.Contains(AttachedWeight().Replace(cell, ""));
        string? odd = Neighbours.FirstOrDefault(cell => !heads.Contains(cell) && (IsWeight(cell) || IsDecorated(cell)));
        return odd is null ? null : $"{odd.Quoted()} is not a plain name; list the neighbours without weights or marks";
    }

    private static string[] Unpack(string list, char separator) => list.Trim(Wrapping.ToCharArray())
        .Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static char? FindListSeparator(List<Row> rows, bool hasColons)
    {
        if (rows.Exists(row => row.Width > 2))
            return null;
        var names = rows.Select(row => row[0]).ToHashSet();
        var lists = rows.Select(row => row[1]).Where(list => !names.Contains(list)).ToList();
        char separator = ",;\t".FirstOrDefault(mark => lists.Exists(list => list.TrimEnd(';').Contains(mark)), ' ');
        bool isWithinNames = rows.Skip(1).Any(row => row[0].Contains(separator));
        if (hasColons)
            return isWithinNames && separator == ' ' ? ',' : separator;

        // A space joins the words of a name more often than it parts names, so it needs more evidence.
        bool HoldsNames(string[] parts) => parts.Any(names.Contains)
            && (separator != ' ' || parts.All(part => names.Contains(part) || CellText.IsNumber(part)));
        return !isWithinNames && lists.Exists(list => HoldsNames(Unpack(list, separator))) ? separator : null;
    }

    /// <summary>Whether each neighbour has a row of its own.</summary>
    private static bool IsClosed(List<Row> rows) =>
        !rows.SelectMany(row => row.Cells).Except(rows.Select(row => row[0]).Append("")).Any();

    /// <summary>The fewest leading rows that stand in some relation to the rest, or 0.</summary>
    private static int CountLeading(List<Row> rows, Func<List<Row>, List<Row>, bool> areApart)
    {
        var counts = Enumerable.Range(1, Math.Clamp(rows.Count - 2, 0, ReadLimits.TitleLines));
        return counts.FirstOrDefault(count => areApart(rows[..count], rows[count..]));
    }

    /// <summary>Whether the top rows are words above numbers, or just the number of rows.</summary>
    private static bool AreTitles(List<Row> top, List<Row> rest)
    {
        bool IsOfNumbers(Row row) => row.Cells.All(cell => cell == "" || CellText.IsNumber(cell));
        bool isCount = top is [{ Width: 1 } only] && only[0] == $"{rest.Count}";
        return isCount || (!top.Exists(row => CellText.IsNumber(row[0])) && rest.TrueForAll(IsOfNumbers));
    }

    /// <summary>Whether only the top rows name vertices that have no row, and the rest never names them.</summary>
    private static bool AreStrangers(List<Row> top, List<Row> rest)
    {
        var names = top.SelectMany(row => row.Cells).Except([""]).ToHashSet();
        return !rest.Exists(row => row.Cells.Any(names.Contains)) && !IsClosed(top) && IsClosed(rest);
    }

    /// <summary>Whether both ends list each edge, if both have a row in the file's start.</summary>
    private bool IsMirrored()
    {
        var arcs = Body.SelectMany(row => row.Cells.Skip(1), (row, cell) => (From: row[0], To: cell)).ToHashSet();
        return arcs.All(arc => !heads.Contains(arc.To) || arcs.Contains((arc.To, arc.From)));
    }

    private HashSet<long> WholeNumbers(int column) =>
        [.. Body.Select(row => long.TryParse(row[column], out long number) ? number : -1).Where(number => number >= 0)];

    [GeneratedRegex(@"^([^:]+:(\s[^:]*)?|\s*[0-9]+:[^:]*)$")]
    private static partial Regex ColonAfterName();

    [GeneratedRegex(@"[,:;=(]\s*[-0-9.]*\)?$")]
    private static partial Regex AttachedWeight();
}
