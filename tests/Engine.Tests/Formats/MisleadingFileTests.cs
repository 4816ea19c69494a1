using VcRepro.Engine.Formats;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

/// <summary>Files that pass for an edge list of some other graph, or for another format.</summary>
internal sealed class MisleadingFileTests
{
    [TestCase("matrix-named.csv", "3: A-B B-C A-A B-B C-C")]
    [TestCase("matrix-weights.csv", "4: 1-2 1-4 2-3 3-4 1-1")]
    [TestCase("matrix-two-sides.csv", "8: A-x A-z B-y C-x C-y D-z E-x")]
    [TestCase("cycle.adjlist", "4: 0-1 0-3 1-2 2-3")]
    [TestCase("triples.csv", "4: oak-elm oak-ash elm-ash ash-yew")]
    [TestCase("units.tsv", "6: 1001-1002 1001-1003 1002-1003 1003-1004 1004-1005 1005-1006")]
    [TestCase("lone-vertex.txt", "4: a-b b-c")]
    [TestCase("order-28.g6", "28: 1-3 1-4 2-3")]
    [TestCase("relations.net", "3: 1-2 2-3")]
    [TestCase("no-id.gml", "3: 1-2")]
    [TestCase("no-size.mtx", "3: 1-2 2-3")]
    public void Reads_with_or_without_the_extension(string file, string expected)
    {
        Assert.That(Read(Fixture(file), name: file).Summary(), Is.EqualTo(expected));
        Assert.That(Read(Fixture(file)).Summary(), Is.EqualTo(expected));
    }

    [TestCase("multiline.adjlist", "multi-line adjacency list")]
    [TestCase("names.tgf", "Trivial Graph Format")]
    [TestCase("weights.lgl", "LGL")]
    [TestCase("dynamic.konect", "g:4: this row removes an edge")]
    [TestCase("spaces-in-names.txt", "ambiguous")]
    [TestCase("tuples.edgelist", "tuples")]
    public void Refuses_and_offers_no_option(string file, string cause) =>
        Assert.That(Refusal(Fixture(file)), Does.Contain(cause).And.Not.Contain("--"));

    [Test]
    public void Cytoscape_triples_get_the_one_option_that_reads_them()
    {
        Assert.That(AdviceTests.Options(Refusal(Fixture("cycle.sif"))), Is.EqualTo(new[] { "--columns 1,3" }));
        Assert.That(Read(Fixture("cycle.sif"), new() { Columns = (0, 2) }).Summary(), Is.EqualTo("4: A-B A-D B-C C-D"));
    }

    [Test]
    public void A_missing_value_is_pointed_out() =>
        Assert.That(Read(Fixture("missing.csv")).Notes, Has.Some.StartsWith("'NA' is read as a vertex"));

    [Test]
    public void Two_sides_are_suggested_and_kept_apart()
    {
        Assert.That(Read(Fixture("two-sides.csv")).Notes, Has.Some.Contains("--two-sided"));
        Assert.That(Read(Fixture("two-sides.csv"), new ReadOptions { TwoSided = true }).Summary(),
            Is.EqualTo("5: L1-R1 L1-R2 R1-L2 R2-L3"));
    }

    private static byte[] Fixture(string file) =>
        File.ReadAllBytes(TestPaths.Repo("tests", "Engine.Tests", "Formats", "Fixtures", file));
}
