using VcRepro.Pipeline.Commands;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public class RecordCheckTests
{
    [Test]
    public void Reproduce_ends_by_saying_whether_it_matches_the_record_and_what_it_could_not_judge()
    {
        using var folder = new TempFolder();
        string[] command = ["reproduce", "--only=gic-trap", "--only=figure-24", "--data=."];
        var run = Tool.Run(folder.Root, command);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            run.Output,
            Does.Contain("matches the record of the quick profile, on all 0 numbers and 1 claim")
                .And.Contain("Without the BHOSLIB files it could not judge that sample, which bears on 1 number"));

        string pins = RecordCheck.PinsOf("quick");
        string recorded = File.ReadAllText(TestPaths.Repo(pins));
        folder.Write(pins, recorded.Replace("GIC,exact-size,reproduced", "GIC,exact-size,differs"));
        var lines = RecordCheck.Lines(folder["reports/quick"], folder.Root);
        Assert.That(lines[0], Does.StartWith("This run does not match"));
        Assert.That(lines[1], Does.Contain("gic-trap").And.Contain("was differs"));

        string manifest = folder.Read("reports/quick/manifest.json");
        folder.Write("reports/quick/manifest.json", manifest.Replace("\"graph_seed\": 1", "\"graph_seed\": 3"));
        Assert.That(RecordCheck.Lines(folder["reports/quick"], folder.Root).Single(), Does.Contain("not held against"));
    }
}
