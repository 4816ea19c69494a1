using VcRepro.Engine.Source;

namespace VcRepro.Engine.Tests.Source;

public sealed class SourceTreeTests
{
    private const string Root = "g => new Finder(g)";

    private static readonly string[] Texts =
    [
        """"
        using Project.Helpers;
        namespace Project.Finders;
        internal sealed class Finder(Graph graph)
        {
            private const string Address = "a // b", Folder = @"c\" + "// d", Raw = """e " // f""";
            private readonly string name = $"{(graph is null ? "// g" : Names.Of(graph))} h";
            private readonly char quote = '"'; private readonly string after = "// i";
            private readonly Step step = x => x - -1 + Pair.Size + graph.Twice();
        }
        """",
        "namespace Project.Helpers; internal static class Names { const int First = 11; }",
        "namespace Project.Helpers; internal record struct Pair { const int Size = 12; }",
        "namespace Project.Helpers; internal delegate List<int> Step<T>(int x13);",
        "namespace Project.Helpers; static class Extras { static int Twice(this Graph graph) => 14; }",
        "namespace Project.Helpers; internal static class Unused { const int Size = 15; }",
        "namespace Project.Helpers; internal record class Other { const int Size = 17; }",
        "namespace Project.Elsewhere; internal static class Names { const int First = 16; }",
    ];

    [TestCase("// b", "// B")]
    [TestCase("// d", "// D")]
    [TestCase("// f", "// F")]
    [TestCase("// g", "// G")]
    [TestCase("} h", "}  h")]
    [TestCase("// i", "// I")]
    [TestCase("- -1", "--1")]
    [TestCase("11", "0")]
    [TestCase("12", "0")]
    [TestCase("x13", "y")]
    [TestCase("14", "0")]
    public void An_edit_to_code_that_is_reached_counts(string before, string after) =>
        Assert.That(HashAfter(before, after), Is.Not.EqualTo(new SourceTree(Texts).Hash(Root)));

    [TestCase("15", "0")]
    [TestCase("16", "0")]
    [TestCase("17", "0")]
    [TestCase("\n", "\r\n")]
    [TestCase("\n    ", "\n\n\t")]
    [TestCase(";\n", "; // A \"note\" on Unused.\n")]
    [TestCase("private readonly", "private /* Unused,\n * too */ readonly")]
    [TestCase("(Graph graph)", "(\n    Graph   graph )")]
    [TestCase("internal sealed", "/// <summary>It's a finder.</summary>\ninternal sealed")]
    public void Comments_layout_and_code_out_of_reach_do_not(string before, string after) =>
        Assert.That(HashAfter(before, after), Is.EqualTo(new SourceTree(Texts).Hash(Root)));

    [Test]
    public void A_comment_on_every_line_of_the_engine_changes_nothing()
    {
        foreach (string text in Embedded.SourcePaths.Select(Embedded.Read).Where(text => !text.Contains("\"\"\"")))
        {
            var commented = new SourceFile(text.ReplaceLineEndings(" // note\r\n"));
            Assert.That(commented.Code, Is.EqualTo(new SourceFile(text).Code));
        }
    }

    // Either would let a file use another without naming it.
    [Test]
    public void The_engine_has_no_global_using_and_no_module_initializer() => Assert.That(
        Embedded.SourcePaths.Where(path =>
            new SourceFile(Embedded.Read(path)).Mentions.Overlaps(["global", "ModuleInitializer"])),
        Is.Empty);

    private static UInt128 HashAfter(string before, string after)
    {
        Assert.That(Texts, Has.Some.Contains(before));
        return new SourceTree(Texts.Select(text => text.Replace(before, after))).Hash(Root);
    }
}
