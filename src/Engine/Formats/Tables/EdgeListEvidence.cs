namespace VcRepro.Engine.Formats;

/// <summary>
/// The first two columns of almost any table make a graph, so a table is an edge list only on evidence: it has two
/// columns, its header names the ends, or its other columns are plainly attributes. Any other is refused, with the
/// readings that fit it.
/// </summary>
internal sealed class EdgeListEvidence(Input input, TableStart table, EdgeListLayout layout, ReadOptions options)
{
    // Ends further to the right are found only by their headings.
    private const int MostEndColumns = 6;

    // Two names and a label. More words in a row with spaces are probably names cut in pieces.
    private const int MostWordColumns = 3;

    // With a weight and without one. More widths than that are lists of neighbours.
    private const int MostWidths = 2;

    // So few different words between two columns of ids are kinds of edge, as "binds" and "inhibits" are.
    private const int MostRelations = 3;

    private readonly List<Row> rows = layout.Body.FindAll(row => row.Filled > 1);
    private readonly AdjacencyListLayout lists = new(table, options);

    public bool HasPairs => rows.Count > 0;

    /// <summary>Whether columns such as "patient" and "doctor" use some of the same numbers.</summary>
    public bool MayNumberTwoSides => layout is { IsNumeric: true, Header: { } header } && !Headings.NameTheEnds(header)
        && !header.Any(CellText.IsNumber) && Columns.Recurrence(layout.To, layout.From) > 0;

    private TableColumns Columns => new(rows);

    private bool IsRagged => rows.Exists(row => row.Width != rows[0].Width);

    /// <summary>Refuses the table unless it shows that it is an edge list.</summary>
    public void Demand()
    {
        if (rows.Count == 0)
            return;
        long line = rows[0].Line;
        // A few names may have a bracket or a colon of their own, but not most.
        int fragments = rows.Count(row => IsFragment(row[layout.From]) || IsFragment(row[layout.To]));
        if (2 * fragments > rows.Count)
            throw input.Error(line, $"{table.Quoted(rows[0].Cells)} is not two plain names: tuples and lists are not "
                + $"supported; write two names a row, each in double quotes if it holds a comma or a space");
        if (layout.From == 0 && lists.HasListsInCells)
            throw Refusal(line, $"the second column seems to hold several names in a cell");
        if (Columns.Width == 2 || HeaderNamesTheEnds())
            return;
        if (HeadsColumnsWithVertices())
            throw input.Error(line, $"this looks like an adjacency matrix with other columns among its own; "
                + $"keep the row names in the first column, and after it only a column for each vertex");
        bool hasRival = new MatrixLayout(table, options).IsLikely || (layout.From == 0 && lists.IsLikely);
        string width = FormattableString.Invariant($"{(table.HasCutLines ? "at least " : "")}{Columns.Width:N0}");
        if (hasRival || !OthersAreAttributes(layout.From, layout.To))
            throw Refusal(line, $"this table has {width} columns, and nothing shows that two of them are the edges");
    }

    /// <summary>An error that lists what the table may be, with the option for each reading.</summary>
    /// <param name="line">Where the doubt arose.</param>
    /// <param name="cause">The doubt.</param>
    /// <param name="odd">The row that raised it, which may lie beyond the file's start.</param>
    public InputException Refusal(long line, Message cause, Row? odd = null)
    {
        if (odd is not null && HasPairs)
            rows.Add(odd);
        string readings = string.Concat(Readings().Select(reading => $"; {reading}"));
        return input.Error(line, $"{cause}{readings}");
    }

    // "(0," is part of a tuple, and "a:" and "b," are parts of a list.
    private static bool IsFragment(string cell) =>
        cell is ['(' or '[', ..] ? !cell.AsSpan().ContainsAny(")]") : cell is [.., ':' or ','];

    private bool HeaderNamesTheEnds() => layout.Header is { } header && Headings.NameTheEnds(header)
        && (Columns.Width <= header.Length || layout.HasUnheadedCounter);

    private bool HeadsColumnsWithVertices()
    {
        string[] words = Array.FindAll(layout.Header ?? [], TableColumns.IsWord);
        // One heading may be a cell by chance. In a matrix, most of them name rows too.
        int mostByChance = Math.Max(words.Length / 2, 1);
        bool HoldsHeadings(int column) => words.Intersect(Columns.Values(column)).Count() > mostByChance;
        return Columns.All.Any(HoldsHeadings) && !new MatrixLayout(table, options).IsLikely;
    }

    private IEnumerable<string> Readings()
    {
        if (rows.Count == 0)
        {
            yield return "an edge list has two names a row (--separator says what parts them)";
            yield break;
        }
        var matrix = new MatrixLayout(table, options);
        if (matrix.IsLikely)
            yield return "if it is a matrix in which each row and each column is a vertex, pass --format "
                + "adjacency-matrix (incidence matrices, which have a row or column for each edge, are not supported)";
        else if (layout.From == 0 && lists.IsPossible)
            yield return "if each row is a vertex and then its neighbours, pass --format adjacency-list"
                + (lists.Titles.Count == 0 ? HeaderAdvice(lists.Body) : "");

        var pairs = Columns.Width > 2 || lists.HasListsInCells ? LikelyEnds() : [];
        if (matrix.IsLikely)
            pairs.RemoveAll(pair => !Columns.MakeSimpleGraph(pair.From, pair.To));
        foreach (var (from, to) in pairs)
            yield return $"if each row is one edge, such as {rows[^1][from].Quoted()} to {rows[^1][to].Quoted()}, "
                + $"pass --columns {from + 1},{to + 1}{(layout.Header is null ? HeaderAdvice(rows) : "")}";
        if (rows[^1][layout.From] == "" || rows[^1][layout.To] == "")
            yield return "if the row is damaged or is no edge, complete it or delete it";
        else if (!matrix.IsLikely && !layout.IsNumeric && (table.Separator == ' ' || IsRagged))
            yield return $"if names hold {(table.Separator == ' ' ? "spaces" : "the separator")}, the rows are "
                + "ambiguous: put each name in double quotes";
        else if (pairs.Count == 0 && !matrix.IsLikely && !lists.IsPossible)
            yield return "write one edge a row, as two names";
    }

    /// <summary>The pairs of columns that could be the ends without leaving a vertex behind in another.</summary>
    private List<(int From, int To)> LikelyEnds()
    {
        bool maySplitNames = table.Separator == ' ' && Columns.All.Count(Columns.HoldsWords) > MostWordColumns;
        if (maySplitNames || rows.DistinctBy(row => row.Width).Count() > MostWidths)
            return [];
        var first = (layout.From, layout.To);
        var pairs = FullPairs();
        if (Columns.Recurrence(layout.To, layout.From) > 0)
            return pairs.Contains(first) && OthersAreAttributes(layout.From, layout.To) ? [first] : [];

        var sharing = pairs.FindAll(pair => Columns.Recurrence(pair.To, pair.From) > 0);
        if (sharing.Count == 0)
            return IsRagged ? [] : pairs.FindAll(pair => !IsConstantMiddle(pair.From) && !IsConstantMiddle(pair.To));
        var best = sharing.MaxBy(pair => Columns.Overlap(pair.From, pair.To));
        if (!OthersAreAttributes(best.From, best.To))
            return [];
        // Words that two columns share are vertices. Numbers may be shared by chance.
        return Columns.HoldsWords(best.From) || IsRelation(layout.From, layout.To) ? [best] : [first, best];
    }

    /// <summary>The pairs of columns that have a name in every row, and start with one of the first two.</summary>
    private List<(int From, int To)> FullPairs()
    {
        bool IsName(string cell) => cell != "" && !IsFragment(cell);
        bool IsFull(int column) => rows.TrueForAll(row => IsName(row[column]));
        var full = Columns.All.Take(MostEndColumns).Where(IsFull).ToList();
        var pairs = full.SelectMany(from => full.Where(to => to > from), (from, to) => (From: from, To: to));
        return [.. pairs.Where(pair => pair.From == layout.From || pair.From == layout.To)];
    }

    // As in "a likes b" and "c likes d".
    private bool IsConstantMiddle(int column) =>
        column == layout.To && Columns.Width > column + 1 && rows.Count > 1 && Columns.Values(column).Count == 1
            && Columns.HoldsWords(layout.From) && Columns.HoldsWords(column);

    private bool OthersAreAttributes(int from, int to)
    {
        bool hasRowNames = layout.HasUnheadedCounter || layout.Header is ["", ..];
        var others = Columns.All.Skip(hasRowNames ? 1 : 0).Except([from, to])
            .Where(column => Columns.Values(column).Count > 0);
        double recurrence = Columns.Recurrence(to, from);
        if (recurrence == 0)
            return !IsRelation(from, to) && others.All(column => IsAttributeOfTwoKinds(column, from, to));

        // A label may equal a name by chance, but not half as often as the two ends share one.
        bool HoldsVertices(int column) =>
            Columns.HoldsWords(column) && Columns.Recurrence(column, from, to) >= recurrence / 2;
        return !others.Any(HoldsVertices);
    }

    // The two ends share no name, so they hold two kinds of thing, or one of them is not an end at all.
    private bool IsAttributeOfTwoKinds(int column, int from, int to)
    {
        if (Columns.AreOneKind(from, column) || Columns.AreOneKind(to, column))
            return false;
        if (!Columns.HoldsWords(column) || (!Columns.HoldsWords(from) && !Columns.HoldsWords(to)))
            return true;
        // Words must be a category. After a space they may be the rest of a name, unless each comes over twice.
        int kinds = Columns.Values(column).Count;
        return kinds < Columns.Values(to).Count && Columns.Recurrence(column, from, to) == 0
            && (table.Separator != ' ' || 2 * kinds < rows.Count);
    }

    /// <summary>Whether the second column is a few words between two columns of ids, as in "7 binds 9".</summary>
    private bool IsRelation(int from, int to)
    {
        bool liesBetweenIds = !Columns.HoldsWords(from) && Columns.HoldsWords(to) && Columns.Width == to + 2
            && Columns.Values(to + 1).All(value => value.All(char.IsAsciiDigit));
        int words = Columns.Values(to).Count;
        bool idsMatch = words <= Columns.Values(to + 1).Count && Columns.Recurrence(to + 1, from) > 0;
        return liesBetweenIds && words < rows.Count && (words <= MostRelations || idsMatch);
    }

    /// <summary>A warning if the first row is words that appear nowhere else, as a header's do.</summary>
    private string HeaderAdvice(List<Row> body)
    {
        string[] first = body[0].Cells;
        bool recurs = first.Intersect(body.Skip(1).SelectMany(row => row.Cells)).Any();
        return recurs || first.Any(CellText.IsNumber) || options.Header is not null
            ? ""
            : $" (add --header if {table.Quoted(first)} is a header)";
    }
}
