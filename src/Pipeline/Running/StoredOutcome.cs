using System.Collections;
using System.Globalization;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;

namespace VcRepro.Pipeline.Running;

/// <summary>
/// Outcomes and covers as the cache has them. A histogram such as <c>7:3 8:1</c> comes first, and for a program then
/// <c>@wall cpu memory same cover</c>.
/// </summary>
internal static class StoredOutcome
{
    public static string Text(Outcome outcome)
    {
        if (outcome.Start is not var ((_, wall, cpu, memory), cover, gaveOneCover))
            return $"{outcome.Sizes}";
        return FormattableString.Invariant($"{outcome.Sizes}@{wall} {cpu} {memory} {gaveOneCover} {Text(cover)}");
    }

    public static Outcome? Parse(string? text)
    {
        if (text?.Split('@') is not [var histogram, .. var rest] || SizeHistogram.TryParse(histogram) is not { } sizes)
            return null;
        if (rest is [])
            return new(sizes);
        if (rest[0].Split(' ') is not [var wall, var cpu, var memory, var gaveOneCover, var cover])
            return null;
        var start = new FinishedStart(
            new((int)sizes.Trials, Number(wall), Number(cpu), Number(memory)),
            Cover(cover),
            bool.Parse(gaveOneCover));
        return new(sizes) { Start = start };
    }

    /// <summary>The number of vertices, and then a bit for each in Base64.</summary>
    public static string Text(bool[] cover)
    {
        var bytes = new byte[(cover.Length + 7) / 8];
        new BitArray(cover).CopyTo(bytes, 0);
        return $"{cover.Length}:{Convert.ToBase64String(bytes)}";
    }

    public static bool[] Cover(string text)
    {
        string[] fields = text.Split(':');
        var cover = new bool[int.Parse(fields[0], CultureInfo.InvariantCulture)];
        new BitArray(Convert.FromBase64String(fields[1])) { Length = cover.Length }.CopyTo(cover, 0);
        return cover;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
