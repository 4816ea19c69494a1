using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Commands;

public class CheckVerdictsCommandTests
{
    [TestCase("differs,", false, "0 pins could not be checked.", 0)]
    [TestCase("differs,", true, "0 pins could not be checked.", 0)]
    [TestCase($"inconclusive,{Verdict.StandInDoubt}", false, "1 pin could not be checked. Generated graphs", 0)]
    [TestCase($"inconclusive,{Verdict.StandInDoubt}", true, "1 pin could not be checked. Generated graphs", 1)]
    public void Unchecked_pins_are_always_counted_and_can_fail_the_check(
        string verdict, bool requireAll, string message, int exitCode)
    {
        using var folder = new TempFolder();
        const string Header = "id,sample,algorithm,statistic,verdict";
        folder.Write("pins.csv", $"{Header}\nt,a,ED,rank,differs\n");
        folder.Write("run/verdicts.csv", $"{Header},doubt\nt,a,ED,rank,{verdict}\n");

        var result = Tool.Run(folder.Root, "check-verdicts", "run", "pins.csv", $"--require-all={requireAll}");
        Assert.That(result.Output, Does.Contain(message));
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
    }
}
