using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Text;

/// <summary>Reads the numbers that people and their programs write.</summary>
internal static partial class WrittenNumber
{
    /// <summary>A number as on a command line: <c>12</c>, <c>0.5</c> or <c>1.0E+00</c>. Null for other text.</summary>
    public static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    /// <summary>
    /// A whole number as in a spec or on a command line: <c>1000</c>, <c>1_000</c> or <c>1e3</c>. Null for other text,
    /// which includes <c>1.5</c>, and <c>1.000</c>, whose author may have meant a thousand.
    /// </summary>
    public static T? PlainWhole<T>(string text) where T : struct, IBinaryInteger<T>
    {
        string digits = UnderscoreBetweenDigits().Replace(text, "");
        bool isWhole = T.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isWhole && !MayBeThousands().IsMatch(digits) ? value : null;
    }

    /// <summary>
    /// A spreadsheet's number in plain form: <c>1,250.00</c> and <c>1.250,00</c> both give <c>1250.00</c>. Only a
    /// number such as <c>1,250</c> depends on the file, and it is left as it is unless the comma is the decimal mark.
    /// </summary>
    public static string Digits(string cell, bool hasDecimalCommas)
    {
        if (MayBeThousands().IsMatch(cell))
            return hasDecimalCommas ? cell.Replace(',', '.') : cell;
        var thousandsMark = Grouped().Match(cell).Groups["mark"];
        string ungrouped = thousandsMark.Success ? cell.Replace(thousandsMark.Value, "") : cell;
        return ungrouped.Replace(',', '.');
    }

    /// <summary>A spreadsheet's whole number, which pandas writes as <c>12.0</c>. Null for other text.</summary>
    public static long? Whole(string cell, bool hasDecimalCommas)
    {
        // With the file's decimal mark, 1.000 is refused: its author may well have meant a thousand.
        if (MayBeThousands().IsMatch(cell) && cell.Contains(hasDecimalCommas ? ',' : '.'))
            return null;
        string digits = MayBeThousands().IsMatch(cell) ? cell.Remove(cell.Length - 4, 1) : Digits(cell, false);
        return Plain(digits) is > -1e15 and < 1e15 and var value && double.IsInteger(value) ? (long)value : null;
    }

    /// <summary>How many decimals a plain number shows: two in <c>0.50</c>, and none in <c>1.25E+02</c>.</summary>
    public static int Decimals(string digits) =>
        decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value.Scale : 0;

    [GeneratedRegex("(?<=[0-9])_(?=[0-9])")]
    private static partial Regex UnderscoreBetweenDigits();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    public static partial Regex MayBeThousands();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<mark>[,.'’\s])[0-9]{3}(\k<mark>[0-9]{3})*(?!\k<mark>)([.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
