namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public sealed class ReviewCommandTests
{
    [Test]
    public void The_run_that_was_just_made_is_the_one_judged()
    {
        using var folder = new TempFolder();
        const string Pins = "golden/verdicts-quick.csv";
        folder.Write(Pins, File.ReadAllText(TestPaths.Repo(Pins)));
        Assert.That(Tool.Run(folder.Root, "review", "--only=table-1").ExitCode, Is.Zero);

        // With a whole report in the default folder, the next run goes elsewhere.
        string manifest = folder.Read("reports/quick/manifest.json");
        folder.Write("reports/quick/manifest.json", manifest.Replace("\"only\"", "\"unused\""));
        string before = folder.Read("reports/quick/verdicts.csv");
        var review = Tool.Run(folder.Root, "review", "--only=table-1", "--trials=1");
        Assert.That(folder.Read("reports/quick/verdicts.csv"), Is.EqualTo(before));
        Assert.That(review.ExitCode, Is.EqualTo(1));
        Assert.That(review.Output, Does.Contain("is inconclusive"));

        Tool.Run(folder.Root, "review", "--only=table-1", "--trials=1", "--accept");
        Assert.That(folder.Read(Pins), Does.Match("table-1,.*inconclusive"));
    }

    [TestCase("review"), TestCase("regress")]
    public void Outside_a_clone_nothing_passes(string command)
    {
        using var folder = new TempFolder();
        var result = Tool.Run(folder.Root, command);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain("clone"));
    }
}
