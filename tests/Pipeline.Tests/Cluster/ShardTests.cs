using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Cluster;

[Category("Slow")]
public class ShardTests
{
    private const string Spec = Studies.Small + "  - {id: own, graphs: [{files: 'graphs/*'}]}\n";

    private TempFolder folder;

    [OneTimeSetUp]
    public void RunShards()
    {
        folder = new();
        folder.Write("graphs/looped.gr", "p td 4 3\n1 1\n2 3\n3 4\n");
        folder.Write("graphs/many.g6", "Ch\nCl\nC~\nCl\n");
        folder.Write("study.yaml", Spec);
        folder.Write("other.yaml", Spec.Replace("b: 5", "b: 6"));
        Run("study.yaml", "--out", "whole");
        for (int i = 0; i < 3; i++)
            Run("study.yaml", "--shard", $"{i}/3", "--out", $"{i}");
        Run("study.yaml", "--shard", "2/3", "--out", "seed", "--seed", "2");
        Run("other.yaml", "--shard", "2/3", "--out", "spec");
        folder.Write("build/manifest.json", JsonText.Write(Manifest.TryRead(folder["2"]) with { Commit = "another" }));
        folder.Write("absurd/manifest.json", folder.Read("2/manifest.json").Replace("\"count\": 3", "\"count\": -1"));
        folder.Write("torn/manifest.json", folder.Read("2/manifest.json"));

        // Merging needs nothing but the shards' folders.
        Directory.Delete(folder["graphs"], recursive: true);
        File.Delete(folder["study.yaml"]);
    }

    [OneTimeTearDown]
    public void Delete() => folder.Dispose();

    [Test]
    public void Merging_in_any_order_gives_the_bytes_of_a_single_run_and_counts_a_repeat_once()
    {
        var result = Tool.Run(folder.Root, "merge", "2", "0", "1", "0", "--out", "merged");
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(Studies.Contents(folder["merged"]), Is.EquivalentTo(Studies.Contents(folder["whole"])));
        foreach (string run in new[] { "whole", "merged" })
        {
            // Thirteen graphs and three algorithms.
            Assert.That(Studies.Rows(folder.Read($"{run}/results.csv"), "graph"), Has.Count.EqualTo(13 * 3));
            Assert.That(
                Studies.Rows(folder.Read($"{run}/times.csv"), "seconds").Select(row => row.Real("seconds")),
                Has.Exactly(13 * 3).Positive);
        }
        Assert.That(
            Manifest.TryRead(folder["merged"]).TrialsRun,
            Is.EqualTo(Manifest.TryRead(folder["whole"]).TrialsRun));
    }

    [TestCase("0", "missing shard 2/3")]
    [TestCase("nowhere", "missing shard 2/3; no finished shard in")]
    [TestCase("absurd", "no finished shard in")]
    [TestCase("seed", "another seed")]
    [TestCase("spec", "another spec")]
    [TestCase("build", "another build")]
    [TestCase("whole", "is a whole run, not a shard")]
    [TestCase("torn", "is missing or damaged; run shard 2/3 again")]
    public void A_wrong_set_of_shards_is_refused(string third, string message) =>
        Assert.That(
            () => ShardMerge.Of([folder["0"], folder["1"], folder[third]]),
            Throws.TypeOf<Engine.InputException>().With.Message.Contains(message));

    [Test]
    public void A_spec_whose_include_leaves_its_folder_and_returns_still_merges()
    {
        folder.Write("round/study.yaml", "version: 1\ninclude: ../round/more.yaml\ntrials: 5");
        folder.Write("round/more.yaml", "version: 1\nsamples: [{id: s, graphs: [{family: path, n: 4}]}]");
        Run("round/study.yaml", "--shard", "0/1", "--out", "round-0");
        Assert.That(ShardMerge.Of([folder["round-0"]]).Results, Has.Count.EqualTo(8));
    }

    [Test]
    public void Neither_a_shard_nor_another_study_replaces_a_report_unasked()
    {
        folder.Write("quick.yaml", Studies.Small);
        var paper = Manifest.TryRead(folder["whole"]) with { Command = ["reproduce"] };
        folder.Write("reports/quick/manifest.json", JsonText.Write(paper));
        Assert.That(Tool.Run(folder.Root, "run", "quick.yaml").Error, Does.Contain("holds another study's report"));
        Assert.That(
            Tool.Run(folder.Root, "run", "quick.yaml", "--shard", "0/2", "--out", "whole").Error,
            Does.Contain("holds a whole run"));
    }

    [TestCase(2)]
    [TestCase(7)]
    public void Shards_partition_the_work_and_balance_its_cost(int count)
    {
        var plan = Studies.Plan(Studies.Parse("""
            version: 1
            samples: [{id: s, graphs: [{family: tree, n: [20, 100], count: 200}, {family: path, n: 5000}]}]
            """));
        var shards = Enumerable.Range(0, count).Select(index => plan.For(new(index, count)).Jobs).ToList();
        Assert.That(
            shards.SelectMany(jobs => jobs).SelectMany(job => job.Rows).Order(),
            Is.EqualTo(plan.Jobs.SelectMany(job => job.Rows)));
        Assert.That(
            shards.Select(jobs => jobs.Sum(job => Job.CostOf([job]))),
            Is.All.EqualTo(plan.Jobs.Sum(job => Job.CostOf([job])) / count).Within(2).Percent);
    }

    private void Run(params string[] arguments) =>
        Assert.That(Tool.Run(folder.Root, ["run", .. arguments]).ExitCode, Is.Zero);
}
