using System.Diagnostics;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Running;

/// <summary>Real processes, stopped in the ways that real jobs are.</summary>
[Category("Slow")]
public class InterruptionTests
{
    private const string Spec = """
        version: 1
        trials: 2000
        algorithms: [GIC, ED+prune]
        samples: [{id: trees, graphs: [{family: tree, n: 200, count: 150}]}]
        """;

    private static readonly string[] Command = ["run", "study.yaml", "--out", "out"];
    private static readonly Lazy<string> Expected =
        new(() => ResultsCsv.Write(Studies.Run(Studies.Parse(Spec), threads: 2).Results));

    private TempFolder folder;

    private long CacheLength => new FileInfo(Cache.PathIn(folder["out"])) is { Exists: true } cache ? cache.Length : 0;

    [SetUp]
    public void WriteSpec() => (folder = new()).Write("study.yaml", Spec);

    [TearDown]
    public void Delete() => folder.Dispose();

    [Test]
    public void A_run_killed_at_random_moments_carries_on_and_spares_the_last_report()
    {
        Tool.Run(folder.Root, [.. Command, "--trials", "10"]);
        var (lastReport, random) = (Studies.Contents(folder["out"]), new Engine.Statistics.Rng(1));
        for (int kills = 0; kills < 4; kills++)
        {
            using var process = StartAndLetItStore(bytes: 1 + random.Below(4000));
            process.Kill();
            process.WaitForExit();
            Assert.That(Studies.Contents(folder["out"]), Is.EquivalentTo(lastReport));
        }
        AssertCarriesOn();
    }

    [Test]
    public void A_run_killed_while_it_replaces_the_report_carries_on()
    {
        Tool.Run(folder.Root, [.. Command, "--trials", "10"]);
        using var process = StartAndLetItStore(bytes: 1);
        string staged = Path.Combine(RunFolder.WorkFolder(folder["out"]), "staging", "3");
        SpinWait.SpinUntil(() => File.Exists(staged) || process.HasExited);
        process.Kill();
        process.WaitForExit();
        AssertCarriesOn();
    }

    [Test, Platform(Exclude = "Win")]
    public void A_run_stopped_by_ctrl_c_says_so_and_carries_on()
    {
        using var process = StartAndLetItStore(bytes: 2000);
        Process.Start("sh", ["-c", $"kill -INT {process.Id}"]).WaitForExit();
        Assert.That(process.StandardError.ReadToEnd(), Does.Contain("interrupted").And.Not.Contain("   at "));
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.EqualTo(130));
        AssertCarriesOn();
    }

    // The small disk exists only inside the script's own mount namespace.
    [Test, Platform("Linux")]
    public void A_full_disk_is_a_clear_error_after_which_the_run_carries_on()
    {
        string run = ShellQuoting.Join(Tool.CommandLine(Command));
        folder.Write("script", $"""
            mkdir out && mount -t tmpfs -o size=8m none out || exit
            {run} --trials 10 && cp out/results.csv first.csv
            cat /dev/zero > out/filler; {run} 2> full.txt; echo $? >> full.txt
            truncate -s -100K out/filler; {run} 2>> full.txt; echo $? >> full.txt
            cp out/results.csv kept.csv; rm out/filler
            {run} && cp out/results.csv out/manifest.json .
            """);
        Tool.RunShell(folder.Root, "unshare --map-root-user --mount sh script");
        if (!File.Exists(folder["full.txt"]))
            Assert.Ignore("Needs unshare and permission to mount a small tmpfs.");

        Assert.That(
            folder.Read("full.txt"),
            Does.Match(@"(?s)error: No space left on device[^\n]*\n2\n.*error: No space left on device[^\n]*\n2\n$"));
        Assert.That(folder.Read("kept.csv"), Is.EqualTo(folder.Read("first.csv")));
        Assert.That(folder.Read("results.csv"), Is.EqualTo(Expected.Value));
        Assert.That(Manifest.TryRead(folder.Root).TrialsReused, Is.Positive);
    }

    private Process StartAndLetItStore(int bytes)
    {
        long target = CacheLength + 200 + bytes;
        var process = Process.Start(Tool.Interruptible(folder.Root, [.. Command, "--threads", "1"]));
        Studies.Await(() => CacheLength >= target || process.HasExited, "the run to store its work");
        return process;
    }

    private void AssertCarriesOn()
    {
        var result = Tool.Run(folder.Root, Command);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(result.Error, Does.Not.Contain("warning"));
        Assert.That(folder.Read("out/results.csv"), Is.EqualTo(Expected.Value));
        Assert.That(Manifest.TryRead(folder["out"]).TrialsReused, Is.Positive);
    }
}
