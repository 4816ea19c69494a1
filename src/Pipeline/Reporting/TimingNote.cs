using VcRepro.Engine.Algorithms;

namespace VcRepro.Pipeline.Reporting;

/// <summary>How times were measured, for each table and figure that shows them.</summary>
internal static class TimingNote
{
    public static string For(IReadOnlyList<string> algorithms)
    {
        int programs = algorithms.Count(id => AlgorithmRegistry.Find(id) is null);
        List<string> sentences = ["Times depend on the machine."];
        if (programs < algorithms.Count)
            sentences.Add("A built-in algorithm's is the fastest of a few runs of its readable version, "
                + "never a kernel's, without set-up.");
        if (programs > 0)
            sentences.Add("A program's is wall time divided by trials, with start-up and reading.");
        return string.Join(' ', sentences);
    }
}
