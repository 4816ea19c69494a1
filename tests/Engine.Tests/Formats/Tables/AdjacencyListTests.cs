using VcRepro.Engine.Formats;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

internal sealed class AdjacencyListTests
{
    private static readonly ReadOptions AsLists = new() { Format = GraphFormat.AdjacencyList };

    [TestCase("0 1\n1 0 2\n2 1\n3")]
    [TestCase("# written by NetworkX\n1 0 2\n0\n2\n3")]
    [TestCase("0,1,\n1,0,2\n2,1,\n3,,")]
    [TestCase("0: 1\n1: 0 2\n2: 1\n3:")]
    [TestCase("0: [1]\n1: [0, 2]\n2: [1]\n3: []")]
    [TestCase("0 : 1;\n1 : 0 2;\n2 : 1;\n3 : ;")]
    [TestCase("0\t1\n1\t0,2\n2\t1\n3")]
    [TestCase("node,neighbours\n0,1\n1,\"0,2\"\n2,1\n3,")]
    [TestCase("4\n0 1\n1 0 2\n2 1\n3")]
    [TestCase("A path\n0 1\n1 0 2\n2 1\n3")]
    public void Every_spelling_gives_the_same_graph(string text)
    {
        var document = Read(text);
        Assert.That((document.Format, document.Summary()), Is.EqualTo((GraphFormat.AdjacencyList, "4: 0-1 1-2")));
    }

    [Test]
    public void An_empty_file_is_no_graph() =>
        Assert.That(() => Read("", name: "g.adjlist"), Throws.Exception.With.Message.Contains("holds no graph"));

    [Test]
    public void Names_may_hold_spaces() =>
        Assert.That(Read("Ann Lee: Bo Ek, Cy\nCy: Ann Lee").Summary(), Is.EqualTo("3: Ann Lee-Cy Ann Lee-Bo Ek"));

    [Test]
    public void The_extension_settles_lists_against_weighted_edges()
    {
        Assert.That(Read("1 2 5\n2 3 7", name: "g.adjlist").Summary(), Is.EqualTo("5: 1-2 1-5 2-3 2-7"));
        Assert.That(Read("1 2 5\n2 3 7", name: "g.txt").Summary(), Is.EqualTo("3: 1-2 2-3"));
    }

    [Test]
    public void A_first_row_of_strangers_needs_a_decision()
    {
        const string Text = "My graph\na b c\nb a\nc a";
        Assert.That(Refusal(Text), Does.Contain("--header or --no-header"));
        Assert.That(Read(Text, new() { Header = true }).Summary(), Is.EqualTo("3: a-b a-c"));
        Assert.That(Read(Text, AsLists with { Header = false }).Summary(), Is.EqualTo("5: My-graph a-b a-c"));
    }

    [TestCase("My network,,\n,,\nAnn,Bo,Cy\nBo,Ann\nCy,Ann", "'My network'")]
    [TestCase("2024\nAnn Bo Cy\nBo Ann\nCy Ann", "'2024'")]
    [TestCase("My network\nAnn Bo Cy\nBo Ann", "line 1")]
    public void A_title_that_is_read_as_vertices_is_pointed_out(string text, string place)
    {
        Assert.That(Read(text, AsLists).Notes, Has.Some.Contains(place).And.Some.Contains("--header"));
        var told = Read(text, AsLists with { Header = true });
        Assert.That(told.Summary(), Is.EqualTo("3: Ann-Bo Ann-Cy"));
        Assert.That(told.Notes, Has.None.Contains("--header"));
    }

    [TestCase("```text\nAnn Bo Cy\nBo Ann\nCy Ann\n```")]
    [TestCase("```csv\na,b\nb,c\n```")]
    [TestCase("```\n0 1 0\n1 0 1\n0 1 0\n```")]
    public void A_Markdown_fence_is_no_vertex(string text) =>
        Assert.That(Refusal(text), Does.StartWith("g:1: ").And.Contain("Markdown"));

    [Test]
    public void Rows_and_neighbours_are_two_sides_on_request() =>
        Assert.That(Read("1 1 2\n2 1", AsLists with { TwoSided = true }).Summary(), Is.EqualTo("4: L1-R1 L1-R2 L2-R1"));

    [TestCase("a b\nb c\na c", "g:3: 'a' starts a second row")]
    [TestCase("a b 0.5\nb a 0.5", "'0.5' is not a plain name")]
    [TestCase("1\t2,7\t3,9\n2\t1,7\n3\t1,9", "'2,7' is not a plain name")]
    [TestCase("5 2 6 7\n6 1 5\n7 1 5", "counts the neighbours")]
    public void Refuses(string text, string message) => Assert.That(Refusal(text, AsLists), Does.Contain(message));

    [Test]
    public void Rows_of_one_width_are_lists_beyond_the_sample_if_they_mirror_each_other()
    {
        const int N = 3_000;
        int[] steps = [0, 1, 2, N - 1, N - 2];
        var rows = Enumerable.Range(0, N).Select(v => string.Join(' ', steps.Select(step => (v + step) % N)));
        Assert.That(Read(string.Join('\n', rows)).Graph.EdgeCount, Is.EqualTo(2 * N));
    }
}
