using System.Diagnostics;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Cluster;

public class SlurmTests
{
    // The program waits while a file says so, which holds a task still until it has been cancelled.
    private const string Spec = """
        version: 1
        algorithms: [GIC, all]
        programs: [{id: all, command: [sh, all.sh], trials: 1, time_limit: 200}]
        samples: [{id: paths, graphs: [{family: path, n: 3..8}]}]
        """;

    private const string Script = """
        while [ -e "hold-$SLURM_ARRAY_TASK_ID" ]; do echo "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID $SLURM_JOB_PARTITION" > held; sleep 1; done
        awk '$1 == "p" { print "s vc", $3, $3; for (v = 1; v <= $3; v++) print v }'
        """;

    [Test]
    public void A_cancelled_task_is_reported_and_submitting_again_runs_only_that_one()
    {
        string partition = Environment.GetEnvironmentVariable("VCREPRO_TEST_SLURM_PARTITION");
        if (string.IsNullOrEmpty(partition))
            Assert.Ignore("Set VCREPRO_TEST_SLURM_PARTITION to a partition of a one-node Slurm to run this test.");
        using var folder = new TempFolder();
        folder.Write("study.yaml", Spec);
        folder.Write("all.sh", Script);
        folder.Write("hold-1", "");
        const string Out = "it's 100% $here";
        string[] command =
        [
            "run", "study.yaml", "--out", Out, "--executor", "slurm", "--shards", "3",
            $"--sbatch=--partition={partition}", "--sbatch=--time=5",
        ];

        var first = Task.Run(() => Tool.Run(folder.Root, command));
        Studies.Await(
            () => first.IsCompleted || File.Exists(folder["held"]) && folder.Read("held").EndsWith('\n'),
            "task 1 to start");
        Assert.That(first.IsCompleted, Is.False, () => first.Result.Error);
        string[] held = folder.Read("held").Trim().Split(' ');
        Process.Start("scancel", [held[0]]).WaitForExit();
        Assert.That(held[1], Is.EqualTo(partition));
        Assert.That(first.Result.ExitCode, Is.EqualTo(1));
        Assert.That(
            first.Result.Error,
            Does.Contain("Submitted 3 of 3 shards")
                .And.Contain("shard 1/3 failed or was cancelled").And.Not.Contain("shard 0/3"));

        File.Delete(folder["hold-1"]);
        var second = Tool.Run(folder.Root, command);
        Assert.That(second.ExitCode, Is.Zero, second.Error);
        Assert.That(second.Error, Does.Contain("Submitted 1 of 3 shards"));

        Tool.Run(folder.Root, "run", "study.yaml", "--out", "local");
        Assert.That(Studies.Contents(folder[Out]), Is.EquivalentTo(Studies.Contents(folder["local"])));
        Tool.Run(folder.Root, "run", "study.yaml", "--out", Out);
        Assert.That(Manifest.TryRead(folder[Out]).TrialsRun, Is.Zero, "The merged folder keeps the shards' work.");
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
}
