using VcRepro.Engine;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

[Category("Slow")]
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
    public void A_file_that_the_run_read_is_never_deleted_or_overwritten()
    {
        using var folder = new TempFolder();
        Publish(folder, "failures/x.gr", "figures/drawing.csv");
        var reader = Manifest with { Data = new() { ["input"] = Checksum.Sha256OfFile(folder["failures/x.gr"]) } };
        using (var run = new RunFolder(folder.Root))
            run.Publish(reader, new([("figures/drawing.csv", "new")]));
        Assert.That(folder.Read("failures/x.gr"), Is.EqualTo("ours"));
        Assert.That(folder.Read("figures/drawing.csv.edited-1"), Is.EqualTo("ours"));
    }

    [Test]
    public void An_output_that_is_open_elsewhere_leaves_the_last_report_whole()
    {
        using var folder = new TempFolder();
        Publish(folder, "a.csv", "b.csv", "stale.csv");
        var before = Studies.Contents(folder.Root);
        using (var run = new RunFolder(folder.Root))
        using (File.Open(folder["b.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Assert.That(
                () => run.Publish(Manifest, new([("a.csv", "new"), ("b.csv", "new")])),
                Throws.TypeOf<InputException>().With.Message.Contains("b.csv").And.Message.Contains("left as it was"));
        Assert.That(Studies.Contents(folder.Root), Is.EquivalentTo(before));
    }

    [Test]
    public void A_move_that_fails_undoes_the_moves_before_it()
    {
        using var folder = new TempFolder();
        using var staging = new Staging(folder["staging"]);
        staging.PlanRemoval(folder.Write("a", "old"));
        staging.PlanMove(staging.Write("new"u8.ToArray()).Path, folder["a"]);
        staging.PlanMove(staging.Write("new"u8.ToArray()).Path, folder["no such folder/b"]);
        Assert.That(staging.MoveAllOrNone, Throws.TypeOf<InputException>());
        Assert.That(folder.Read("a"), Is.EqualTo("old"));
    }

    [Test]
    public void Another_spec_of_the_same_name_does_not_replace_a_report_unasked()
    {
        using var folder = new TempFolder();
        folder.Write("a/study.yaml", Studies.Small);
        folder.Write("b/study.yaml", Studies.Small.Replace("600", "6"));
        Tool.Run(folder.Root, "run", "a/study.yaml");
        Assert.That(Tool.Run(folder.Root, "run", "b/study.yaml").Error, Does.Contain("holds another study's report"));
        Assert.That(Manifest.TryRead(folder["reports/study"]).Settings.Trials, Is.EqualTo(600));
        Assert.That(Tool.Run(folder.Root, "run", "b/../a/study.yaml").Error, Does.Contain("Ran 0 trials"));
    }

    [Test, Platform(Exclude = "Win")]
    public void A_file_system_without_locks_gets_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", Studies.Small);
        var start = Tool.StartInfo(folder.Root, "run", "--shard", "0/9");
        start.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        Assert.That(Tool.Run(start).Error, Does.Contain("has no locks"));
    }

    [Test]
    public void A_newer_format_gets_a_clear_message()
    {
        using var folder = new TempFolder();
        folder.Write("manifest.json", """{"tool": "vcrepro", "format": 2, "anything": []}""");
        Assert.That(
            () => new RunFolder(folder.Root),
            Throws.TypeOf<InputException>().With.Message.Contains("format 2").And.Message.Contains("upgrade"));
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
