using VcRepro.Engine;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Running.Programs;

/// <summary>What a program's starts take, its limits, and what is kept of them.</summary>
[Platform("Linux"), FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Category("Slow")]
public sealed class ProgramCostTests : IDisposable
{
    // It fills a buffer of 40 MiB, and then waits for a reader that never reads.
    private const string Holder = "dd if=/dev/zero bs=40M count=1 | sleep";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Test]
    public void The_mean_is_over_trials_and_the_spread_over_starts()
    {
        StartCost[] starts = [new(2, 1, 0, 0), new(1, 4, 0, 0), new(1, 4, 0, 0), new(9, double.NaN, 0, 0)];
        Assert.That(Spread.Of(starts, start => start.WallSeconds), Is.EqualTo(new Spread(2.5, Math.Sqrt(3), 1, 4)));
        Assert.That(Spread.Of(starts[..1], start => start.WallSeconds).Deviation, Is.NaN);
    }

    // The system's own account would give it the memory of the process that started it.
    [Test]
    public void A_small_program_that_sleeps_has_little_memory_and_cpu_time()
    {
        var starts = Run("sleep 1.2; echo 2").Starts;
        Assert.That(starts.PeakMebibytes.Max, Is.InRange(0.1, 15));
        Assert.That(starts.WallSeconds.Min, Is.GreaterThan(1.2));
        Assert.That(starts.CpuSeconds.Max, Is.Positive.And.LessThan(0.2));
    }

    // The kernel ends the loop when it has had about a second of CPU time.
    [Test]
    public void The_cpu_time_of_a_programs_children_counts() => Assert.That(
        Run("(ulimit -t 1; while :; do :; done); echo 2").Starts.CpuSeconds.Mean, Is.InRange(0.5, 2));

    [Test]
    public void The_memory_limit_is_for_all_of_a_programs_processes()
    {
        var failure = Run($"{Holder} 600 & {Holder} 600", "memory_limit: 0.0625 GB").Failure;
        Assert.That(failure.Cause, Is.EqualTo("memory limit: it used more than its 64 MiB"));
    }

    [Test]
    public void A_stored_start_is_reused_with_its_costs_unless_it_passed_todays_limit()
    {
        const string Script = $"{Holder} 1.5; echo 2";
        var first = Run(Script, "memory_limit: 64").Starts;
        Assert.That(first.PeakMebibytes.Mean, Is.InRange(40, 50));
        Assert.That(Run(Script, "memory_limit: 1G").Starts, Is.EqualTo(first));
        Assert.That(Run(Script, "memory_limit: 30MiB").Failure.Kind, Is.EqualTo(FailureKind.MemoryLimit));
    }

    [TestCase("lots")]
    [TestCase("0")]
    [TestCase("2000000000")]
    public void A_senseless_memory_limit_is_refused(string limit) => Assert.That(
        () => Run("", $"memory_limit: {limit}"),
        Throws.TypeOf<InputException>().With.Message.Contains("study.yaml:3: memory_limit must be from 1 MB"));

    [Test]
    public void The_beginning_and_the_end_of_standard_error_are_kept()
    {
        var run = Studies.Run(StudyOf("{ echo first; yes | head -n 100000; echo last; } >&2; exit 1"));
        string saved = System.Text.Encoding.UTF8.GetString(run.SavedFiles[run.Results[0].Failure.SavedErrors]);
        Assert.That(saved, Does.StartWith("first\ny\n").And.EndWith("y\nlast\n"));
        Assert.That(saved, Does.Contain($"left out {(200_011 - 2 * ProgramPipes.ErrorBytes).Grouped()} bytes"));
    }

    [Test]
    public void A_merge_keeps_the_costs_and_the_checksums()
    {
        StudyOf("echo 2", trials: 3);
        Tool.Run(folder.Root, "run", "--shard", "0/1", "--out", "part");
        var merge = Tool.Run(folder.Root, "merge", "part", "--out", "whole");
        Assert.That(merge.Error, Does.Contain("X gave the same cover"));
        Assert.That(folder.Read("whole/times.csv"), Is.EqualTo(folder.Read("part/times.csv")));
        var row = Studies.Rows(folder.Read("whole/times.csv"), "starts", "cpu_seconds_min", "cpu_seconds_max").Single();
        Assert.That(row["starts"], Is.EqualTo("3"));
        Assert.That(row.Real("cpu_seconds_min"), Is.Positive.And.AtMost(row.Real("cpu_seconds_max")));
        string expected = Tool.RunShell(folder.Root, "sha256sum x.sh").Output[..64];
        Assert.That(Manifest.TryRead(folder["whole"]).Programs["X"]["x.sh"], Is.EqualTo(expected));
    }

    // The first start suspends vcrepro for longer than its limit, and is still running when it wakes.
    [Test]
    public void A_pause_of_the_run_is_not_the_programs_time()
    {
        const string Pause = "kill -STOP $PPID; sleep 1.5; kill -CONT $PPID";
        StudyOf($"mkdir paused && {{ {Pause}; sleep 600; }}; echo 2", "time_limit: 1");
        var result = Tool.Run(folder.Root, "run", "--shard", "0/1", "--out", "out");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(result.Error, Does.Match("paused for .* while X ran, so that start is repeated"));
    }

    private Result Run(string script, string keys = "time_limit: 120") =>
        Studies.Run(StudyOf(script, keys), cacheFolder: folder["cache"]).Results.Single();

    private Study StudyOf(string script, string keys = "time_limit: 120", int trials = 1)
    {
        folder.Write("x.sh", script);
        return Study.Load(folder.Write("study.yaml", $$"""
            version: 1
            algorithms: X
            programs: [{id: X, command: [sh, x.sh], depends_on: [], trials: {{trials}}, {{keys}}}]
            samples: [{id: s, graphs: [{family: path, n: 3}]}]
            figures: []
            """));
    }
}
