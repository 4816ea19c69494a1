using System.Globalization;

namespace VcRepro.Engine.Formats;

/// <summary>What the text of a table's cells looks like.</summary>
internal static class CellText
{
    public static bool IsNumber(string cell) => cell.Any(char.IsAsciiDigit) && TryParse(cell, out _);

    public static bool IsFraction(string cell) => TryParse(cell, out double value) && !double.IsInteger(value);

    /// <summary>Reads a number with a decimal point or a decimal comma.</summary>
    public static bool TryParse(string cell, out double value) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>Whether the cells count up from 0 or from 1.</summary>
    public static bool IsCounter(IReadOnlyList<string> cells)
    {
        int start = cells is ["0", ..] ? 0 : 1;
        return cells.Count > 0 && cells.Index().All(cell => cell.Item == $"{start + cell.Index}");
    }
}
