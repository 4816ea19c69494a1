using System.Diagnostics;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Threads;

namespace VcRepro.Pipeline.Tests.Cluster;

[Category("Slow")]
public class SlurmTests
{
    // The program waits while a file says so, which holds a task still until it has been cancelled.
    private const string Spec = """
        version: 1
        algorithms: [GIC, all]
        programs: [{id: all, command: [sh, all.sh], trials: 1, time_limit: 200, depends_on: []}]
        samples: [{id: paths, graphs: [{family: path, n: 3..8}]}]
        """;

    private const string Script = """
        while [ -e "hold-$SLURM_ARRAY_TASK_ID" ]; do
          echo "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID $SLURM_JOB_PARTITION" > held
          sleep 1
        done
        awk '$1 == "p" { print "s vc", $3, $3; for (v = 1; v <= $3; v++) print v }'
        """;

    [Test]
    public void A_cancelled_task_is_reported_and_submitting_again_runs_only_what_is_missing()
    {
        string partition = Partition();
        using var folder = new TempFolder();
        folder.Write("study.yaml", Spec);
        folder.Write("all.sh", Script);
        folder.Write("hold-1", "");
        const string Out = "it's 100% $here";
        string[] command =
        [
            "run", "study.yaml", "--out", Out, "--executor", "slurm", "--shards", "3",
            $"--sbatch=--partition={partition}", "--sbatch=--time=5", "--sbatch=--array=%2",
        ];
        ToolResult Run()
        {
            var start = Tool.StartInfo(folder.Root, command);
            start.Environment["SQUEUE_PARTITION"] = "another";
            return Tool.Run(start);
        }

        var first = Task.Run(Run);
        Studies.Await(
            () => first.IsCompleted || File.Exists(folder["held"]) && folder.Read("held").EndsWith('\n'),
            "task 1 to start");
        Assert.That(first.IsCompleted, Is.False, () => first.Result.Error);
        string[] held = folder.Read("held").Trim().Split(' ');
        Assert.That(Tool.RunShell(folder.Root, $"scontrol show job {held[0]}").Output, Does.Contain("Throttle=2"));
        Process.Start("scancel", [held[0]]).WaitForExit();
        Assert.That(held[1], Is.EqualTo(partition));
        Assert.That(first.Result.ExitCode, Is.EqualTo(1));
        Assert.That(
            first.Result.Error,
            Does.Contain("Submitted 3 of 3 shards")
                .And.Contain("shard 1/3 failed or was cancelled").And.Not.Contain("shard 0/3"));

        File.Delete(folder["hold-1"]);
        folder.Write($"{Out}/.vcrepro/slurm/shard-2/results.csv", "damaged");
        var second = Run();
        Assert.That(second.ExitCode, Is.Zero, second.Error);
        Assert.That(second.Error, Does.Contain("Submitted 2 of 3 shards"));
        Assert.That(Manifest.TryRead(folder[Out]).Machine, Does.Contain(" 1 thread,"), "A task was given one CPU.");

        Tool.Run(folder.Root, "run", "study.yaml", "--out", "local");
        Assert.That(Studies.Contents(folder[Out]), Is.EquivalentTo(Studies.Contents(folder["local"])));
        Tool.Run(folder.Root, "run", "study.yaml", "--out", Out);
        Assert.That(Manifest.TryRead(folder[Out]).TrialsRun, Is.Zero, "The merged folder keeps the shards' work.");
    }

    [Test]
    public void A_rerun_reaches_the_shards_and_replaces_what_is_stored()
    {
        string partition = Partition();
        using var folder = new TempFolder();
        folder.Write("study.yaml", Spec);
        // The tool cannot see this file change, which is what --rerun is for.
        folder.Write("all.sh", """awk -v from="$(cat from)" '$1 == "p" { print "s vc", $3, $3 - from + 1; """
            + """for (v = from; v <= $3; v++) print v }'""");
        double MeanOnThreeVertices(params string[] options)
        {
            var result = Tool.Run(folder.Root, ["run", "--out", "out", .. options]);
            Assert.That(result.ExitCode, Is.Zero, result.Error);
            return StoredRun.ReadResults(folder["out"]).First(row => row.Algorithm == "all").Sizes.Mean;
        }

        string[] onSlurm = ["--executor", "slurm", $"--sbatch=-p{partition}", "--shards"];
        folder.Write("from", "1");
        Assert.That(MeanOnThreeVertices([.. onSlurm, "2"]), Is.EqualTo(3));
        folder.Write("from", "2");
        Assert.That(MeanOnThreeVertices([.. onSlurm, "2", "--rerun"]), Is.EqualTo(2));
        Assert.That(MeanOnThreeVertices(), Is.EqualTo(2));
    }

    [Test]
    public void Too_many_shards_are_explained()
    {
        string partition = Partition();
        using var folder = new TempFolder();
        folder.Write("study.yaml", Studies.Small);
        var result = Tool.Run(
            folder.Root, "run", "study.yaml", "--executor", "slurm", "--shards", "9", $"--sbatch=-p{partition}");
        Assert.That(result.Error, Does.Contain("MaxArraySize").And.Contain("--shards"));
    }

    [TestCase("4", "8", 4)]
    [TestCase(null, "1", 1)]
    [TestCase("128", null, 64)]
    [TestCase(null, null, 64)]
    public void A_task_uses_the_cores_that_it_was_given(string? perTask, string? onNode, int cores)
    {
        var variables =
            new Dictionary<string, string> { ["SLURM_CPUS_PER_TASK"] = perTask, ["SLURM_CPUS_ON_NODE"] = onNode };
        Assert.That(Interrupt.CoresGiven(64, variables.GetValueOrDefault), Is.EqualTo(cores));
    }

    [Test]
    public void Without_slurm_the_error_says_what_is_missing()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", Studies.Small);
        var start = Tool.StartInfo(folder.Root, "run", "study.yaml", "--executor", "slurm", "--shards", "2");
        start.Environment["PATH"] = folder.Root;
        var result = Tool.Run(start);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Error, Does.Contain("--executor slurm needs squeue on the PATH"));
    }

    private static string Partition()
    {
        string partition = Environment.GetEnvironmentVariable("VCREPRO_TEST_SLURM_PARTITION");
        if (string.IsNullOrEmpty(partition))
            Assert.Ignore("Set VCREPRO_TEST_SLURM_PARTITION to run this test on the Slurm that .ci/slurm starts.");
        return partition;
    }
}
