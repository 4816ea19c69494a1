using System.Text;
using VcRepro.Engine;
using VcRepro.Engine.Formats;

namespace VcRepro.Pipeline.Text;

/// <summary>Reads and writes the tool's own CSV files.</summary>
internal static class Csv
{
    private const int MostLinesToHeader = 10;

    public static string Write(IReadOnlyList<string> header, IEnumerable<string[]> rows) =>
        string.Concat(rows.Prepend(header).Select(Line));

    /// <summary>Writes any number of rows in little memory.</summary>
    public static void Write(string[] header, IEnumerable<string[]> rows, Stream stream)
    {
        using var text = GraphWriter.Text(stream);
        foreach (string[] cells in rows.Prepend(header))
            text.Write(Line(cells));
    }

    /// <summary>
    /// The rows of a file that has at least these columns, each with its cells in the order asked for. The header is
    /// the first line that names the first of them, so a title or a spreadsheet's <c>sep=</c> line may stand above it.
    /// </summary>
    public static List<CsvRow> Read(string file, string text, params string[] columns) =>
        [.. Rows(InputOf(file, text), columns)];

    /// <summary>Like <see cref="Read"/>, but a row at a time, for a file of any size.</summary>
    public static IEnumerable<CsvRow> ReadFile(string path, params string[] columns)
    {
        using var stream = File.OpenRead(path);
        foreach (var row in Rows(Decoding.ToUtf8(new Input(stream, path), Encoding.UTF8), columns))
            yield return row;
    }

    /// <summary>The first line that names this column, with its names in lower case.</summary>
    public static (int Line, char Separator, List<string> Names) FindHeader(string text, string column) =>
        ReadHeader(InputOf("", text), column);

    private static Input InputOf(string file, string text) => new(new MemoryStream(Encoding.UTF8.GetBytes(text)), file);

    private static (int Line, char Separator, List<string> Names) ReadHeader(Input input, string column)
    {
        int tried = 0;
        while (tried < MostLinesToHeader && input.TryReadLine(out var line))
        {
            tried += line.IsEmpty ? 0 : 1;
            string text = Encoding.UTF8.GetString(line);
            char separator = ",;\t".MaxBy(candidate => text.Count(c => c == candidate));
            var row = new RowSplitter(separator) { KeepsSpaces = true };
            row.Split(line);
            List<string> names = [.. Enumerable.Range(0, row.Count).Select(cell => Text(row[cell]).ToLowerInvariant())];
            if (names.Contains(column))
                return ((int)input.Line, separator, names);
        }
        return (1, ',', []);
    }

    private static IEnumerable<CsvRow> Rows(Input input, string[] columns)
    {
        var (headerLine, separator, names) = ReadHeader(input, columns[0]);
        if (columns.Except(names).FirstOrDefault() is { } missing)
            throw new InputException(input.Name, headerLine, $"the column '{missing}' is missing");
        int[] places = [.. columns.Select(column => names.IndexOf(column))];
        int lastPlace = places.Max();

        var row = new RowSplitter(separator) { KeepsSpaces = true };
        while (input.TryReadLine(out var line))
        {
            if (line.Trim(" \t,;"u8).IsEmpty)
                continue;
            row.Split(line);
            // No cell of these files has a line break, so this is a stray quote that would swallow the next rows.
            if (row.IsOpen)
                throw input.Error($"a quote is not closed on its line");
            if (row.Width == 0)
                continue;
            if (row.Count > names.Count || row.Count <= lastPlace)
                throw input.Error($"{row.Count} cells, but the header has {names.Count}");
            string[] cells = Array.ConvertAll(places, place => Restore(Text(row[place])));
            yield return new(input.Name, (int)input.Line, columns, cells) { HasDecimalCommas = separator == ';' };
        }
    }

    private static string Text(ReadOnlySpan<byte> cell) => Encoding.UTF8.GetString(cell);

    private static string Line(IEnumerable<string> cells) => $"{string.Join(',', cells.Select(Cell))}\n";

    private static string Cell(string text)
    {
        string line = Defuse(text.ReplaceLineEndings(" "));
        return line.ContainsAny(',', '"') ? $"\"{line.Replace("\"", "\"\"")}\"" : line;
    }

    // A spreadsheet would run a cell such as "=1+1"; a leading apostrophe keeps it text.
    private static string Defuse(string cell) =>
        StartsLikeAFormula(cell) && WrittenNumber.Plain(cell) is null ? $"'{cell}" : cell;

    private static bool StartsLikeAFormula(string cell) => cell is ['=' or '+' or '-' or '@' or '\t' or '\'', ..];

    private static string Restore(string cell) =>
        cell is ['\'', .. var rest] && StartsLikeAFormula(rest) ? rest : cell;
}
