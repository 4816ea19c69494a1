using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Planning;

[Platform(Exclude = "Win")]
public class FileGlobTests
{
    [TestCase("**/*.gr", "g/a.gr g/deep/b.gr")]
    [TestCase("./g/a.gr g/*.gr", "./g/a.gr")]
    [TestCase("g/here/*.gr", "g/here/a.gr")]
    [TestCase("out/failures/*.gr", "out/failures/c.gr")]
    public void Each_file_counts_once_and_the_tools_output_only_when_asked_for(string patterns, string names)
    {
        using var folder = new TempFolder();
        foreach (string path in new[] { "g/a.gr", "g/deep/b.gr", "g/.a.gr", "out/failures/c.gr", "out/.vcrepro/lock" })
            folder.Write(path, "");
        Directory.CreateSymbolicLink(folder["g/here"], ".");
        Assert.That(Matches(folder, patterns), Is.EqualTo(names.Split(' ')));
    }

    [TestCase("graphs/*/*.gr", "graphs/linked/b.gr graphs/own/a.gr")]
    [TestCase("graphs/**.GR", "graphs/linked/b.gr graphs/linked/deep/c.gr graphs/own/a.gr")]
    [TestCase("./graphs/l*/", "./graphs/linked/b.gr ./graphs/linked/deep/c.gr")]
    [TestCase("graphs/**/deep/**", "graphs/linked/deep/c.gr")]
    public void Linked_folders_are_followed_and_a_merge_agrees_without_the_files(string pattern, string names)
    {
        using var folder = new TempFolder();
        foreach (string path in new[] { "graphs/own/a.gr", "far/b.gr", "far/deep/c.gr" })
            folder.Write(path, "");
        Directory.CreateSymbolicLink(folder["graphs/linked"], "../far");
        Directory.CreateSymbolicLink(folder["graphs/own-again"], "own");
        Directory.CreateSymbolicLink(folder["far/deep/round"], "../../graphs");
        Assert.That(Matches(folder, pattern), Is.EqualTo(names.Split(' ')));

        var spec = new FilesSpec { Files = [pattern] };
        Assert.That(names.Split(' ').Select(name => FileGlob.Names(spec, $"{name}#2")), Is.All.True);
        Assert.That(FileGlob.Names(spec, "graphs/a.txt"), Is.False);
    }

    [TestCase("g[12].gr", "g1.gr g2.gr")]
    [TestCase("G[2-9].gr", "g2.gr g3.gr")]
    [TestCase("g[!1].gr", "g2.gr g3.gr")]
    [TestCase("g?.gr", "g1.gr g2.gr g3.gr")]
    [TestCase("g{1,1?}.*", "g1.gr g10.gr")]
    [TestCase("g[1].gr", "g[1].gr")]
    [TestCase("run[1]/*.gr", "run[1]/a.gr")]
    public void Brackets_and_braces_are_choices_but_may_stand_in_a_name(string pattern, string names)
    {
        using var folder = new TempFolder();
        foreach (string path in new[] { "g1.gr", "g2.gr", "g3.gr", "g10.gr", "g[1].gr", "run[1]/a.gr" })
            folder.Write(path, "");
        Assert.That(Matches(folder, pattern), Is.EqualTo(names.Split(' ')));
        Assert.That(names.Split(' ').Select(name => FileGlob.Names(new() { Files = [pattern] }, name)), Is.All.True);
    }

    [TestCase("g{1..3}.gr", "'{1..3}' is not supported")]
    [TestCase("*.none", "no file matches '*.none'")]
    [TestCase("*/../*.gr", "'..' may not follow a wildcard")]
    public void A_useless_pattern_is_a_mistake_in_the_spec(string pattern, string message)
    {
        using var folder = new TempFolder();
        Assert.That(
            () => Matches(folder, pattern), Throws.TypeOf<Engine.InputException>().With.Message.Contains(message));
    }

    private static List<string> Matches(TempFolder folder, string patterns) =>
        [.. FileGlob.Matches(new FilesSpec { File = new(folder["study.yaml"], ""), Files = [.. patterns.Split(' ')] })];
}
