using System.Text;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>Edge lists: SNAP, KONECT, CSV, TSV and plain pairs.</summary>
internal sealed class EdgeList
{
    private readonly Input input;
    private readonly ReadOptions options;
    private readonly TableStart table;
    private readonly GraphBuilder builder;
    private readonly EdgeListLayout layout;
    private readonly EdgeListEvidence evidence;
    private readonly RowSplitter row;
    private readonly VertexNames names;
    private readonly byte[][]? header;

    /// <summary>The first line of each kind that deserves a note.</summary>
    private readonly Dictionary<Oddity, long> oddLines = [];

    private EdgeListComments comments = new();
    private Widths widths;

    /// <summary>A first row of numbers, until the rest shows if they are counts.</summary>
    private Row? heldRow;

    public EdgeList(Input input, TableStart table, ReadOptions options)
    {
        this.input = input;
        this.table = table;
        this.options = options;
        builder = new(input, GraphFormat.EdgeList, options);
        layout = new(input, table, options);
        evidence = new(input, table, layout, options);
        row = new(table.Separator);
        names = new(input, builder, options.MergeNames) { IsTwoSided = options.TwoSided };
        header = layout.Header?.Select(Encoding.UTF8.GetBytes).ToArray();
    }

    private enum Oddity { LoneName, CommentLikeEdge, QuoteAcrossLines, WordAmongNumbers }

    /// <summary>The width of a row that ends with its two names.</summary>
    private int BareWidth => Math.Max(layout.From, layout.To) + 1;

    /// <param name="demandEvidence">Whether the table must show that it is an edge list, as nobody said so.</param>
    public GraphDocument Read(bool demandEvidence)
    {
        if (demandEvidence)
            evidence.Demand();
        table.NoteTitles(layout.Titles, builder);
        if (layout.Header is { } cells)
        {
            string advice = options.Header is null ? " (--no-header makes it an edge)" : "";
            builder.Note($"took {table.Quoted(cells)} for a header{advice}");
        }
        ReadRows();

        var counts = comments.Counts ?? CountsInHeader() ?? CountsInHeldRow();
        bool startsApart = heldRow is not null && counts is null ? AddHeldRow(heldRow) : builder.StartsWithLoneEdge();
        if (counts is var (_, edges))
            builder.CheckPromise(builder.CheckEdgeCount(edges));
        else if (builder.Listed == 0 && header is null && options.Format is null)
            throw input.Error(0, $"the file holds no graph");
        NoteDoubts(startsApart);
        return builder.Build(names.Finish(counts?.Vertices ?? 0));
    }

    /// <summary>
    /// Writes SNAP's comment of counts first, since the pairs alone would lose the isolated vertices.
    /// </summary>
    public static void Write(Graph graph, TextWriter output, char separator)
    {
        output.WriteLine($"# Nodes: {graph.VertexCount} Edges: {graph.EdgeCount}");
        foreach (var (u, v) in graph.Edges())
            output.WriteLine($"{u + 1}{separator}{v + 1}");
    }

    /// <summary>The counts in a row "n m", or "n n m" as in Matrix Market.</summary>
    private static (long Vertices, long Edges)? Counts(string[] cells)
    {
        bool hasShape = cells.Length == 2 || (cells.Length == 3 && cells[0] == cells[1]);
        return hasShape && Encoding.UTF8.GetBytes(cells[0]).IsWhole(out long vertices)
            && Encoding.UTF8.GetBytes(cells[^1]).IsWhole(out long edges) ? (vertices, edges) : null;
    }

    // pandas heads its columns 0 and 1.
    private (long Vertices, long Edges)? CountsInHeader() =>
        Counts(layout.Header ?? []) is ( > 0, _) counts ? counts : null;

    private void ReadRows()
    {
        long firstLine = table.FirstLineOf(layout.Body);
        bool hasBarePairs = false;
        while (input.TryReadLine(out var line))
        {
            if (hasBarePairs && TryQueueNumbers(line))
                continue;
            if (line.IsComment())
                ReadComment(line.Trimmed());
            else if (input.Line >= firstLine)
                ReadRow(line, input.Line);
            hasBarePairs = widths.First == 2 && layout.From == 0
                && !names.IsTwoSided && !options.MergeNames && !comments.IsDynamic;
        }
        names.Flush();
    }

    /// <summary>A short cut for the row that most large files are made of: two numbers and a separator.</summary>
    private bool TryQueueNumbers(ReadOnlySpan<byte> line)
    {
        int gap = line.IndexOf((byte)table.Separator);
        if (gap < 0 || !line[..gap].IsPlainNumber(out long from) || !line[(gap + 1)..].IsPlainNumber(out long to))
            return false;
        names.QueueEdge(from, to);
        return true;
    }

    private void ReadComment(ReadOnlySpan<byte> comment)
    {
        bool startsLikeName = comment is [_, > (byte)' ' and not ((byte)'#' or (byte)'%'), ..];
        bool endsLikeName = !layout.IsNumeric || char.IsAsciiDigit((char)comment[^1]);
        if (startsLikeName && endsLikeName && comment.Contains((byte)table.Separator))
            oddLines.TryAdd(Oddity.CommentLikeEdge, input.Line);
        if (widths.First > 0 || heldRow is not null)
            return;

        comments = comments.With(Encoding.UTF8.GetString(comment));
        names.IsTwoSided |= comments.IsBipartite;
        builder.HasDirections = comments.IsDirected;
        if (comments.Counts is var (vertices, edges))
        {
            builder.CheckEdgeCount(edges);
            builder.SetVertexCount(vertices);
        }
    }

    private void ReadRow(ReadOnlySpan<byte> text, long line)
    {
        row.Read(input, text);
        if (input.Line > line)
            oddLines.TryAdd(Oddity.QuoteAcrossLines, line);
        if (row.Width == 0 || RepeatsHeader())
            return;
        if (widths.First == 0 && MayBeCounts())
            heldRow = new(line, row.Cells());
        else if (row[layout.From].IsEmpty || row[layout.To].IsEmpty)
            AddLoneVertex(new(line, row.Cells()));
        else
            AddEdge(line);
    }

    private bool MayBeCounts() => heldRow is null && header is null && comments is { Counts: null, IsKonect: false }
        && options is { Header: null, Columns: null, TwoSided: false } && Counts(row.Cells()) is not null;

    // Files joined end to end repeat their header.
    private bool RepeatsHeader()
    {
        if (header is null || row.Width != header.Length)
            return false;
        for (int cell = 0; cell < header.Length; cell++)
            if (!row[cell].SequenceEqual(header[cell]))
                return false;
        return !row[0].IsWhole(out _);
    }

    private void AddEdge(long line)
    {
        var from = row[layout.From];
        var to = row[layout.To];
        if (row.Width != widths.First)
            CheckWidth(line);
        if (comments.IsDynamic && row[2] is [(byte)'-', ..])
            throw input.Error(line, $"this row removes an edge: KONECT's dynamic networks are not supported; "
                + $"list the edges of one moment");
        names.QueueEdge(from, to);
        if (names.HasWords && layout.IsNumeric && !(from.IsReal(out _) && to.IsReal(out _)))
            oddLines.TryAdd(Oddity.WordAmongNumbers, line);
    }

    // A lone name that is known already, or unlike the others, is a damaged row rather than a vertex without edges.
    private void AddLoneVertex(Row cells)
    {
        string name = cells[layout.From];
        bool isLikeOthers = layout.IsNumeric
            ? CellText.IsNumber(name)
            : name.Any(char.IsLetterOrDigit) && !name.AsSpan().ContainsAny(",;|\t")
                && (!name.Contains(' ') || layout.Body.Exists(other => other[layout.To].Contains(' ')));
        names.Flush();
        int known = names.Count;
        if (cells.Filled > 1 || !isLikeOthers || !evidence.HasPairs || names.AddVertex(row[layout.From]) < known)
            throw evidence.Refusal(cells.Line, $"expected a name in columns {layout.From + 1} and {layout.To + 1}, "
                + $"found {table.Quoted(cells.Cells)}", cells);
        oddLines.TryAdd(Oddity.LoneName, cells.Line);
    }

    // Rows of changing width may be lists of neighbours, or names with spaces. Only a weight may come and go.
    private void CheckWidth(long line)
    {
        if (row.Width > widths.Most)
        {
            bool mayBeVertex = layout.IsNumeric && row[BareWidth].IsWhole(out _);
            bool hasWeight = row[BareWidth].IsReal(out _) && !mayBeVertex;
            widths = new(First: widths.First == 0 ? row.Width : widths.First, Most: row.Width, hasWeight);
        }
        if (!MayHaveWidth(row.Width))
            throw evidence.Refusal(line, $"this row has {row.Width} columns but the first has {widths.First}",
                new Row(line, row.Cells()));
    }

    private bool MayHaveWidth(int width)
    {
        bool isStated = options.Format is not null || options.Columns is not null || comments.IsKonect;
        bool fitsHeader = header is not null && table.Separator != ' ' && width <= header.Length;
        bool isWeightOptional = widths.Most == BareWidth + 1 && (widths.HasWeight || header?.Length == widths.Most);
        return width == widths.First || isStated || fitsHeader || isWeightOptional;
    }

    private bool NamesAreUpTo(long n) =>
        builder.Listed > 0 && names.Numbers() is { } numbers && numbers.Max() <= n && numbers.Length <= n;

    /// <summary>The held row's numbers, if they count the rest and cannot be an edge like the rest.</summary>
    private (long Vertices, long Edges)? CountsInHeldRow()
    {
        if (heldRow is null || Counts(heldRow.Cells) is not var (n, m))
            return null;
        bool mayBeEdge = m <= n && heldRow.Width == widths.First;
        if (mayBeEdge || m != builder.Listed || !NamesAreUpTo(n))
            return null;
        builder.Note($"took {table.Quoted(heldRow.Cells)} for the numbers of vertices and edges "
            + $"(--no-header makes it an edge)");
        return (n, m);
    }

    /// <summary>Adds the held row as an edge, and returns whether its names appear nowhere else.</summary>
    private bool AddHeldRow(Row held)
    {
        if (held.Width < widths.First && !MayHaveWidth(held.Width))
            throw evidence.Refusal(held.Line, $"this row has {held.Width} columns but the next has {widths.First}");

        var (n, m) = Counts(held.Cells).GetValueOrDefault();
        bool boundsTheRest = NamesAreUpTo(n);
        int known = names.Count;
        int u = names.AddVertex(Encoding.UTF8.GetBytes(held[0]));
        int v = names.AddVertex(Encoding.UTF8.GetBytes(held[1]));
        string text = table.Quoted(held.Cells);
        // The two readings give one graph if the row repeats an edge, and no vertex is left without one.
        if (boundsTheRest && m == builder.Listed && !(known == n && builder.Has(u, v)))
            throw input.Error(held.Line,
                $"{text} may be an edge, or the numbers of vertices and edges; choose with --header or --no-header");
        if (boundsTheRest && m > n && m > builder.Listed)
            builder.Note(
                $"took {text} for an edge; if it gives the numbers of vertices and edges, the file is cut short");
        builder.Add(u, v);
        widths = widths with { Most = Math.Max(widths.Most, held.Width) };
        return names.Count == known + 2;
    }

    /// <param name="startsApart">Whether the names in the first row appear nowhere else.</param>
    private void NoteDoubts(bool startsApart)
    {
        if (widths.Most > layout.From + 2 || layout.To != layout.From + 1 || (layout.From > 0 && header is not null))
            builder.Note($"columns {layout.From + 1} and {layout.To + 1} are the vertices; weights are ignored, "
                + $"like any other column (--columns picks others)");
        if (!names.IsTwoSided && evidence.MayNumberTwoSides)
            builder.Note($"a number is the same vertex in both columns; if they number different things, "
                + $"pass --two-sided");
        if (oddLines.TryGetValue(Oddity.LoneName, out long line))
            builder.Note($"a row with one name, such as line {line}, is a vertex without edges");
        if (oddLines.TryGetValue(Oddity.CommentLikeEdge, out line))
            builder.Note($"line {line} is a comment; if it is an edge, put its first name in quotes");
        if (oddLines.TryGetValue(Oddity.QuoteAcrossLines, out line))
            builder.Note($"a quote opened in line {line} closes in a later one, so those lines are one row");

        bool mayLackHeader = header is null && options.Header is null && names.HasWords && !comments.IsKonect;
        if (oddLines.TryGetValue(Oddity.WordAmongNumbers, out line))
            builder.Note($"line {line} is read as an edge, though it has a word where other rows have numbers");
        else if (mayLackHeader && startsApart)
            builder.Note($"the first row is read as an edge, though its names appear nowhere else; if it is a header, "
                + $"pass --header");
        names.NoteDoubts();
    }

    /// <summary>The numbers of cells in the edges so far.</summary>
    /// <param name="First">In the first edge, or 0 before it.</param>
    /// <param name="Most">In the widest.</param>
    /// <param name="HasWeight">Whether a number that is no vertex follows the names in the widest.</param>
    private readonly record struct Widths(int First, int Most, bool HasWeight);
}
