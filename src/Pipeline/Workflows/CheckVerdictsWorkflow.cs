using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Holds a run's verdicts against the pinned ones, or pins them.</summary>
internal static class CheckVerdictsWorkflow
{
    public static int Execute(string folder, string pins, bool accept, bool requireAll)
    {
        var only = Manifest.TryRead(folder)?.Settings.Only ?? [];
        var verdicts = new PinnedVerdicts(Path.Combine(folder, VerdictsCsv.FileName), pins, only);
        var changes = verdicts.Changes().ToList();
        changes.ForEach(change => Console.WriteLine(Terminal.Plain(change)));
        if (accept)
            verdicts.Accept();
        Console.WriteLine($"Compared {verdicts.Compared.WithNoun("verdict")}: {changes.Count.WithNoun("change")}"
            + (accept ? ", now pinned." : "."));
        Console.WriteLine(Unchecked(verdicts));

        bool isIncomplete = requireAll && verdicts.OnStandIns + verdicts.LeftOut > 0;
        bool hasChanged = !accept && changes is not [];
        return isIncomplete || hasChanged ? ExitCode.CheckFailed : ExitCode.Fine;
    }

    private static string Unchecked(PinnedVerdicts verdicts)
    {
        List<string> sentences = [$"{(verdicts.OnStandIns + verdicts.LeftOut).WithNoun("pin")} could not be checked."];
        if (verdicts.OnStandIns > 0)
            sentences.Add($"Generated graphs stood in for the data of {verdicts.OnStandIns.Grouped()}; "
                + "'dotnet cake --target=Fetch-Data' downloads it.");
        if (verdicts.LeftOut > 0)
            sentences.Add($"--only left out {verdicts.LeftOut.Grouped()}.");
        return string.Join(' ', sentences);
    }
}
