using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

public class RunFolderTests
{
    private static readonly Study Small = Studies.Parse(Studies.Small);
    private static readonly Manifest Manifest = Studies.Plan(Small).Manifest(["run"]);

    [TestCase("index.html")]
    [TestCase("manifest.json")]
    [TestCase("tables/a.csv")]
    public void Someone_elses_file_is_never_overwritten(string path)
    {
        using var folder = new TempFolder();
        folder.Write(path, "mine");
        Assert.That(
            () => Publish(folder, "index.html", "tables/a.csv"),
            Throws.TypeOf<InputException>().With.Message.Contains("vcrepro did not write it"));
        Assert.That(folder.Read(path), Is.EqualTo("mine"));
        Assert.That(
            Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Count(file => !file.Contains(".vcrepro")),
            Is.EqualTo(1));
    }

    [Test]
    public void Only_the_tools_own_unchanged_files_are_deleted_or_replaced()
    {
        using var folder = new TempFolder();
        Publish(folder, "tables/stale.csv", "tables/stale-edited.csv", "tables/edited.csv");
        foreach (string path in new[] { "tables/stale-edited.csv", "tables/edited.csv", "tables/notes.txt" })
            folder.Write(path, "mine");
        Publish(folder, "tables/edited.csv");

        Assert.That(
            Directory.GetFiles(folder["tables"]).ToDictionary(Path.GetFileName, File.ReadAllText),
            Is.EquivalentTo(new Dictionary<string, string>
            {
                ["edited.csv"] = "ours",
                ["edited.csv.edited-1"] = "mine",
                ["stale-edited.csv"] = "mine",
                ["notes.txt"] = "mine",
            }));
    }

    [Test]
    public void A_manifest_cannot_point_outside_its_folder()
    {
        using var folder = new TempFolder();
        string outside = folder.Write("precious", "mine");
        string checksum = Checksum.Sha256OfFile(outside);
        var manifest = Manifest with { Files = new() { ["../precious"] = checksum, [outside] = checksum } };
        folder.Write("out/manifest.json", JsonText.Write(manifest));
        using (var run = new RunFolder(folder["out"]))
            run.Publish(Manifest, []);
        Assert.That(outside, Does.Exist);
    }

    [Test]
    public void A_folder_without_its_working_files_is_still_recognised()
    {
        using var folder = new TempFolder();
        Publish(folder, "index.html", "report.md");
        Directory.Delete(RunFolder.WorkFolder(folder.Root), recursive: true);
        Publish(folder, "index.html");
        Assert.That(Studies.Contents(folder.Root).Keys, Is.EqualTo(new[] { "index.html" }));
    }

    [Test]
    public void A_second_run_on_a_folder_is_turned_away()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", Studies.Small);
        using var first = new RunFolder(folder["out"]);
        var second = Tool.Run(folder.Root, "run", "study.yaml", "--out", "out");
        Assert.That(second.ExitCode, Is.EqualTo(2));
        Assert.That(second.Error, Does.Contain("another run is using out"));
    }

    [Test]
    public void A_newer_format_gets_a_clear_message()
    {
        using var folder = new TempFolder();
        folder.Write("manifest.json", """{"tool": "vcrepro", "format": 2, "anything": []}""");
        Assert.That(
            () => new RunFolder(folder.Root),
            Throws.TypeOf<InputException>().With.Message.Contains("has format 2, and this vcrepro reads up to 1"));
    }

    private static void Publish(TempFolder folder, params string[] paths)
    {
        var files = new RunFiles();
        foreach (string path in paths)
            files.Add(path, "ours");
        using var run = new RunFolder(folder.Root);
        run.Publish(Manifest, files);
    }
}
