using System.IO.Compression;
using System.Text;
using VcRepro.Engine;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Tests.Storage;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Tests.Specs;

public class SetTests
{
    // The complements are K₅, whose optimum is 4, and the 5-cycle, whose optimum is 3.
    private const string Empty = "p edge 5 0\n", Cycle = "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n";

    private const string Sizes = "graph,optimum,best_known,source\nempty,4,,Folklore\ncycle,,3,A guess\n";

    private static readonly string Spec = $$"""
        version: 1
        trials: 5
        algorithms: [GIC]
        samples: [{id: s, graphs: [{set: mine}]}]
        tables: [{id: t, kind: summary}]
        figures: []
        sets:
          - id: mine
            graphs:
              - from: http://127.0.0.1/unused
                complement: true
                optima: sizes.csv
                members:
                  empty.clq: {{Sha256(Empty)}}
                  cycle.clq: {{Sha256(Cycle)}}
        """;

    [Test]
    public void A_set_is_read_with_its_options_and_only_an_open_optimum_gets_the_solver()
    {
        using var folder = Folder();
        var run = Run(folder);
        Assert.That(
            run.Results.Select(result => (result.Graph.Name, result.Graph.Edges, result.Graph.Optimum)),
            Is.EqualTo(new[]
            {
                ("empty.clq", 10, new OptimumBounds(4, 4, OptimumSource.Stated)),
                ("cycle.clq", 5, new OptimumBounds(3, 3, OptimumSource.Search)),
            }));
        Assert.That(run.Data()["tables/t.md"], Does.Contain("rests on sizes.csv (Folklore)"));
    }

    [Test]
    public void A_wrong_optimum_is_caught_by_the_trials()
    {
        using var folder = Folder();
        folder.Write("sizes.csv", Sizes.Replace("empty,4", "empty,5"));
        Assert.That(Run(folder).Results[0].Failure.Detail, Does.StartWith("sizes.csv:2").And.EndWith("cover of 4"));
    }

    [Test]
    public void A_compressed_copy_will_do_and_another_file_of_the_same_name_is_passed_over()
    {
        using var folder = Folder();
        var loose = Run(folder);
        folder.Write("data/cycle.clq", Empty);
        Assert.That(Assert.Catch(() => Run(folder)).GetBaseException().Message, Does.Contain("cycle.clq: its SHA-256"));

        string compressed = folder.Write("data/z/cycle.clq.gz", "");
        using (var gzip = new GZipStream(File.Create(compressed), CompressionMode.Compress))
            gzip.Write(Encoding.ASCII.GetBytes(Cycle));
        Assert.That(Run(folder).Results, Is.EqualTo(loose.Results));
    }

    [Test]
    public void Missing_sets_are_one_error_with_the_command_that_fetches_them()
    {
        using var folder = Folder(Spec.Replace("{set: mine}", "{set: bhoslib}, {set: dimacs}, {set: networks}"));
        Assert.That(
            () => Run(folder),
            Throws.TypeOf<InputException>().With.Message.Contains("lacks 75 graph files")
                .And.Message.Contains("vcrepro fetch-data dimacs networks --data "));
    }

    [Test]
    public void What_a_spec_needs_is_fetched_once_and_then_runs()
    {
        using var folder = Folder(Spec.Replace("{set: mine}", "{set: mine, only: cycle}"));
        Directory.Delete(folder["data"], recursive: true);
        using var server = new LoopbackServer(Encoding.ASCII.GetBytes(Cycle), "200 OK");
        var start = Tool.StartInfo(folder.Root, "fetch-data", "study.yaml", "--from", $"{server.Address}/mirror");
        start.Environment["no_proxy"] = "127.0.0.1";

        Assert.That(Tool.Run(start).Output, Does.StartWith("cycle.clq: downloaded"));
        Assert.That(Tool.Run(start).Output, Does.StartWith("cycle.clq: already here"));
        Assert.That(server.Requests, Has.Exactly(1).Items.And.All.StartWith("GET /mirror/cycle.clq "));
        Assert.That(folder.Read("data/mine/cycle.clq"), Is.EqualTo(Cycle));
        Assert.That(Run(folder).Results.Single().Sizes.Max, Is.EqualTo(3));
    }

    [TestCase("dimacs, only: [keller4, brock400_2.clq.b]", "brock400_2.clq.b keller4.clq.b")]
    [TestCase("dimacs, only: 'brock2*', except: '*_[12]'", "brock200_3.clq.b brock200_4.clq.b")]
    [TestCase("dimacs, only: [sanr200_0.7, mann_a9]", "MANN_a9.clq.b sanr200_0.7.clq.b")]
    [TestCase("pace2019, only: 'vc-exact_00[13]'", "vc-exact_001.gr vc-exact_003.gr")]
    public void Graphs_are_picked_by_name_or_pattern(string entry, string names) =>
        Assert.That(FilesOf(entry).Select(file => file.Name), Is.EqualTo(names.Split(' ')));

    [Test]
    public void A_picked_graph_keeps_its_stand_in()
    {
        static UInt128[] StandIns(string only) =>
            [.. Studies.Load(StudyOf($"bhoslib, only: {only}").Samples).Graphs["s"].Select(graph => graph.Fingerprint)];

        Assert.That(StandIns("frb30-15-2"), Is.EqualTo(StandIns("'frb30-15-[12]'")[1..]));
    }

    [TestCase("{set: mine}", "{set: dimax}", "4: unknown set 'dimax'; choose from mine, bhoslib, dimacs")]
    [TestCase("{set: mine}", "{set: mine, only: cycel}", "4: no graph of mine matches 'cycel'; the nearest name is")]
    [TestCase("{set: mine}", "{set: mine, except: '*'}", "4: no graph of mine is left")]
    [TestCase("http://", "ftp://", "10: from must be an http or https address")]
    [TestCase("complement: true", "format: unheard", "11: unknown format")]
    [TestCase("complement: true", "archive: all.tar.gz", "11: 'sha256' is missing")]
    [TestCase("cycle.clq:", "../cycle.clq:", "13: the file name '../cycle.clq' must start with a letter or digit")]
    public void A_mistake_is_named_with_its_line(string old, string mistake, string message)
    {
        using var folder = Folder(Spec.Replace(old, mistake));
        Assert.That(() => Study.Load(folder["study.yaml"]), Throws.Exception.With.Message.Contains($"yaml:{message}"));
    }

    [TestCase("bhoslib", 40)]
    [TestCase("dimacs", 66)]
    [TestCase("pace2019", 100)]
    [TestCase("networks", 9)]
    public void Each_graph_of_a_built_in_set_has_a_checksum_and_a_size_with_its_source(string set, int count)
    {
        var files = FilesOf(set);
        Assert.That(files, Has.Count.EqualTo(count));
        foreach (var file in files)
        {
            file.Entry.Check();
            Assert.That(file.Sha256, Does.Match("^[0-9a-f]{64}$"));
            Assert.That(file.Entry.Optimum is not null || file.Entry.StatedSizes.Find(file.Name).Source is not null);
        }
    }

    [Test]
    public void The_real_files_have_the_built_in_checksums()
    {
        var data = new DataFolder(TestPaths.ThirdParty());
        foreach (var file in FilesOf("dimacs").Concat(FilesOf("pace2019")).Concat(FilesOf("networks")))
            Assert.That(data.FindIntact(file.Name, file.Sha256), Is.Not.Null, file.Name);
    }

    private static string Sha256(string text) => Checksum.Sha256(Encoding.ASCII.GetBytes(text));

    private static Study StudyOf(string entry) =>
        Studies.Parse($"{{version: 1, samples: [{{id: s, graphs: [{{set: {entry}}}]}}]}}");

    private static List<DataFile> FilesOf(string entry) => [.. StudyOf(entry).Samples[0].DataFiles];

    private static TempFolder Folder(string? spec = null)
    {
        var folder = new TempFolder();
        folder.Write("study.yaml", spec ?? Spec);
        folder.Write("sizes.csv", Sizes);
        folder.Write("data/empty.clq", Empty);
        folder.Write("data/cycle.clq", Cycle);
        return folder;
    }

    private static FinishedRun Run(TempFolder folder)
    {
        var study = Study.Load(folder["study.yaml"]);
        var plan = Studies.Plan(study, load: new SampleLoader(new(folder["data"]), 1, new()).Load);
        return RunWorkflow.Judge(Studies.Run(study, plan: plan)).Run;
    }
}
