using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

/// <summary>The small study has 8 graphs, 3 algorithms and 600 trials.</summary>
[Category("Slow")]
public class CacheTests
{
    [TestCase("trials: 600", "trials: 600\ntitle: Another title", 0)]
    [TestCase("id: grids", "id: renamed", 0)]
    [TestCase("trials: 600", "trials: 600\nfigures: [{id: f, kind: histogram, sample: grids, algorithm: ED}]", 0)]
    [TestCase("[GIC, LR, ED]", "[DFS, ED, GIC, LR]", 8 * 600)]
    [TestCase("3..4", "2..4", 3 * 600)]
    [TestCase("count: 3", "count: 4", 2 * 3 * 600)]
    [TestCase("trials: 600", "trials: 600\ngraph_seed: 2", 6 * 3 * 600)]
    [TestCase("trials: 600", "trials: 600\nseed: 2", 8 * 3 * 600)]
    [TestCase("trials: 600", "trials: 601", 8 * 3 * 601)]
    public void A_change_runs_only_what_it_affects_and_gives_what_a_fresh_run_would(
        string before, string after, int trialsRun)
    {
        using var folder = new TempFolder();
        Studies.Run(Studies.Parse(Studies.Small), cacheFolder: folder.Root);
        var changed = Studies.Parse(Studies.Small.Replace(before, after));
        var run = Studies.Run(changed, cacheFolder: folder.Root);
        Assert.That(run.Manifest.TrialsRun, Is.EqualTo(trialsRun));
        Assert.That(run.Results, Is.EqualTo(Studies.Run(changed).Results));
    }

    [Test]
    public void What_other_code_stored_is_never_served()
    {
        using var folder = new TempFolder();
        var study = Studies.Parse(Studies.Small);
        Studies.Run(study, cacheFolder: folder.Root);
        var edited = new BuiltInRunner(AlgorithmRegistry.Get("ED"), 600) { Code = 1 };
        var plan = Studies.Plan(study);
        var jobs = plan.Jobs.SelectMany(job => job.Split())
            .Select(job => job.Algorithms[0].Id == "ED" ? job with { Algorithms = [edited] } : job);
        plan = plan with { Jobs = [.. jobs] };

        var run = Studies.Run(study, plan: plan, cacheFolder: folder.Root);
        Assert.That((run.Manifest.TrialsRun, run.Manifest.TrialsReused), Is.EqualTo((8 * 600, 2 * 8 * 600)));
    }

    [Test]
    public void Parameters_and_the_version_that_runs_are_part_of_an_algorithms_code()
    {
        Algorithm With(string parameters) =>
            new("mine", "", g => new EdgeDeletion(g)) { Parameters = parameters };

        var builtIn = AlgorithmRegistry.Get("ED");
        BuiltInRunner[] runners =
        [
            new(With("k=1"), 1), new(With("k=2"), 1),
            new(Prune.After(With("k=1")), 1), new(Prune.After(With("k=2")), 1),
            new(builtIn, Implementation.Kernels, 1), new(builtIn, Implementation.Readable, 1),
        ];
        Assert.That(runners.Select(runner => runner.Code), Is.Unique);
        Assert.That(new BuiltInRunner(With("k=1"), 1).Code, Is.EqualTo(runners[0].Code));
    }

    [Test, Platform(Exclude = "Win")]
    public void A_program_runs_again_when_its_script_changes_but_not_its_time_limit()
    {
        using var folder = new TempFolder();
        long TrialsRun(string cover, int timeLimit)
        {
            folder.Write("cover.awk", $$"""END { print "s vc 2 1"; print {{cover}} }""");
            string spec = folder.Write("study.yaml", $$"""
                version: 1
                algorithms: own
                programs: [{id: own, command: [awk, -v, "s={seed}", -fcover.awk], time_limit: {{timeLimit}} }]
                samples: [{id: s, graphs: [{family: path, n: 2}]}]
                """);
            return Studies.Run(Pipeline.Specs.Study.Load(spec), cacheFolder: folder.Root).Manifest.TrialsRun;
        }

        long[] runs = [TrialsRun("1", 60), TrialsRun("1", 90), TrialsRun("2", 90)];
        Assert.That(runs, Is.EqualTo(new[] { 10, 0, 10 }));
    }

    // A part has at most 1,024 blocks of 512 trials.
    [Test]
    public void A_series_that_is_stored_in_parts_is_the_series_run_whole()
    {
        const int Trials = 1_100_000;
        var study = Studies.Parse($$"""
            version: 1
            trials: {{Trials}}
            algorithms: [LL]
            samples: [{id: s, graphs: [{family: path, n: 6}]}]
            """);
        var path = Engine.Generators.ClassicGraphs.Path(6).Graph;
        var whole = Simulation.Run(path, AlgorithmRegistry.Get("LL"), Trials, seed: 1);
        Assert.That(Studies.Run(study).Results.Single().Sizes, Is.EqualTo(whole));
    }

    [Test]
    public void A_rerun_reuses_nothing()
    {
        using var folder = new TempFolder();
        var study = Studies.Parse(Studies.Small);
        var times = Studies.Run(study, cacheFolder: folder.Root).Results.Select(result => result.Seconds);
        Assert.That(Studies.Run(study, cacheFolder: folder.Root).Results.Select(r => r.Seconds), Is.EqualTo(times));
        var again = Studies.Run(study, plan: Studies.Plan(study) with { Rerun = true }, cacheFolder: folder.Root);
        Assert.That(again.Manifest.TrialsReused, Is.Zero);
    }

    [Test]
    public void Torn_and_corrupt_records_are_recomputed()
    {
        using var folder = new TempFolder();
        var (study, random) = (Studies.Parse(Studies.Small), new Engine.Statistics.Rng(1));
        var expected = Studies.Run(study, cacheFolder: folder.Root).Results;
        byte[] intact = File.ReadAllBytes(Cache.PathIn(folder.Root));
        for (int i = 0; i < 30; i++)
        {
            byte[] damaged = intact[..^(2 + random.Below(200))];
            damaged[random.Below(damaged.Length)] ^= (byte)(1 << random.Below(8));
            File.WriteAllBytes(Cache.PathIn(folder.Root), damaged);

            var run = Studies.Run(study, cacheFolder: folder.Root);
            Assert.That(run.Results, Is.EqualTo(expected));
            Assert.That(run.Manifest.TrialsRun, Is.InRange(600, 8 * 600));
            Assert.That(Studies.Run(study, cacheFolder: folder.Root).Manifest.TrialsRun, Is.Zero);
        }
    }

    [Test]
    public void Rebuilding_one_item_reuses_the_whole_reports_work_and_leaves_it_alone()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", Studies.Small);
        Tool.Run(folder.Root, "run", "study.yaml");
        var whole = Studies.Contents(folder["reports/study"]);

        Assert.That(
            Tool.Run(folder.Root, "run", "study.yaml", "--only", "rank").Error,
            Does.Contain("Ran 0 trials, and reused 14,400."));
        Assert.That(Studies.Contents(folder["reports/study"]), Is.EquivalentTo(whole));
        Assert.That(
            Studies.Contents(folder["reports/study-only"]),
            Does.ContainKey("tables/rank.csv").WithValue(whole["tables/rank.csv"]));
    }

    [Test]
    public void Only_runs_what_its_item_needs_and_gives_the_same_numbers()
    {
        var study = Studies.Parse(Studies.Small + "figures: [{id: f, kind: histogram, sample: grids, algorithm: ED}]");
        var only = Studies.Run(study, Studies.Settings(study) with { Only = ["f"] });
        Assert.That(
            only.Results,
            Is.EqualTo(Studies.Run(study).Results.Where(row => row is { Sample: "grids", Algorithm: "ED" }))
                .And.Count.EqualTo(2));
    }
}
