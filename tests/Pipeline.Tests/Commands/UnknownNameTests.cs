namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
internal sealed class UnknownNameTests
{
    [TestCase("reproduce --profle=paper", "'--profle'", "'--profile'")]
    [TestCase("run --profle paper", "'--profle'", "'--profile'")]
    [TestCase("check-verdicts a b --requireall", "'--requireall'", "'--require-all'")]
    [TestCase("reproduce --requireall", "'--requireall'", "--require-all is an option of check-verdicts")]
    [TestCase("compare -trials=3", "'-trials'", "'--trials'")]
    [TestCase("init --frobnicate", "'--frobnicate'", "vcrepro init --help")]
    [TestCase("slove --help", "'slove'", "'solve'")]
    [TestCase("repro --profile paper", "'repro'", "'reproduce'")]
    public void An_unknown_name_is_refused_with_the_nearest(string line, string unknown, string advice)
    {
        using var folder = new TempFolder();

        var result = Tool.Run(folder.Root, line.Split(' '));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain(unknown).And.Contain(advice));
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }

    [Test]
    public void A_file_may_start_with_a_dash()
    {
        using var folder = new TempFolder();
        folder.Write("-g.gr", "p td 2 1\n1 2\n");

        Assert.That(Tool.Run(folder.Root, "solve", "-g.gr").Output, Does.StartWith("s vc 2 1"));
    }
}
