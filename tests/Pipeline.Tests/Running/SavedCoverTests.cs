using System.Text;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Cluster;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Running;

public class SavedCoverTests
{
    // Sparse, dense and acyclic graphs, small and large, since the graph decides which kernel runs.
    // A study this small is divided by algorithm, even for one shard. GIC is optimal on a path, and ED is not.
    [Test]
    public void A_shard_keeps_the_best_cover_of_all_its_algorithms([Values("GIC, ED", "ED, GIC")] string algorithms)
    {
        var plan = Studies.Plan(Studies.Parse(
            $"{{version: 1, algorithms: [{algorithms}], samples: [{{id: s, graphs: [{{family: path, n: 5}}]}}]}}"));
        var shard = plan.KeepingCovers().For(new(0, 1));
        Assert.That(shard.Jobs, Has.Count.EqualTo(2));
        byte[] saved = Studies.Run(plan.Study, plan: shard).SavedFiles.Single().Value;
        Assert.That(System.Text.Encoding.UTF8.GetString(saved), Does.Contain("s vc 5 2"));
    }

    [Test]
    public void Every_algorithms_best_trial_is_found_again()
    {
        const string Graphs = "[{family: gnp, n: [30, 300], p: [0.02, 0.5]}, {family: tree, n: [60, 3000]}]";
        foreach (var algorithm in AlgorithmRegistry.WithKernels.Append(AlgorithmRegistry.Get("LR+prune")))
        {
            var study = Studies.Parse(
                $"{{version: 1, trials: 70, algorithms: {algorithm.Id}, samples: {{id: s, graphs: {Graphs}}}}}");
            var plan = Studies.Plan(study, Studies.Settings(study) with { NoOptimum = true }).KeepingCovers();
            foreach (var job in plan.Jobs)
            {
                var graph = job.Graph.Build();
                int size = Simulation.Run(graph, algorithm, 70, seed: 1).Min;
                bool[] cover = Simulation.Replay(graph, algorithm, Implementation.Kernels, 70, 1, 0, size);
                Assert.That(cover?.Count(covered => covered), Is.EqualTo(size), $"{algorithm.Id} {job.CoverPath}");
                Assert.That(graph.FindUncoveredEdge(cover), Is.Null);
            }
        }
    }

    [Test, Platform(Exclude = "Win")]
    public void The_smallest_cover_is_saved_whoever_found_it_and_survives_the_cache_and_a_merge()
    {
        using var folder = new TempFolder();
        folder.Write("towns.csv", "from,to\nAsh,Ash\nAsh,Elm\nElm,Oak\nOak,Yew\n");
        folder.Write("study.yaml", """
            version: 1
            trials: 600
            algorithms: [ED, LL]
            programs: {id: middle, command: [sh, -c, echo 2], trials: 2, depends_on: []}
            samples:
              - {id: named, graphs: {files: towns.csv}}
              - {id: random, graphs: {family: gnp, n: 40, p: 0.2}}
              - {id: path, also: middle, graphs: {family: path, n: 3}}
              - {id: grid, graphs: {family: grid, a: 9, b: 9}}
            figures: []
            """);
        var study = Study.Load(folder["study.yaml"]);
        var plan = Studies.Plan(study).KeepingCovers();
        var run = Studies.Run(study, plan: plan, cacheFolder: folder["cache"]);
        string Text(string name) => Encoding.UTF8.GetString(run.SavedFiles[$"covers/{name}.sol"]);

        Assert.That(Text("named/towns.csv"), Does.EndWith("Found by our solver\ns vc 4 2\nAsh\nOak\n"));
        Assert.That(Text("path/path-n=3"), Does.EndWith("Found by a program, middle\ns vc 3 1\n2\n"));
        int smallest = run.Results.Where(result => result.Sample is "grid").Min(result => result.Sizes.Min);
        Assert.That(Text("grid/grid-a=9-b=9"), Does.Contain($"the algorithm LL\ns vc 81 {smallest}\n"));

        // The file says how to get its graph, on which an independent command accepts it.
        string random = Text("random/gnp-n=40-p=0.2-1");
        string[] generate = random.Split('\n')[1].Split("vcrepro ")[1].Split(' ');
        var document = GraphReader.Read(Bytes(Tool.Run(folder.Root, generate).Output), "g").Single();
        bool[] cover = new CoverFile(Bytes(random), "cover").Read(document);
        Assert.That(document.FindUncovered(cover), Is.Null);
        Assert.That(cover.Count(covered => covered), Is.EqualTo(run.Results[2].Graph.Optimum.Lower));

        var again = Studies.Run(study, plan: plan, cacheFolder: folder["cache"]);
        Assert.That(again.Manifest.TrialsRun, Is.Zero);
        Assert.That(again.SavedFiles, Is.EqualTo(run.SavedFiles));
        string[] shards = [.. Enumerable.Range(0, 4).Select(i => StoreShard(plan, new(i, 4), folder[$"shard-{i}"]))];
        Assert.That(ShardMerge.Of(shards).SavedFiles, Is.EqualTo(run.SavedFiles));
    }

    [TestCase(500, "", 500)]
    [TestCase(501, "", 0)]
    [TestCase(501, "keep_covers: true", 501)]
    [TestCase(5, "keep_covers: false", 0)]
    public void A_large_study_keeps_the_covers_of_generated_graphs_only_if_asked(int graphs, string key, int kept)
    {
        var study = Studies.Parse(
            $"version: 1\nsamples: {{id: s, graphs: {{family: tree, n: 3, count: {graphs}}}}}\n{key}");
        var paths = Studies.Plan(study).KeepingCovers().Jobs.Select(job => job.CoverPath).OfType<string>();
        Assert.That(paths.Distinct().Count(), Is.EqualTo(kept));
    }

    private static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text));

    private static string StoreShard(Plan plan, Shard shard, string root)
    {
        var run = Studies.Run(plan.Study, plan: plan.For(shard));
        run = run with { Manifest = run.Manifest with { Shard = shard } };
        using var folder = new RunFolder(root);
        folder.Prepare(StoredRun.LargeFiles(run));
        folder.Publish(run.Manifest, StoredRun.Files(run));
        return root;
    }
}
