using System.Runtime.Versioning;
using VcRepro.Engine;
using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Cluster;

/// <summary>What a one-node Slurm cannot show, with scripts that answer as the manual pages say.</summary>
[Platform(Exclude = "Win"), UnsupportedOSPlatform("windows"), FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Category("Slow")]
public sealed class MockSlurmTests : IDisposable
{
    private static readonly Manifest Wanted = Studies.Plan(Studies.Parse(Studies.Small)).Manifest(["run", "s.yaml"]);

    private readonly TempFolder folder = new();
    private readonly SlurmClient client;

    public MockSlurmTests()
    {
        client = new() { Folder = folder.Root, Tick = TimeSpan.Zero };
        Mock("sbatch", "cat > script; echo 7");
        Mock("squeue", "true");
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void Jobs_on_another_cluster_are_followed_there_and_not_submitted_twice()
    {
        Mock("sbatch", "echo 'Welcome!'; echo '7;far'");
        Mock("squeue", """case "$*" in *--clusters=far*) echo "CLUSTER: far"; echo RUNNING;; esac""");
        Submit("--clusters=near,far");
        Submit("--clusters=near,far");
        Assert.That(Calls("sbatch"), Has.Length.EqualTo(2));
        Assert.That(Calls("sbatch")[1], Does.Contain("--clusters=near,far --dependency=afterany:7 --clusters=far "));
    }

    [Test]
    public void Only_live_jobs_count_in_whatever_state_and_partition()
    {
        Mock("squeue", """
            case "$*" in *"--all --states=all"*)
              printf 'CLUSTER: far\nSUSPENDED\nTIMEOUT\nCOMPLETING\nCOMPLETED\n';;
            esac
            """);
        Assert.That(LiveStates(), Is.EqualTo(new[] { "SUSPENDED", "COMPLETING" }));
    }

    [Test]
    public void A_passing_squeue_error_is_outwaited_and_a_lasting_one_reported()
    {
        Mock("squeue", "[ $(wc -l < squeue.calls) -gt 3 ] && echo RUNNING");
        Assert.That(LiveStates(), Is.EqualTo(new[] { "RUNNING" }));
        Mock("squeue", "echo Socket timed out >&2; exit 1");
        Assert.That(() => Submit(), Throws.TypeOf<InputException>().With.Message.Contains("Socket timed out"));
        Assert.That(folder["sbatch.calls"], Does.Not.Exist);
    }

    [TestCase("--array=%4")]
    [TestCase("--array=0-15%4")]
    [TestCase("--array", "%4")]
    [TestCase("-a0-2%4")]
    public void A_throttle_reaches_the_shards_and_the_merge_is_no_array(params string[] array)
    {
        Submit([.. array, "--account=lab"]);
        Assert.That(Calls("sbatch")[0], Does.StartWith("--parsable --account=lab --array=0,1,2%4 --job-name"));
        Assert.That(Calls("sbatch")[1], Does.StartWith("--parsable --account=lab --dependency=afterany:7 --job-name"));
    }

    [Test]
    public void An_array_that_is_too_long_gets_advice()
    {
        Mock("sbatch", "echo 'Invalid job array specification' >&2; exit 1");
        Assert.That(() => Submit(), Throws.TypeOf<InputException>().With.Message.Contains("MaxArraySize"));
    }

    [Test]
    public void A_throttle_may_come_from_the_environment() =>
        Assert.That(SbatchOptions.Parse([], "0-9%3").Throttle, Is.EqualTo("%3"));

    [Test]
    public void Threads_ask_for_cpus_unless_the_user_says_otherwise()
    {
        var slurm = new Slurm(client, folder["out"], Wanted, 3) { Threads = 6 };
        slurm.Submit(["run"], SbatchOptions.Parse(["-c8"], null), CancellationToken.None);
        Assert.That(Calls("sbatch")[0], Does.StartWith("--parsable --cpus-per-task=6 -c8 "));
    }

    [Test]
    public void The_merge_job_ends_with_the_merges_exit_code()
    {
        Submit();
        string[] script = File.ReadAllLines(folder["script"]);
        Assert.That(script[1], Does.Contain(" merge "));
        script[1] = "(exit 2)";
        Assert.That(Tool.RunShell(folder.Root, string.Join('\n', script)).ExitCode, Is.EqualTo(2));
        Assert.That(folder.Read("out/.vcrepro/slurm/merged"), Is.EqualTo("2\n"));
    }

    [TestCase(false, "--array=1,2 ")]
    [TestCase(true, "--array=0,1,2 ")]
    public void Damaged_and_missing_shards_are_submitted_and_with_rerun_all(bool rerun, string array)
    {
        var run = Studies.Run(Studies.Parse(Studies.Small));
        for (int index = 0; index < 2; index++)
        {
            var shard = run with { Manifest = Wanted with { Shard = new(index, 3) } };
            using var shardFolder = new RunFolder(folder[$"out/.vcrepro/slurm/shard-{index}"]);
            shardFolder.Prepare(StoredRun.LargeFiles(shard));
            shardFolder.Publish(shard.Manifest, StoredRun.Files(shard));
        }
        folder.Write("out/.vcrepro/slurm/shard-1/results.csv", "damaged");

        var slurm = new Slurm(client, folder["out"], Wanted, 3) { Rerun = rerun };
        slurm.Submit(["run"], SbatchOptions.Parse([], null), CancellationToken.None);
        Assert.That(Calls("sbatch")[0], Does.Contain(array));
        Assert.That(slurm.Wait(CancellationToken.None), Is.Null);
    }

    private void Submit(params string[] options) => new Slurm(client, folder["out"], Wanted, 3)
        .Submit(["run"], SbatchOptions.Parse(options, null), CancellationToken.None);

    private List<string> LiveStates() => client.LiveStates("name", cluster: null, CancellationToken.None);

    private string[] Calls(string command) => File.ReadAllLines(folder[$"{command}.calls"]);

    private void Mock(string command, string script) => File.SetUnixFileMode(
        folder.Write(command, $"#!/bin/sh\ncd \"$(dirname \"$0\")\"\necho \"$*\" >> {command}.calls\n{script}\n"),
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
}
