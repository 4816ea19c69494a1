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
