using System.Globalization;

namespace VcRepro.Pipeline.Results;

/// <summary>The values of a generated graph's parameters. A graph from a file has none.</summary>
internal sealed record FamilyArguments(IReadOnlyDictionary<string, double> Values)
{
    public static FamilyArguments None { get; } = new(new Dictionary<string, double>());

    /// <summary>Such as "n=20 p=0.1".</summary>
    public string Text { get; } =
        string.Join(' ', Values.Select(pair => FormattableString.Invariant($"{pair.Key}={pair.Value}")));

    /// <summary>Null if the text is not a <see cref="Text"/>.</summary>
    public static FamilyArguments? TryParse(string text)
    {
        var values = new Dictionary<string, double>();
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (word.Split('=') is not [var name, var digits]
                || !double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
                return null;
            values[name] = value;
        }
        return new(values);
    }

    public bool Equals(FamilyArguments? other) => Text == other?.Text;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
}
