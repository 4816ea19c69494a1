using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A comparison under one of the two methods.</summary>
internal sealed record Attempt(Method Method, Finding Finding);

/// <summary>What one comparison showed.</summary>
/// <param name="Agrees">Null if the rule cannot tell.</param>
/// <param name="Value">Our value, as printed.</param>
/// <param name="Evidence">The comparison in words.</param>
internal sealed record Finding(bool? Agrees, string Value, string Evidence)
{
    public static Finding LacksOptima { get; } = NoResult("not every optimum is proven");

    /// <summary>Null for a claim, and where the rule cannot tell.</summary>
    public AllowedRange? Allowed { get; init; }

    /// <summary>Whether a published histogram counts another number of graphs than the sample has.</summary>
    public bool HasOtherTotal { get; init; }

    /// <summary>Set for a claim that fails.</summary>
    public Grade? Grade { get; init; }

    /// <summary>The smallest graph on which a claim is shown to fail.</summary>
    public GraphFacts? Counterexample { get; init; }

    /// <summary>A sentence on what a claim that holds might be taken to imply, and does not.</summary>
    public string? Caveat { get; init; }

    /// <summary>Null unless it agrees in a way that means little.</summary>
    public string? WhyLoose => Agrees is true ? Allowed?.WhyLoose : null;

    public static Finding NoResult(string reason) => new(null, "no result", reason);
}

/// <summary>The values that a faithful repetition could have printed, given our results.</summary>
/// <param name="Values">For a histogram, these count the graphs up to the bar that the text names.</param>
/// <param name="Text">The values as printed.</param>
/// <param name="WhyLoose">Why agreement with them would mean little, if it would.</param>
internal sealed record AllowedRange(Interval Values, string Text, string? WhyLoose)
{
    private const double WidestFirmShare = 0.25, NarrowestWideShare = 0.1;

    /// <summary>Why even a firm agreement with them would be easy to come by, if it would.</summary>
    public Weakness? Weakness { get; init; }

    /// <summary>The values that our graphs would allow in place of the unknown ones, if they are others.</summary>
    public string? OnOurGraphs { get; init; }

    /// <summary>Both arguments are about the range that our graphs would allow in place of the unknown ones.</summary>
    /// <param name="holdsPublished">Whether it holds the published value.</param>
    /// <param name="shareOfScale">How much it covers of all that the statistic could be.</param>
    public static string? Looseness(bool holdsPublished, double shareOfScale)
    {
        if (!holdsPublished)
            return "it agrees only because the unknown graphs could be anything";
        return shareOfScale > WidestFirmShare ? "that leaves too much room to mean much" : null;
    }

    /// <param name="isAtBound">Whether the published value is the least or the most that it could be.</param>
    /// <param name="shareOfScale">How much the whole range covers of all that the statistic could be.</param>
    public static Weakness? WeaknessOf(bool isAtBound, double shareOfScale)
    {
        if (isAtBound)
            return Verdicts.Weakness.AtBound;
        return shareOfScale >= NarrowestWideShare ? Verdicts.Weakness.WideRange : null;
    }
}

/// <summary>Why a firm agreement is no sharp test.</summary>
internal enum Weakness { AtBound, WideRange }
