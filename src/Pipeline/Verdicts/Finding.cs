using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A comparison under one interpretation of the method.</summary>
internal sealed record Attempt(Interpretation Interpretation, Finding Finding);

/// <summary>What one comparison showed.</summary>
/// <param name="Agrees">Null if the rule cannot tell.</param>
/// <param name="Value">Our value, as printed.</param>
/// <param name="Evidence">The comparison in words.</param>
internal sealed record Finding(bool? Agrees, string Value, string Evidence)
{
    /// <summary>Null for a claim, and where the rule cannot tell.</summary>
    public AllowedRange? Allowed { get; init; }

    /// <summary>How far the published value lies outside the allowed range.</summary>
    public double Miss { get; init; }
}

/// <summary>The values that a faithful repetition could have printed, given our results.</summary>
/// <param name="Values">For a histogram, these count the graphs up to the bar that the text names.</param>
/// <param name="Text">The values as printed.</param>
/// <param name="ShareOfScale">How much they cover of all that the statistic could be.</param>
internal sealed record AllowedRange(Interval Values, string Text, double ShareOfScale)
{
    /// <summary>Whether it is too wide for agreement to mean much.</summary>
    public bool IsLoose => ShareOfScale > 0.25;
}
