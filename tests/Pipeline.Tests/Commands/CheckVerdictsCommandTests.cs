using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Commands;

[Category("Slow")]
public class CheckVerdictsCommandTests
{
    private const string Header = "id,sample,algorithm,statistic,verdict,reconstruction_agrees";
    private const string Same = "t,a,ED,rank,reproduced,yes", Other = "t,b,ED,rank,differs,no";
    private const string Open = "t,b,ED,rank,inconclusive,", StandIn = $"{Open},{Verdict.StandInDoubt}";

    private const string Study = """
        version: 1
        algorithms: [GIC]
        samples: [{id: s, graphs: [{family: path, n: 4}]}]
        claims: [{id: c, samples: s, kind: exact-size, algorithm: GIC, sizes: 2}]
        """;

    private TempFolder folder;

    [SetUp]
    public void Create() => folder = new();

    [TearDown]
    public void Delete() => folder.Dispose();

    [TestCase(Other, $"{Other},", 0)]
    [TestCase(Other, "t,b,ED,rank,explained,yes,", 1)]
    [TestCase("t,b,ED,rank,reproduced,yes", "t,b,ED,rank,reproduced,no,", 1)]
    [TestCase(Other, $"{Open},too few trials", 1)]
    [TestCase(Other, "", 1)]
    [TestCase("", $"{Other},", 1)]
    [TestCase(Other, StandIn, 0)]
    public void Whatever_is_changed_lost_or_new_is_a_change(string pin, string verdict, int changes)
    {
        var verdicts = Compare($"{Same}\n{pin}", $"{Same},\n{verdict}");
        Assert.That(verdicts.Changes, Has.Count.EqualTo(changes).And.All.StartWith("t b ED rank"));
    }

    [TestCase(Other, StandIn, false, 0)]
    [TestCase(Other, StandIn, true, 1)]
    [TestCase("", StandIn, true, 1)]
    [TestCase(Open, $"{Open},too few trials", true, 1)]
    public void What_was_not_checked_is_counted_and_can_fail_the_check(
        string pin, string verdict, bool requireAll, int exitCode)
    {
        Write($"{Same}\n{pin}", $"{Same},\n{verdict}");
        var result = Check($"--require-all={requireAll}");
        Assert.That(result.Output, Does.Contain("not check 1 number").And.Contain("Compared 1 number"));
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
    }

    [TestCase("", "", "no verdict")]
    [TestCase(Other, StandIn, "no verdict")]
    [TestCase($"{Same}\nt,a,ED,rank,differs,no", $"{Same},", "pins.csv:3")]
    public void A_check_that_compares_nothing_or_is_ambiguous_is_refused(string pins, string verdicts, string cause)
    {
        Write(pins, verdicts);
        var result = Check();
        Assert.That((result.ExitCode, result.Error.Contains(cause)), Is.EqualTo((2, true)), result.Error);
    }

    [Test]
    public void A_run_passes_only_while_it_is_whole_and_has_no_failure()
    {
        folder.Write("study.yaml", Study);
        Tool.Run(folder.Root, "run", "study.yaml", "--out", "run");
        Assert.That(Check().ExitCode, Is.EqualTo(2), "without pins");
        Assert.That(Check("--accept").ExitCode, Is.Zero);
        Assert.That(Check("--require-all").ExitCode, Is.Zero);
        Assert.That(Tool.Run(folder.Root, "check-verdicts", "run", "run/verdicts.csv").ExitCode, Is.EqualTo(2));

        folder.Write("run/results.csv", folder.Read("run/results.csv").Replace(",no,,", ",no,an edge is uncovered,"));
        Assert.That(Check().ExitCode, Is.EqualTo(1), "with a failure");
        folder.Write("run/verdicts.csv", folder.Read("run/verdicts.csv") + "\n");
        Assert.That(Check().ExitCode, Is.EqualTo(2), "with edited verdicts");
    }

    [Test]
    public void Accepting_keeps_the_pins_that_the_run_says_nothing_about()
    {
        const string LeftOut = "u,a,ED,rank,differs,no", Changed = "t,a,ED,rank,differs,no";
        Compare($"{Same}\n{Other}\n{LeftOut}\nt,lost,ED,rank,differs,no", $"{Changed},\n{StandIn}", only: "t").Accept();
        Assert.That(folder.Read("pins.csv"), Is.EqualTo($"{Header}\n{Changed}\n{Other}\n{LeftOut}\n"));
    }

    [Test]
    public void Pins_from_an_earlier_release_are_compared_by_the_columns_that_they_have()
    {
        string verdicts = folder.Write("verdicts.csv", $"{Header},doubt\n{Same},\n{Other},\n");
        string pins = folder.Write(
            "pins.csv", "id,sample,algorithm,statistic,verdict\nt,a,ED,rank,reproduced\nt,b,ED,rank,explained\n");
        var compared = new PinnedVerdicts(verdicts, pins, only: []);
        Assert.That(compared.Changes.Single(), Does.StartWith("t b ED rank"));
        Assert.That(compared.UnsharedMarks, Is.EqualTo(new[] { "reconstruction_agrees" }));
    }

    private (string Pins, string Verdicts) Write(string pins, string verdicts) =>
        (folder.Write("pins.csv", $"{Header}\n{pins}\n"),
            folder.Write("run/verdicts.csv", $"{Header},doubt\n{verdicts}\n"));

    private PinnedVerdicts Compare(string pins, string verdicts, params string[] only)
    {
        var paths = Write(pins, verdicts);
        return new(paths.Verdicts, paths.Pins, only);
    }

    private ToolResult Check(params string[] options) =>
        Tool.Run(folder.Root, ["check-verdicts", "run", "pins.csv", .. options]);
}
