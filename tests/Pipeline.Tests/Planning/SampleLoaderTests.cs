using VcRepro.Engine;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Planning;

public class SampleLoaderTests
{
    [Test]
    public void Two_specs_files_of_one_name_each_have_their_checksum_and_notes_in_the_manifest()
    {
        using var folder = new TempFolder();
        foreach (var (part, edges) in new[] { ("a", "x y\n"), ("b", "x y\ny x\n") })
        {
            folder.Write($"{part}/g.txt", edges);
            folder.Write($"{part}/part.yaml", $"version: 1\nsamples: [{{id: {part}, graphs: [{{files: g.txt}}]}}]");
        }
        var study = Study.Load(folder.Write("study.yaml", "version: 1\ninclude: [a/part.yaml, b/part.yaml]"));

        var manifest = Studies.Plan(study).Manifest(["run"]);
        Assert.That(manifest.Data["a/g.txt"], Is.EqualTo(Checksum.Sha256("x y\n"u8)));
        Assert.That(manifest.Data["b/g.txt"], Is.EqualTo(Checksum.Sha256("x y\ny x\n"u8)));
        Assert.That(manifest.Notes, Has.Exactly(1).Items.And.All.StartsWith("b/g.txt: "));
    }

    [Test]
    public void A_shard_gets_its_graphs_of_a_file_of_many_from_one_reading()
    {
        using var folder = new TempFolder();
        folder.Write("g.g6", "A_\nBw\nBg\nC~\n");
        var study = Study.Load(folder.Write("study.yaml", "version: 1\nsamples: [{id: s, graphs: [{files: g.g6}]}]"));
        var loader = new SampleLoader(new(folder.Root), 1, new()) { IsForShard = true };
        var graphs = ShardDivision.JobsOf(new(0, 2), Studies.Plan(study, load: loader.Load).Jobs)
            .Select(job => job.Graph).DistinctBy(graph => graph.Fingerprint).ToList();
        Assert.That(graphs, Has.Count.GreaterThan(1));

        graphs[0].Build();
        File.Delete(folder["g.g6"]);
        Assert.That(graphs.Select(graph => graph.Build().Fingerprint == graph.Fingerprint), Is.All.True);
    }

    [Test]
    public void A_file_that_changes_during_a_run_is_not_taken_for_the_one_that_was_planned()
    {
        using var folder = new TempFolder();
        folder.Write("g.txt", "x y\n");
        var study = Study.Load(folder.Write("study.yaml", "version: 1\nsamples: [{id: s, graphs: [{files: g.txt}]}]"));
        var graph = Studies.Load(study.Samples).Graphs["s"].Single();
        folder.Write("g.txt", "x y\ny z\n");
        Assert.That(() => graph.Build(), Throws.TypeOf<InputException>().With.Message.Contains("changed during"));
    }
}
