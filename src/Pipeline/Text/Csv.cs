using System.Buffers;
using System.Globalization;
using nietras.SeparatedValues;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Text;

/// <summary>Reads and writes the tool's own CSV files.</summary>
internal static class Csv
{
    private const int MostLinesToHeader = 10;

    private static readonly SearchValues<char> QuotesAndLineBreaks = SearchValues.Create("\"\r\n\f\u0085\u2028\u2029");

    public static string Write(IReadOnlyList<string> header, IEnumerable<string[]> rows)
    {
        var text = new StringWriter();
        WriteLines(rows.Prepend([.. header]), text);
        return text.ToString();
    }

    /// <summary>Writes any number of rows in little memory.</summary>
    public static void Write(string[] header, IEnumerable<string[]> rows, Stream stream)
    {
        using var text = new StreamWriter(stream, bufferSize: 1 << 14, leaveOpen: true);
        WriteLines(rows.Prepend(header), text);
    }

    /// <summary>
    /// The rows of a file that has at least these columns, each with its cells in the order asked for. The header is
    /// the first line that names the first of them, so a title or a spreadsheet's <c>sep=</c> line may stand above it.
    /// </summary>
    public static List<CsvRow> Read(string file, string text, params string[] columns) =>
        [.. Rows(file, () => new StringReader(text), columns)];

    /// <summary>Like <see cref="Read"/>, but a row at a time, for a file of any size.</summary>
    public static IEnumerable<CsvRow> ReadFile(string path, params string[] columns) =>
        Rows(path, () => new StreamReader(path), columns);

    /// <summary>The first line that names this column, with its names in lower case.</summary>
    public static (int Line, char Separator, List<string> Names) FindHeader(string text, string column) =>
        FindHeader(() => new StringReader(text), column);

    private static IEnumerable<CsvRow> Rows(string file, Func<TextReader> open, string[] columns)
    {
        var (headerLine, separator, names) = FindHeader(open, columns[0]);
        if (columns.Except(names).FirstOrDefault() is { } missing)
            throw new InputException(file, headerLine, $"the column '{missing}' is missing");
        int[] places = [.. columns.Select(column => names.IndexOf(column))];
        int lastPlace = places.Max();

        using var text = open();
        using var reader = Sep.New(separator).Reader(options => options with
        {
            HasHeader = false,
            Unescape = true,
            Trim = SepTrim.Outer,
            DisableColCountCheck = true,
        }).From(text);
        while (reader.MoveNext())
        {
            var row = reader.Current;
            int line = row.RowIndex + 1;
            if (line <= headerLine || row.Span.Trim(" \t,;").IsEmpty)
                continue;
            // No cell of these files has a line break, so this is a stray quote that has swallowed the next rows.
            if (row.Span.Contains('\n'))
                throw new InputException(file, line, "a quote is not closed on its line");
            if (row.ColCount > names.Count || row.ColCount <= lastPlace)
                throw new InputException(file, line, $"{row.ColCount} cells, but the header has {names.Count}");
            var cells = new string[places.Length];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Restore(row[places[i]].ToString());
            yield return new(file, line, columns, cells) { HasDecimalCommas = separator == ';' };
        }
    }

    private static void WriteLines(IEnumerable<string[]> rows, TextWriter text)
    {
        foreach (string[] cells in rows)
        {
            // Cells seldom need quotes, and one look at the whole line is far quicker than one at each cell.
            string line = string.Join(',', cells);
            if (!IsPlain(line, cells))
                line = string.Join(',', cells.Select(Cell));
            text.Write(line);
            text.Write('\n');
        }
    }

    private static bool IsPlain(string line, string[] cells)
    {
        foreach (string cell in cells)
            if (StartsLikeAFormula(cell))
                return false;
        return line.AsSpan().Count(',') == cells.Length - 1 && !line.ContainsAny(QuotesAndLineBreaks);
    }

    private static string Cell(string text)
    {
        string line = Defuse(text.ReplaceLineEndings(" "));
        return line.ContainsAny(',', '"') ? $"\"{line.Replace("\"", "\"\"")}\"" : line;
    }

    private static (int Line, char Separator, List<string> Names) FindHeader(Func<TextReader> open, string column)
    {
        using var lines = open();
        for (int number = 1; number <= MostLinesToHeader; number++)
        {
            string line = lines.ReadLine() ?? "";
            char separator = ",;\t".MaxBy(candidate => line.Count(c => c == candidate));
            var names = line.Split(separator).Select(name => name.Trim(' ', '"').ToLowerInvariant()).ToList();
            if (names.Contains(column))
                return (number, separator, names);
        }
        return (1, ',', []);
    }

    // A spreadsheet would run a cell such as "=1+1"; a leading apostrophe keeps it text.
    private static string Defuse(string cell) =>
        StartsLikeAFormula(cell) && !double.TryParse(cell, CultureInfo.InvariantCulture, out _) ? $"'{cell}" : cell;

    private static bool StartsLikeAFormula(string cell) => cell is ['=' or '+' or '-' or '@' or '\t' or '\'', ..];

    private static string Restore(string cell) =>
        cell is ['\'', .. var rest] && StartsLikeAFormula(rest) ? rest : cell;
}
