using System.Text;
using System.Text.RegularExpressions;

namespace VcRepro.Engine.Formats;

/// <summary>What the comments above the first row say, in the styles of SNAP and KONECT.</summary>
internal sealed partial record EdgeListComments
{
    public bool IsKonect { get; private init; }

    public bool IsDirected { get; private init; }

    public bool IsBipartite { get; private init; }

    /// <summary>Whether a row may remove an edge.</summary>
    public bool IsDynamic { get; private init; }

    public (long Vertices, long Edges)? Counts { get; private init; }

    public static bool StartsKonect(string firstLine) => KonectKind().IsMatch(firstLine);

    /// <summary>What is known after one more comment.</summary>
    public EdgeListComments With(string comment)
    {
        if (KonectKind().Match(comment) is { Success: true, Groups: var kind })
            return this with
            {
                IsKonect = true,
                IsDirected = kind["directed"].Success,
                IsBipartite = IsBipartite || kind["bipartite"].Success,
                IsDynamic = kind["dynamic"].Success,
            };
        return (IsKonect ? KonectCounts() : SnapCounts()).Match(comment) is { Success: true, Groups: var counts }
            ? this with { Counts = (Number(counts["n"].Value), Number(counts["m"].Value)) }
            : this;
    }

    // Too many digits are beyond every limit.
    private static long Number(string digits) =>
        Encoding.UTF8.GetBytes(digits).IsWhole(out long value) ? value : long.MaxValue;

    [GeneratedRegex(@"(?in)^%\s*(sym|(?<directed>asym)|(?<bipartite>bip))\b(?<dynamic>\s+dynamic)?")]
    private static partial Regex KonectKind();

    [GeneratedRegex(@"^%\s*(?<m>[0-9]+)\s+(?<n>[0-9]+)\s+[0-9]+$")]
    private static partial Regex KonectCounts();

    [GeneratedRegex(@"(?i)^#\s*Nodes:\s*(?<n>[0-9]+)\s+Edges:\s*(?<m>[0-9]+)[\s,;]*$")]
    private static partial Regex SnapCounts();
}
