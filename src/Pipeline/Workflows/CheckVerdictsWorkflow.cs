using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Holds a run's verdicts against the pinned ones, or pins them.</summary>
internal static class CheckVerdictsWorkflow
{
    public static int Execute(string folder, string pins, bool accept)
    {
        var only = Manifest.TryRead(folder)?.Settings.Only ?? [];
        var verdicts = new PinnedVerdicts(Path.Combine(folder, VerdictsCsv.FileName), pins, only);
        var changes = verdicts.Changes().ToList();
        changes.ForEach(change => Console.WriteLine(Terminal.Plain(change)));
        if (accept)
            verdicts.Accept();
        Console.WriteLine($"Compared {verdicts.Compared.WithNoun("verdict")}: {changes.Count.WithNoun("change")}"
            + (accept ? ", now pinned." : "."));
        return accept || changes is [] ? ExitCode.Fine : ExitCode.CheckFailed;
    }
}
