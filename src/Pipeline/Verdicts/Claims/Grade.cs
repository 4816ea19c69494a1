namespace VcRepro.Pipeline.Verdicts;

/// <summary>What the evidence against a claim amounts to, from the mildest to the gravest.</summary>
internal enum Grade
{
    /// <summary>An observed bound is passed by less than its last digit.</summary>
    Rounding,

    /// <summary>An observation fails on graphs of ours. It may well have been true of the authors'.</summary>
    FreshSample,

    /// <summary>A general statement fails on a graph of ours.</summary>
    OurGraph,

    /// <summary>It fails on a graph that the authors used.</summary>
    TheirGraph,
}

internal static class Grades
{
    public static bool Refutes(this Grade grade) => grade is Grade.OurGraph or Grade.TheirGraph;

    /// <summary>As <c>verdicts.csv</c> has it. Programs depend on these words.</summary>
    public static string Words(this Grade grade) => grade switch
    {
        Grade.Rounding => "off by rounding",
        Grade.FreshSample => "not seen in a fresh sample",
        Grade.OurGraph => "false in general",
        _ => "false on a graph that they used",
    };
}
