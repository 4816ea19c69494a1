using VcRepro.Engine.Formats;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

internal sealed class EdgeListTests
{
    [TestCase("a b\nb c")]
    [TestCase("  a   b \n\n\tb\tc\t\n")]
    [TestCase("a b 0.5\nb c 2")]
    [TestCase("a b 0,5\nb c 2,5")]
    [TestCase("a b\nb c 2")]
    [TestCase("a b {}\nb c {'weight': 1, 'colour': 'red'}")]
    [TestCase("a b # first\nb c")]
    [TestCase("a,b,friend\nb,c,foe")]
    [TestCase("| who | whom |\n|---|---|\n| a | b |\n| b | c |")]
    [TestCase("a -> b\nb -- c")]
    [TestCase("a,,b\nb,,c")]
    [TestCase("a|b\nb|c")]
    [TestCase("a, b\n,,\nb\u00A0, c,\n")]
    [TestCase("a;b;0,5\nb;c;1,5")]
    [TestCase("sep=;\na;b\nb;c")]
    [TestCase("\"a\",\"b\"\n\"b\",\"c\"")]
    [TestCase("Source,Target\na,b\nb,c")]
    [TestCase("SOURCE\tTARGET\na\tb\nb\tc")]
    [TestCase("from_id to_id\na b\nb c")]
    [TestCase("Gene A,Gene B\na,b\nb,c")]
    [TestCase("who,whom,since\na,b,2001\nb,c,2002")]
    [TestCase("Edge\nSource,Target\na,b\nb,c")]
    [TestCase("Friends, spring 2020\n\nSource;Target\na;b\nb;c")]
    [TestCase("Friends,,\n,,\nSource,Target,Weight\na,b,1\nb,c,")]
    [TestCase("Our small network\na b\nb c")]
    [TestCase("Id,Type,Target,Source\n7,x,b,a\n9,x,c,b")]
    [TestCase(",x,y\n0,a,b\n1,b,c")]
    [TestCase("\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"")]
    [TestCase(",from,to\n,a,b\n,b,c")]
    [TestCase("\tfrom\tto\n0\ta\tb\n1\tb\tc")]
    [TestCase("from,to\na,b\nfrom,to\nb,c")]
    [TestCase("from,to,text\na,b,\"one,\n# two\nx,y\"\nb,c,three")]
    public void Every_spelling_gives_the_same_path(string text) =>
        Assert.That(Read(text).Summary(), Is.EqualTo("3: a-b b-c"));

    [TestCase("1 2\n2 3", "3: 1-2 2-3")]
    [TestCase("1 2 3\n2 3 4\n3 4 5", "4: 1-2 2-3 3-4")]
    [TestCase("1 2 1\n2 3 1\n3 1 1", "3: 1-2 1-3 2-3")]
    [TestCase("5 4\n1 2 5\n2 3 4\n3 4 1\n4 5 2", "5: 1-2 2-3 3-4 4-5")]
    [TestCase("0 1 1\n0 2 2\n0 3 3", "4: 0-1 0-2 0-3")]
    [TestCase("ann,x,2020-01-02\nbo,y,2020-01-03", "4: ann-x bo-y")]
    [TestCase("ann,x,likes\nbo,y,likes", "4: ann-x bo-y")]
    [TestCase("# one\n1 2\n#\n# two\n2 3", "3: 1-2 2-3")]
    [TestCase("% sym dynamic\n1 2 +1 10", "2: 1-2")]
    [TestCase("1 2", "2: 1-2")]
    [TestCase("1 0\n", "2: 0-1")]
    [TestCase("10 9\n0 9", "3: 0-9 9-10")]
    [TestCase("2 1\n1 2", "2: 1-2")]
    [TestCase("1 2\n2\t3\n3 4", "4: 1-2 2-3 3-4")]
    [TestCase("1\t2\t5\n2\t3\t7", "3: 1-2 2-3")]
    [TestCase("1\t2 5\n2\t3 7", "3: 1-2 2-3")]
    [TestCase("0 1\n1 2\n2.00e+00 3", "4: 0-1 1-2 2-3")]
    [TestCase("A b,c\nA   b,d", "3: A b-c A b-d")]
    [TestCase("1,2.0\n2,3.0", "3: 1-2.0 2.0-3.0")]
    [TestCase("u v\n1 2\n2 3", "3: 1-2 2-3")]
    [TestCase("u v\nv w", "3: u-v v-w")]
    [TestCase("v1 v2\nv3 v4", "4: v1-v2 v3-v4")]
    [TestCase("R1 R2\nC1 C2", "4: R1-R2 C1-C2")]
    [TestCase("u v\n1 2\n2 7\n2 007", "4: 1-2 2-7 2-007")]
    [TestCase("p q 1 2\nq r 3 4", "3: p-q q-r")]
    [TestCase("c d\nd e\ne f", "4: c-d d-e e-f")]
    [TestCase("C#,F#\nF#,Go", "3: C#-F# F#-Go")]
    [TestCase("Ann Lee,Bo Ek\nBo Ek,Cy", "3: Ann Lee-Bo Ek Bo Ek-Cy")]
    [TestCase("\"Lee, A\",\"B \"\"x\"\"\"", "2: Lee, A-B \"x\"")]
    [TestCase("Lee, A;Ek, B\nEk, B;Li, C", "3: Lee, A-Ek, B Ek, B-Li, C")]
    [TestCase("\"New York\" Rome", "2: New York-Rome")]
    [TestCase("a a\na b", "2: a-b a-a")]
    [TestCase("Source,Target\n", "0:")]
    [TestCase("4 5\n1 2\n1 3\n1 4\n2 3\n3 4", "4: 1-2 1-3 1-4 2-3 3-4")]
    [TestCase("5 5 2\n1 2\n2 3", "5: 1-2 2-3")]
    [TestCase("# Nodes: 4 Edges: 1\n0 3", "4: 0-3")]
    [TestCase("% sym unweighted\n% 2 5 5\n1 2\n2 4", "5: 1-2 2-4")]
    [TestCase("% bip unweighted\n% 2 2 1\n1 1\n2 1", "3: L1-R1 R1-L2")]
    public void Reads(string text, string expected) => Assert.That(Read(text).Summary(), Is.EqualTo(expected));

    [TestCase("a b 0.5\nb c 2", "weights are ignored")]
    [TestCase("a b\nb a\na b", "2 repeated edges")]
    [TestCase("person,friend\na,b\nb,c", "--header")]
    [TestCase("1,2\n#N/A,2", "line 2 is a comment")]
    [TestCase("0,1\na,b\nb,c", "--header")]
    [TestCase("a,b\n\"b,c\n\"c,d", "line 2 closes in a later one")]
    [TestCase("#x,y\na,b", "line 1 is a comment")]
    [TestCase("1 2\n2 3\n3 4\nTotal 3", "line 4")]
    [TestCase("Ann,Bo\nann,Cy\nBo,Cy", "'Ann' and 'ann'")]
    [TestCase("a b\nc", "line 2, is a vertex without edges")]
    [TestCase("3 9\n1 2\n2 3", "cut short")]
    public void Says_what_it_assumed(string text, string note) =>
        Assert.That(Read(text).Notes, Has.Some.Contains(note));

    [TestCase("1 2\n2 3")]
    [TestCase("C#,F#\nF#,Go")]
    public void A_clean_file_has_no_notes(string text) => Assert.That(Read(text).Notes, Is.Empty);

    [TestCase("a,b\nc;d\nd,e", "g:2: expected a name")]
    [TestCase("1 2\n1 3\n3", "g:3: expected a name")]
    [TestCase("a,b\n,c", "g:2: expected a name")]
    [TestCase("a1\nb2\nc3", "expected a name")]
    [TestCase("a,b\nc,\"d\ne,f", "g:2: a quote is never closed")]
    [TestCase("a b\nNew York b\nb c", "put each name in double quotes")]
    [TestCase("0 1 2\n1 2\n2 3 4 5", "g:2: this row has 2 columns")]
    [TestCase("4 3\n1 2\n2 3\n1 4", "--header or --no-header")]
    [TestCase("source target\nsource a\na target", "--header or --no-header")]
    [TestCase("id,x,y\n1,5,6\n2,6,7", "--columns 2,3")]
    [TestCase("(1, 2)\n(2, 3)", "tuples")]
    [TestCase("# Nodes: 3 Edges: 3\n1 2\n2 3", "cut short")]
    [TestCase("% sym unweighted\n% 3 3 3\n1 2\n2 3", "cut short")]
    public void Refuses(string text, string message) => Assert.That(Refusal(text), Does.Contain(message));

    [Test]
    public void Options_settle_what_is_ambiguous()
    {
        const string Counts = "4 3\n1 2\n2 3\n1 4";
        Assert.That(Read(Counts, new() { Header = true }).Summary(), Is.EqualTo("4: 1-2 1-4 2-3"));
        Assert.That(Read(Counts, new() { Header = false }).Summary(), Is.EqualTo("4: 1-2 1-4 2-3 3-4"));
        Assert.That(Read("person,friend\na,b", new() { Header = true }).Summary(), Is.EqualTo("2: a-b"));
        Assert.That(Read("from,to\na,b", new() { Header = false }).Summary(), Is.EqualTo("4: from-to a-b"));
        Assert.That(Read("id,x,y\n1,5,6\n2,6,7", new() { Columns = (1, 2) }).Summary(), Is.EqualTo("3: 5-6 6-7"));
        Assert.That(Read("Ann,Bo\nANN,Cy", new() { MergeNames = true }).Summary(), Is.EqualTo("3: Ann-Bo Ann-Cy"));
        Assert.That(Read("0,1\n0,1\n1,2", new() { Header = true }).Summary(), Is.EqualTo("3: 0-1 1-2"));
        Assert.That(Read("a,1 b,2", new() { Separator = ' ' }).Summary(), Is.EqualTo("2: a,1-b,2"));
        Assert.That(Read("0 1 1\n1 0 1\n1 1 0", new() { Format = GraphFormat.EdgeList }).Summary(),
            Is.EqualTo("2: 0-1 1-1"));
    }

    [Test]
    public void Large_numbers_are_names_and_cost_no_memory()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(Read("900000001 900000777").Summary(), Is.EqualTo("2: 900000001-900000777"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(5_000_000));
    }

    [TestCase("")]
    [TestCase("vertex-")]
    public void A_file_longer_than_the_sample_keeps_every_name(string prefix)
    {
        const int Edges = 120_000;
        var document = Read(string.Concat(Enumerable.Range(0, Edges).Select(i => $"{prefix}{i} {prefix}{i + 1}\r\n")));
        Assert.That(document.Graph.Edges()
            .SequenceEqual(Enumerable.Range(0, Edges).Select(i => new Engine.Graphs.Edge(i, i + 1))));
        Assert.That(document.VertexName(Edges), Is.EqualTo($"{prefix}{Edges}"));
    }
}
