using System.Text;
using System.Text.RegularExpressions;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Formats;

/// <summary>Edge lists: SNAP, KONECT, CSV, TSV and plain pairs.</summary>
internal sealed partial class EdgeList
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

    private bool isKonect, isDynamic, hasWeightColumn, hasBarePairs, isHeldRowAlone;
    private (long Vertices, long Edges)? promise;
    private Row? heldRow; // A first row of numbers, until the rest shows if they are counts.
    private int firstWidth, widest;
    private long rowLine, firstWordLine, firstHiddenLine, firstBrokenLine, firstLoneLine;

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

    /// <summary>The width of a row that ends with its two names.</summary>
    private int BareWidth => Math.Max(layout.From, layout.To) + 1;

    public static bool IsKonect(string firstLine) => KonectKind().IsMatch(firstLine);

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
            promise = Counts(cells) is ( > 0, _) counts ? counts : null; // pandas heads its columns 0 and 1.
        }
        ReadRows();
        SettleHeldRow();

        if (promise is var (_, edges))
            builder.CheckPromise(builder.CheckEdgeCount(edges));
        else if (builder.Listed == 0 && header is null && options.Format is null)
            throw input.Error(0, $"the file holds no graph");
        NoteDoubts();
        return builder.Build(names.Finish(promise?.Vertices ?? 0));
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
        bool areWhole = cells.All(cell => Encoding.UTF8.GetBytes(cell).IsWhole(out _));
        return hasShape && areWhole ? (Number(cells[0]), Number(cells[^1])) : null;
    }

    private static long Number(string digits) =>
        Encoding.UTF8.GetBytes(digits).IsWhole(out long value) ? value : long.MaxValue;

    private void ReadRows()
    {
        long firstLine = table.FirstLineOf(layout.Body);
        while (input.TryReadLine(out var line))
        {
            if (hasBarePairs && TryQueueNumbers(line))
                continue;
            if (line.IsComment())
                ReadComment(line.Trimmed());
            else if (input.Line >= firstLine)
                ReadRow(line);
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
        if (firstHiddenLine == 0 && startsLikeName && endsLikeName && comment.Contains((byte)table.Separator))
            firstHiddenLine = input.Line;
        if (firstWidth > 0 || heldRow is not null)
            return;

        string text = Encoding.UTF8.GetString(comment);
        var kind = KonectKind().Match(text);
        var counts = (isKonect ? KonectCounts() : SnapCounts()).Match(text);
        if (kind.Success)
        {
            isKonect = true;
            isDynamic = kind.Groups["dynamic"].Success;
            names.IsTwoSided |= kind.Groups["bipartite"].Success;
            builder.HasDirections = kind.Groups["directed"].Success;
        }
        else if (counts.Success)
        {
            promise = (Number(counts.Groups["n"].Value), builder.CheckEdgeCount(Number(counts.Groups["m"].Value)));
            builder.SetVertexCount(promise.Value.Vertices);
        }
    }

    private void ReadRow(ReadOnlySpan<byte> line)
    {
        rowLine = input.Line;
        row.Read(input, line);
        if (firstBrokenLine == 0 && input.Line > rowLine)
            firstBrokenLine = rowLine;
        if (row.Width == 0 || RepeatsHeader())
            return;
        if (firstWidth == 0 && MayBeCounts())
            heldRow = new(rowLine, row.Cells());
        else if (row[layout.From].IsEmpty || row[layout.To].IsEmpty)
            AddLoneVertex();
        else
            AddEdge();
    }

    private bool MayBeCounts() => heldRow is null && header is null && promise is null && !isKonect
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

    private void AddEdge()
    {
        var from = row[layout.From];
        var to = row[layout.To];
        if (row.Width != firstWidth)
            CheckWidth();
        if (isDynamic && row[2] is [(byte)'-', ..])
            throw input.Error(rowLine, $"this row removes an edge: KONECT's dynamic networks are not supported; "
                + $"list the edges of one moment");
        names.QueueEdge(from, to);
        if (firstWordLine == 0 && names.HasWords && layout.IsNumeric && !(from.IsReal(out _) && to.IsReal(out _)))
            firstWordLine = rowLine;
    }

    // A lone name that is known already, or unlike the others, is a damaged row rather than a vertex without edges.
    private void AddLoneVertex()
    {
        var cells = new Row(rowLine, row.Cells());
        string name = cells[layout.From];
        bool isLikeOthers = layout.IsNumeric
            ? CellText.IsNumber(name)
            : name.Any(char.IsLetterOrDigit) && !name.AsSpan().ContainsAny(",;|\t")
                && (!name.Contains(' ') || layout.Body.Exists(other => other[layout.To].Contains(' ')));
        names.Flush();
        int known = names.Count;
        if (cells.Filled > 1 || !isLikeOthers || !evidence.HasPairs || names.AddVertex(row[layout.From]) < known)
            throw evidence.Refusal(rowLine, $"expected a name in columns {layout.From + 1} and {layout.To + 1}, "
                + $"found {table.Quoted(cells.Cells)}", cells);
        if (firstLoneLine == 0)
            firstLoneLine = rowLine;
    }

    // Rows of changing width may be lists of neighbours, or names with spaces. Only a weight may come and go.
    private void CheckWidth()
    {
        if (firstWidth == 0)
        {
            firstWidth = row.Width;
            hasBarePairs = row.Width == 2 && layout.From == 0 && !names.IsTwoSided && !options.MergeNames && !isDynamic;
        }
        if (row.Width > widest)
        {
            widest = row.Width;
            bool mayBeVertex = layout.IsNumeric && row[BareWidth].IsWhole(out _);
            hasWeightColumn = row[BareWidth].IsReal(out _) && !mayBeVertex;
        }
        if (!MayHaveWidth(row.Width))
            throw evidence.Refusal(rowLine, $"this row has {row.Width} columns but the first has {firstWidth}",
                new Row(rowLine, row.Cells()));
    }

    private bool MayHaveWidth(int width)
    {
        bool isStated = options.Format is not null || options.Columns is not null || isKonect;
        bool fitsHeader = header is not null && table.Separator != ' ' && width <= header.Length;
        bool isWeightOptional = widest == BareWidth + 1 && (hasWeightColumn || header?.Length == widest);
        return width == firstWidth || isStated || fitsHeader || isWeightOptional;
    }

    private void SettleHeldRow()
    {
        if (heldRow is null || Counts(heldRow.Cells) is not var (n, m))
            return;
        bool boundsTheRest =
            builder.Listed > 0 && names.Numbers() is { } numbers && numbers.Max() <= n && numbers.Length <= n;
        bool countsTheRest = boundsTheRest && m == builder.Listed;
        string text = table.Quoted(heldRow.Cells);
        if (countsTheRest && (m > n || heldRow.Width != firstWidth))
        {
            builder.Note($"took {text} for the numbers of vertices and edges (--no-header makes it an edge)");
            promise = (n, m);
            return;
        }

        if (heldRow.Width < firstWidth && !MayHaveWidth(heldRow.Width))
            throw evidence.Refusal(heldRow.Line, $"this row has {heldRow.Width} columns but the next has {firstWidth}");

        int known = names.Count;
        int u = names.AddVertex(Encoding.UTF8.GetBytes(heldRow[0]));
        int v = names.AddVertex(Encoding.UTF8.GetBytes(heldRow[1]));
        bool readingsAgree = countsTheRest && known == n && builder.Has(u, v);
        if (countsTheRest && !readingsAgree)
            throw input.Error(heldRow.Line,
                $"{text} may be an edge, or the numbers of vertices and edges; choose with --header or --no-header");
        if (boundsTheRest && m > n && m > builder.Listed)
            builder.Note(
                $"took {text} for an edge; if it gives the numbers of vertices and edges, the file is cut short");
        isHeldRowAlone = names.Count == known + 2;
        builder.Add(u, v);
        widest = Math.Max(widest, heldRow.Width);
    }

    private void NoteDoubts()
    {
        if (widest > layout.From + 2 || layout.To != layout.From + 1 || (layout.From > 0 && header is not null))
            builder.Note($"columns {layout.From + 1} and {layout.To + 1} are the vertices; weights are ignored, "
                + $"like any other column (--columns picks others)");
        if (!names.IsTwoSided && evidence.MayNumberTwoSides)
            builder.Note($"a number is the same vertex in both columns; if they number different things, "
                + $"pass --two-sided");
        if (firstLoneLine > 0)
            builder.Note($"a row with one name, such as line {firstLoneLine}, is a vertex without edges");
        if (firstHiddenLine > 0)
            builder.Note($"line {firstHiddenLine} is a comment; if it is an edge, put its first name in quotes");
        if (firstBrokenLine > 0)
            builder.Note($"a quote opened in line {firstBrokenLine} closes in a later one, so those lines are one row");

        bool mayLackHeader = header is null && options.Header is null && names.HasWords && !isKonect;
        if (firstWordLine > 0)
            builder.Note(
                $"line {firstWordLine} is read as an edge, though it has a word where other rows have numbers");
        else if (mayLackHeader && (heldRow is null ? builder.StartsWithLoneEdge() : isHeldRowAlone))
            builder.Note($"the first row is read as an edge, though its names appear nowhere else; if it is a header, "
                + $"pass --header");
        names.NoteDoubts();
    }

    [GeneratedRegex(@"(?in)^%\s*(sym|(?<directed>asym)|(?<bipartite>bip))\b(?<dynamic>\s+dynamic)?")]
    private static partial Regex KonectKind();

    [GeneratedRegex(@"^%\s*(?<m>[0-9]+)\s+(?<n>[0-9]+)\s+[0-9]+$")]
    private static partial Regex KonectCounts();

    [GeneratedRegex(@"(?i)^#\s*Nodes:\s*(?<n>[0-9]+)\s+Edges:\s*(?<m>[0-9]+)[\s,;]*$")]
    private static partial Regex SnapCounts();
}
