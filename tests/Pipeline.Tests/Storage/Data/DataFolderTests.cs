using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

[Category("Slow")]
public class DataFolderTests
{
    private const string Triangle = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n";

    private static readonly byte[] Archive = Pack();

    [TestCase("set/a.mis", false)]
    [TestCase("set.tar.gz", false)]
    [TestCase("unrelated.txt", true)]
    public void A_file_is_read_loose_or_from_its_archive_or_else_stood_in_for(string present, bool standIn)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(
            folder.Write(present, ""),
            present.EndsWith(".gz", StringComparison.Ordinal) ? Archive : Encoding.ASCII.GetBytes(Triangle));
        var facts = Load(folder).Graphs["s"].Single().Facts;
        Assert.That(
            (facts.StandIn, facts.Vertices, facts.Optimum.Source),
            Is.EqualTo((standIn, standIn ? 6 : 3, OptimumSource.Planted)));
    }

    [TestCase("a.mis")]
    [TestCase("set.tar.gz")]
    public void A_file_with_another_checksum_is_refused(string name)
    {
        using var folder = new TempFolder();
        folder.Write(name, Triangle + "\n");
        Assert.That(
            Assert.Catch(() => Load(folder)).GetBaseException().Message,
            Does.Contain($"{name}: its SHA-256 is"));
    }

    [TestCase("whole", 0, "downloaded")]
    [TestCase("corrupt", 2, "its SHA-256 is")]
    [TestCase("absent", 2, "404")]
    public void A_download_is_kept_only_if_it_is_whole_and_right(string reply, int exitCode, string message)
    {
        using var folder = new TempFolder();
        byte[] body = reply == "corrupt" ? [.. Archive[..^1], (byte)~Archive[^1]] : Archive;
        using var server = new LoopbackServer(body, reply == "absent" ? "404 Not Found" : "200 OK");
        folder.Write("study.yaml", Spec($"{server.Address}/files"));
        var start = Tool.StartInfo(folder.Root, "fetch-data", "study.yaml");
        start.Environment["no_proxy"] = "127.0.0.1";

        var result = Tool.Run(start);
        Assert.That(result.ExitCode, Is.EqualTo(exitCode), result.Error);
        Assert.That(result.Output + result.Error, Does.Contain(message));
        Assert.That(server.Requests, Has.Exactly(1).Items.And.All.StartWith("GET /files/set.tar.gz "));
        string[] kept = Directory.Exists(folder["data"]) ? Directory.GetFiles(folder["data"]) : [];
        Assert.That(kept.Select(File.ReadAllBytes), Is.EqualTo(exitCode == 0 ? new[] { Archive } : []));
        if (exitCode == 0)
            Assert.That(Tool.Run(start).Output, Does.Contain("already here"));
        else
            Assert.That(result.Error, Does.Contain("--from").And.Contain("--data"));
    }

    // The expected means come from an independent implementation in C++.
    [Test]
    public void The_real_bhoslib_files_give_the_known_means()
    {
        var data = new DataFolder(TestPaths.ThirdParty("bhoslib"));
        var study = Studies.Parse(File.ReadAllText(TestPaths.Repo("experiments", "bhoslib.yaml")).Replace("also:", "#")
            + "algorithms: [GIC, MDG, SLL, SLR, LL, LR, ED, DFS, DFS-fixed]\ntrials: 500\n");
        var plan = Studies.Plan(study, Studies.Settings(study), new SampleLoader(data, 1, new()).Load);
        var results = new RunResults(Studies.Run(study, plan: plan, threads: 2).Results);
        Assert.That(results.Graphs("bhoslib").Select(graph => graph.StandIn), Has.Exactly(40).Items.And.All.False);
        Assert.That(
            study.Algorithms.Select(id => results["bhoslib", id].Average(row => row.Sizes.Mean)),
            Is.EqualTo(new[] { 975.41, 983.59, 1006.08, 980.33, 1005.35, 982.43, 1005.84, 1004.96, 1010.52 })
                .Within(0.1));
    }

    private static string Spec(string from) => $$"""
        version: 1
        samples:
          - id: s
            graphs:
              - archive: set.tar.gz
                sha256: {{Checksum.Sha256(Archive)}}
                from: {{from}}
                members: {a.mis: {{Checksum.Sha256(Encoding.ASCII.GetBytes(Triangle))}} }
                optimum: 2
                stand_in: {family: model-rb, cliques: 2, size: 3}
        """;

    private static LoadedSamples Load(TempFolder folder) =>
        new SampleLoader(new(folder.Root), 1, new())
            .Load(Study.Load(new SpecFile("study.yaml", Spec("http://127.0.0.1/unused"))).Samples);

    private static byte[] Pack()
    {
        var bytes = new MemoryStream();
        using (var writer = new TarWriter(new GZipStream(bytes, CompressionMode.Compress)))
            writer.WriteEntry(
                new PaxTarEntry(TarEntryType.RegularFile, "./set/a.mis")
                {
                    DataStream = new MemoryStream(Encoding.ASCII.GetBytes(Triangle)),
                });
        return bytes.ToArray();
    }
}
