using System.Globalization;

namespace VcRepro.Pipeline.Text;

/// <summary>Numbers as outputs print them, whatever the culture.</summary>
internal static class NumberText
{
    // Adding 0.0 turns −0 into 0.
    public static string Fixed(this double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>At most six decimals, without trailing zeros.</summary>
    public static string Short(this double value) =>
        (Math.Round(value, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string Plain(this int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Plain(this long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Hex(this UInt128 value) => value.ToString("x32", CultureInfo.InvariantCulture);

    /// <summary>With a comma between thousands.</summary>
    public static string Grouped(this long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Grouped(this int value) => ((long)value).Grouped();

    /// <summary>"1 graph", "2,000 graphs".</summary>
    public static string WithNoun(this int count, string noun) => $"{count.Grouped()} {noun}{(count == 1 ? "" : "s")}";
}
