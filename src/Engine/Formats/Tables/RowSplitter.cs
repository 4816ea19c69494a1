using System.Buffers;
using System.Text;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Splits the rows of a table into trimmed cells. Quotes work as in CSV, and outside them repeated spaces count as one.
/// A space as the separator stands for any run of spaces and tabs.
/// </summary>
internal sealed class RowSplitter(char usualSeparator)
{
    private const byte Quote = (byte)'"', Space = (byte)' ', Tab = (byte)'\t';

    private static readonly SearchValues<byte> Numeric = SearchValues.Create("0123456789.+-e \t"u8);

    // The cells' text lies end to end, and the cell being read starts at cellStart.
    private byte[] text = new byte[256];
    private (int Start, int Length)[] cells = new (int, int)[8];
    private int cellStart;
    private byte separator;

    /// <summary>Whether the spaces within a cell are text, which neither merges nor parts numbers.</summary>
    public bool KeepsSpaces { get; init; }

    /// <summary>The number of cells.</summary>
    public int Count { get; private set; }

    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Width { get; private set; }

    /// <summary>Whether the line ended inside quotes, so that the row goes on in the next line.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>The number of bytes in the row so far.</summary>
    public int Length { get; private set; }

    public ReadOnlySpan<byte> this[int cell] => cell < Width ? text.AsSpan(cells[cell].Start, cells[cell].Length) : [];

    public string[] Cells() => [.. Enumerable.Range(0, Width).Select(cell => Encoding.UTF8.GetString(this[cell]))];

    /// <summary>Splits the row that starts with this line, and reads on while a quote is open.</summary>
    public void Read(Input input, ReadOnlySpan<byte> line)
    {
        long start = input.Line;
        Split(line);
        while (IsOpen)
        {
            if (Length > ReadLimits.LineBytes || !input.TryReadLine(out line))
                throw input.Error(start, $"a quote is never closed");
            Split(line);
        }
        CheckCells(input);
    }

    /// <summary>Refuses a row that was not split to its end.</summary>
    public void CheckCells(Input input)
    {
        if (Count > ReadLimits.Cells)
            throw input.Error($"the row has more than the limit of {ReadLimits.Cells:N0} cells");
    }

    /// <summary>Starts a row, or goes on with an open one.</summary>
    public void Split(ReadOnlySpan<byte> line)
    {
        if (text.Length <= Length + line.Length)
            Array.Resize(ref text, Math.Max(2 * text.Length, Length + line.Length + 1));
        if (IsOpen)
            Append(Space);
        else
            StartRow(line);

        for (int i = 0; i <= line.Length; i++)
        {
            while (!IsOpen && i < line.Length && IsPadding(line[i]))
                i++;
            if (IsOpen || (i < line.Length && line[i] == Quote))
                i = CopyQuoted(line, IsOpen ? i : i + 1);
            if (IsOpen)
                return;
            i = CopyPlain(line, i);
            if (!EndCell() || Count > ReadLimits.Cells)
                return;
        }
    }

    private void StartRow(ReadOnlySpan<byte> line)
    {
        Length = 0;
        Width = 0;
        cellStart = 0;
        Count = 0;
        separator = KeepsSpaces ? (byte)usualSeparator : SeparatorOf(line);
    }

    private bool IsPadding(byte b) => ByteText.IsBlank(b) && (separator == Space || b != separator);

    private void Append(byte b)
    {
        text[Length] = b;
        Length++;
    }

    // Published lists of numbers mix tabs and spaces, even within a line.
    private byte SeparatorOf(ReadOnlySpan<byte> line) =>
        usualSeparator == Tab && line.Trimmed().Contains(Space) && line[0] != Tab && !line.ContainsAnyExcept(Numeric)
            ? Space
            : (byte)usualSeparator;

    /// <summary>Copies up to the closing quote, and returns the position after it.</summary>
    private int CopyQuoted(ReadOnlySpan<byte> line, int i)
    {
        IsOpen = true;
        while (IsOpen && i < line.Length)
        {
            bool isDoubledQuote = line[i..] is [Quote, Quote, ..];
            IsOpen = line[i] != Quote || isDoubledQuote;
            if (IsOpen)
                Append(line[i]);
            i += isDoubledQuote ? 2 : 1;
        }
        return i;
    }

    /// <summary>Copies up to the separator, and returns its position.</summary>
    private int CopyPlain(ReadOnlySpan<byte> line, int i)
    {
        // Every byte of a large file passes here, so the fields are held in locals.
        byte[] target = text;
        int length = Length;
        byte stop = separator;
        for (; i < line.Length && line[i] != stop; i++)
        {
            byte b = line[i];
            if (b <= Space && stop == Space)
                break;
            if (b == Space && line[i - 1] == Space && !KeepsSpaces)
                continue;
            target[length] = b;
            length++;
        }
        Length = length;
        return i;
    }

    /// <summary>Returns false if the rest of the line holds no cells, as in "a b {'weight': 1}".</summary>
    private bool EndCell()
    {
        var cell = text.AsSpan(cellStart..Length);
        int start = cellStart;
        cellStart = Length;
        if (separator == Space && Count >= 2 && cell is [(byte)'{' or (byte)'#', ..])
            return false;
        if (separator == Space && Count == 1 && cell is [(byte)'-', (byte)'-' or (byte)'>'])
            return true; // The arrow in "a -> b".

        while (PaddingAtEnd(cell) > 0)
            cell = cell[..^PaddingAtEnd(cell)];
        while (PaddingAtStart(cell) > 0)
        {
            int padding = PaddingAtStart(cell);
            cell = cell[padding..];
            start += padding;
        }
        if (Count == cells.Length)
            Array.Resize(ref cells, 2 * Count);
        cells[Count] = (start, cell.Length);
        Count++;
        if (!cell.IsEmpty)
            Width = Count;
        return true;
    }

    // Text pasted from a web page brings no-break spaces, and files joined together bring byte-order marks.
    private static int PaddingAtStart(Span<byte> cell) =>
        cell switch { [<= Space, ..] => 1, [0xC2, 0xA0, ..] => 2, [0xEF, 0xBB, 0xBF, ..] => 3, _ => 0 };

    private static int PaddingAtEnd(Span<byte> cell) =>
        cell switch { [.., <= Space] => 1, [.., 0xC2, 0xA0] => 2, _ => 0 };
}
