using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>What the verdicts on the published numbers come to, in whole sentences.</summary>
internal static class NumberConclusion
{
    public static Conclusion? Of(Tally tally)
    {
        if (tally.Numbers is [])
            return null;
        var open = tally.Numbers.FindAll(number => number.Ruling is Ruling.Inconclusive);
        var doubts = open.CountBy(number => number.Doubt ?? "a rule that cannot decide");
        int agreeing = tally.Numbers.Count(number => Tally.Agrees(number.Reconstructed));
        string?[] details =
        [
            Explained(tally),
            Remaining(tally),
            agreeing == tally.Sharp ? null : $"Of the {agreeing} agreements, {tally.Sharp} are sharp tests.",
            .. doubts.Select(doubt => $"We cannot judge {doubt.Value}, because of {doubt.Key}."),
        ];
        string lead = Lead(tally, agreeing, judged: tally.Numbers.Count - open.Count);
        return Conclusion.Of(lead, details, "_methods") with { LinkText = "The method" };
    }

    private static string Lead(Tally tally, int agreeing, int judged)
    {
        if (judged == 0)
            return "This run can judge no published number.";
        string which = judged < tally.Numbers.Count ? " that this run can judge" : "";
        int asStated = tally.Numbers.Count(number => Tally.Agrees(number.AsStated));
        string reconstructed = tally.HasReconstruction ? $", and {agreeing} under our reconstruction of it" : "";
        return $"Of {judged.WithNoun("published number")}{which}, "
            + $"we match {asStated} by the method as stated{reconstructed}.";
    }

    private static string? Explained(Tally tally)
    {
        int graphs = tally.AsStated(Cause.SampleSize, Cause.Graphs);
        int algorithms = tally.AsStated(Cause.Algorithms);
        string causes = Listed(
            (graphs, $"other graphs than the text lists account for {graphs.WithNoun("difference")}"),
            (algorithms, $"details of the algorithms {(graphs == 0 ? "account " : "")}for {algorithms}"));
        return causes is "" ? null : $"The text seems not quite what was run: {causes}.";
    }

    private static string? Remaining(Tally tally)
    {
        int rounding = tally.Reconstructed(Cause.Rounding);
        int ownFigure = tally.Reconstructed(Cause.OwnFigure);
        int unexplained = tally.Reconstructed(Cause.Unexplained);
        string causes = Listed(
            (rounding, $"rounding would account for {rounding}"),
            (ownFigure, $"the publication's own figures side with us on {ownFigure}"),
            (unexplained, $"we cannot explain {unexplained}"));
        return causes is "" ? null : $"Of the {rounding + ownFigure + unexplained} that we miss, {causes}.";
    }

    /// <summary>Joins the clauses whose count is not 0.</summary>
    private static string Listed(params (int Count, string Clause)[] parts)
    {
        string[] clauses = [.. parts.Where(part => part.Count > 0).Select(part => part.Clause)];
        return clauses.Length < 2 ? string.Concat(clauses) : $"{string.Join(", ", clauses[..^1])}, and {clauses[^1]}";
    }
}
