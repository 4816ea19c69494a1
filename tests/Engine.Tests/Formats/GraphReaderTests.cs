using System.Text;
using VcRepro.Engine.Formats;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

[Category("Slow")]
internal sealed class GraphReaderTests
{
    private const string Xml = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""";
    private const string Weighted = Xml + "<key id='w' attr.name='weight'/><graph>";

    internal static readonly TestCaseData[] Files =
    [
        new("p edge 5 1\ne 1 2", GraphFormat.Dimacs, "5: 1-2"),
        new("My graph\nc x\nP  COL 3 2\nn 1 7\nE 1 2 4\ne 2 1\n", GraphFormat.Dimacs, "3: 1-2"),
        new("p sp 2 2\na 1 2 9\na 2 1 9", GraphFormat.Dimacs, "2: 1-2"),
        new("p td 3 2\n1 1\nc x\n2 3", GraphFormat.Pace, "3: 2-3 1-1"),
        new("p td 4 0", GraphFormat.Pace, "4:"),
        new("3 1\n3\n\n1\n", GraphFormat.Metis, "3: 1-3"),
        new("A title\n% x\n4 1\n2\n1", GraphFormat.Metis, "4: 1-2"),
        new("3 0\n\n\n\n", GraphFormat.Metis, "3:"),
        new("3 2 1\n2 9\n1 9 3 8\n2 8", GraphFormat.Metis, "3: 1-2 2-3"),
        new("3 2 010 2\n7 7 2\n7 7 1 3\n7 7 2", GraphFormat.Metis, "3: 1-2 2-3"),
        new("3 1 11\n7 2 9\n7 1 9\n7", GraphFormat.Metis, "3: 1-2"),
        new("2 1 100\n5 2\n5 1", GraphFormat.Metis, "2: 1-2"),
        new("3 1 101\n5 2 9\n5 1 9\n5", GraphFormat.Metis, "3: 1-2"),
        new("3 1 110\n5 7 2\n5 7 1\n5 7", GraphFormat.Metis, "3: 1-2"),
        new("2 1 111 2\n5 7 7 2 9\n5 7 7 1 9", GraphFormat.Metis, "2: 1-2"),
        new("%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 .5\n2 1 1e3\n3 3 -1", GraphFormat.MatrixMarket,
            "3: 1-2 3-3"),
        new("%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 1\n2 3", GraphFormat.MatrixMarket,
            "5: r1-c1 r2-c3"),
        new("%%MatrixMarket matrix array real general\n2 2\n0\n4\n0\n1", GraphFormat.MatrixMarket, "2: 1-2 2-2"),
        new("%%MatrixMarket matrix array integer symmetric\n3 3\n0\n0\n1\n0\n1\n0", GraphFormat.MatrixMarket,
            "3: 1-3 2-3"),
        new("%%MatrixMarket matrix array complex skew-symmetric\n3 3\n0 1\n0 0\n1 0", GraphFormat.MatrixMarket,
            "3: 1-2 2-3"),
        // These two are the worked examples of the formats' definition.
        new("Five vertices\nDQc", GraphFormat.Graph6, "5: 1-3 1-5 2-4 4-5"),
        new(">>sparse6<<:Fa@x^\n", GraphFormat.Sparse6, "7: 1-2 1-3 2-3 6-7"),
        new("*Vertices 3\n1 \"Ann Lee\" 0.1 0.2\n2 Bo\n3 \"Cy\"\n*Arcs\n*Edges\n1 2 2.5 c Blue", GraphFormat.Pajek,
            "3: Ann Lee-Bo"),
        new("*Network x\n*vertices 4\n*edgeslist\n1 2 3\n*Arcslist\n4 1\n*Partition p\n*Vertices 4\n1\n1\n2\n2",
            GraphFormat.Pajek, "4: 1-2 1-3 1-4"),
        new("*Vertices 3\n1 a\n2 a\n*Matrix\n0 1 0\n1 0 2\n0 2 0", GraphFormat.Pajek, "3: 1-2 2-3"),
        new("*Vertices 3 1\n*Matrix\n0 1", GraphFormat.Pajek, "3: 1-3"),
        new(
            "Creator \"x [\"\ngraph\n[\n# ]\nnode [ id 0 label \"&#233;\" graphics [ id 4 ] ]\n"
                + "NODE [ id 7 label \"]\" ]\nedge [ source 0 target 7 ] ]",
            GraphFormat.Gml,
            "2: é-]"),
        new("graph[edge[source 2 target 1]node[id 1 label \"a\nb\"]node[id 2]node[id 3]]", GraphFormat.Gml, "3: 2-1"),
        new(
            $"\n<?xml version='1.0'?>{Xml}<graph><edge source='a' target='b&amp;'/>\n"
                + "<node id='a'><data><node id='x'/></data></node><node id='b&amp;'/></graph></graphml>",
            GraphFormat.GraphML,
            "2: a-b&"),
        new(
            $"{Xml}<graph><node id='g'><graph><node id='g:a'/></graph></node>"
                + "<node id='b'/><edge source='g:a' target='b'/></graph></graphml>",
            GraphFormat.GraphML,
            "3: g:a-b"),
        new("Source;Target;Weight\nZoë;José;1,5\nJosé;\"Li; A\";2", GraphFormat.EdgeList, "3: Zoë-José José-Li; A"),
    ];

    [TestCaseSource(nameof(Files))]
    public void Recognises_and_reads(string text, GraphFormat format, string expected)
    {
        var document = Read(text);
        Assert.That((document.Format, document.Summary()), Is.EqualTo((format, expected)));
        Assert.That(Read(text, new() { Format = format }).Summary(), Is.EqualTo(expected));
    }

    [TestCaseSource(nameof(Files))]
    public void Encodings_line_endings_and_gzip_change_nothing(string text, GraphFormat format, string expected)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        foreach (string ending in new[] { "\n", "\r\n", "\r", "\r\r\n", " \t\n" })
            foreach (var encoding in encodings)
            {
                byte[] bytes = encoding.GetBytes(text.Replace("\n", ending));
                foreach (byte[] file in new[] { bytes, [.. encoding.Preamble, .. bytes], Gzip(bytes) })
                    Assert.That(Read(file).Summary(), Is.EqualTo(expected), $"{format} in {encoding.WebName}");
            }
    }

    [TestCase("", "holds no graph")]
    [TestCase("# nothing\n", "holds no graph")]
    [TestCase("p edge 3 2\ne 1 2", "cut short")]
    [TestCase("p td 3 2\n1 2\n2", "g:3: expected a vertex number")]
    [TestCase("p edge 3 1\ne 0 1", "g:2: there is no vertex 0")]
    [TestCase("p edge 3 1\ne 1 4", "g:2: there is no vertex 4")]
    [TestCase("p edge 3\ne 1 2", "g:1: expected the number of edges")]
    [TestCase("e 1 2\ne 2 3", "expected 'p edge")]
    [TestCase("p cnf 2 1\n1 2 0", "not a graph")]
    [TestCase("4 3\n2\n1 3", "cut short")]
    [TestCase("3 1\n2\n3\n2", "vertex 1 lists 2 but 2 does not list 1")]
    [TestCase("3 3\n2 3\n1 3\n1 2", "--format metis or --format edge-list")]
    [TestCase("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2", "cut short")]
    [TestCase("%%MatrixMarket matrix array real general\n2 2\n1", "cut short")]
    [TestCase("DQ", "cut short")]
    [TestCase("&DI?AO?", "digraph6")]
    [TestCase("*Vertices 3\n1 a\n2 b", "cut short")]
    [TestCase("*Vertices 2\n*Matrix\n0 1", "cut short")]
    [TestCase("graph [ node [ id 1 ]", "cut short")]
    [TestCase("graph [ node [ id 1 ] node [ id 1 ] ]", "two nodes have the id '1'")]
    [TestCase("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "g:3: an edge ends at '2'")]
    [TestCase("graph [ node [ id 1 ] ] node [ id 2 ] ]", "brackets do not match")]
    [TestCase(Xml + "<graph><node id='a'/>", "cut short")]
    [TestCase(Xml + "<graph><hyperedge/></graph></graphml>", "hyperedge")]
    [TestCase("<gexf/>", "not GraphML")]
    [TestCase("digraph G {\na -> b\n}", "DOT")]
    [TestCase("{\"nodes\": [], \"links\": []}", "JSON")]
    [TestCase("PK\u0003\u0004 x", "zip")]
    [TestCase("a b\0\0\0\0\0\0c d", "binary")]
    public void Refuses(string text, string message) => Assert.That(Refusal(text), Does.Contain(message));

    [TestCase("p edge 2 1\nn 1 7\ne 1 2", true)]
    [TestCase("p edge 2 1\ne 1 2 7", false)]
    [TestCase("17\np edge 1 0\nn 1 7\n\0", true)]
    [TestCase("2 1 10\n7 2\n7 1", true)]
    [TestCase("3 2 1\n2 9\n1 9 3 8\n2 8", false)]
    [TestCase("graph [ node [ id 1 weight 2 ] ]", true)]
    [TestCase("graph [ node [ id 1 ] edge [ source 1 target 1 weight 2 ] ]", false)]
    [TestCase("*Vertices 1\n*Edges\n*Vector w\n*Vertices 1\n7", true)]
    [TestCase("*Vertices 2\n*Edges\n1 2 7", false)]
    [TestCase(Weighted + "<edge source='a' target='a'/><node id='a'><data key='w'/></node></graph></graphml>", true)]
    [TestCase(Weighted + "<node id='a'/><edge source='a' target='a'><data key='w'/></edge></graph></graphml>", false)]
    public void Vertex_weights_are_told_from_edge_weights(string text, bool onVertices)
    {
        var document = Read(text);
        Assert.That(document.HadVertexWeights, Is.EqualTo(onVertices));
        Assert.That(document.Notes, Has.One.StartsWith($"{(onVertices ? "vertex" : "edge")} weights are ignored"));
    }

    [TestCase("p edge 2000000000 1\ne 1 2")]
    [TestCase("p td 5 99999999999999999999999")]
    [TestCase("2000000000 1\n2\n1")]
    [TestCase("%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 0")]
    [TestCase("*Vertices 2000000000")]
    [TestCase("# Nodes: 2000000000 Edges: 1\n1 2")]
    [TestCase(":~~@vLWO?")]
    public void A_huge_header_is_refused_before_any_allocation(string text)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(Refusal(text), Does.Contain("limit"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(5_000_000));
    }

    [Test]
    public void Lines_nesting_and_complements_have_limits()
    {
        byte[] longLine = new byte[ReadLimits.LineBytes + 10];
        Array.Fill(longLine, (byte)'c');
        "p td 1 0\n"u8.CopyTo(longLine);
        Assert.That(Refusal(longLine, new() { Format = GraphFormat.Pace }), Does.Contain("g:2:").And.Contain("limit"));
        Assert.That(Refusal("graph [" + string.Concat(Enumerable.Repeat(" a [", 2_000))), Does.Contain("limit"));
        Assert.That(Refusal(Xml + string.Concat(Enumerable.Repeat("<graph>", 2_000))), Does.Contain("limit"));
        Assert.That(Refusal("p td 100000 0", new() { Complement = true }), Does.Contain("limit"));
    }

    [Test]
    public void Xml_entities_are_not_resolved()
    {
        using var folder = new TempFolder();
        string outside = new Uri(folder.Write("node.xml", "<node id='x'/>")).AbsoluteUri;
        Assert.That(
            Refusal($"<!DOCTYPE graphml [<!ENTITY e SYSTEM '{outside}'>]><graphml><graph>&e;</graph></graphml>"),
            Does.Contain("entity"));
        Assert.That(Refusal("<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml><graph><node id='&e;'/></graph></graphml>"),
            Does.Contain("entity"));
        Assert.That(Read("<!DOCTYPE graphml SYSTEM 'missing.dtd'><graphml><graph/></graphml>").Summary(),
            Is.EqualTo("0:"));
    }

    [Test]
    public void A_code_page_is_stated_declared_or_guessed_aloud()
    {
        var cyrillic = Decoding.Named("cp1251");
        Assert.That(Read(cyrillic.GetBytes("Юг,Яр"), new() { Encoding = cyrillic }).Summary(), Is.EqualTo("2: Юг-Яр"));
        Assert.That(Read(cyrillic.GetBytes("Юг,Яр")).Notes, Has.Some.Contains("--encoding"));
        byte[] xml = cyrillic.GetBytes(
            "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='Юг'/></graph></graphml>");
        Assert.That(Read(xml).VertexName(0), Is.EqualTo("Юг"));
        Assert.That(
            Refusal(cyrillic.GetBytes("Юг,Яр"), new() { Encoding = Encoding.UTF8 }),
            Does.Contain("--encoding"));
    }

    [Test]
    public void Gzip_cut_at_any_byte_is_refused()
    {
        byte[] whole = Gzip(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Range(0, 60)
            .Select(i => $"{i} {i * i + 1}\n"))));
        for (int length = 2; length < whole.Length; length++)
            Assert.That(Refusal(whole[..length]), Does.Contain("cut short"), $"{length} bytes");
    }

    [Test]
    public void Gzip_members_are_joined() =>
        Assert.That(Read([.. Gzip([.. "a b\n"u8]), .. Gzip([.. "b c\n"u8])]).Summary(), Is.EqualTo("3: a-b b-c"));

    [Test]
    public void Binary_dimacs_has_the_high_bit_first() =>
        Assert.That(Read([.. "11\np edge 3 2\n"u8, 0, 0x80, 0x40]).Summary(), Is.EqualTo("3: 1-2 2-3"));

    [Test]
    public void The_extension_settles_metis_against_an_edge_list()
    {
        Assert.That(Read("3 3\n2 3\n1 3\n1 2", name: "g.graph").Summary(), Is.EqualTo("3: 1-2 1-3 2-3"));
        Assert.That(Read("3 3\n2 3\n1 3\n1 2", name: "g.edges", options: new() { Header = false }).Loops,
            Is.EqualTo(new[] { 2 }));
        Assert.That(Read("1 2\n2 3\n3 4", name: "g.graph").Format, Is.EqualTo(GraphFormat.EdgeList));
    }

    [Test]
    public void A_metis_cycle_is_no_edge_list_whole_or_cut_short()
    {
        const int N = 100_000;
        string[] lines =
            [$"{N} {N}", .. Enumerable.Range(0, N).Select(v => $"{(v + N - 1) % N + 1} {(v + 1) % N + 1}")];
        Assert.That(Read(string.Join('\n', lines)).Format, Is.EqualTo(GraphFormat.Metis));
        Assert.That(Refusal(string.Join('\n', lines[..50])), Does.Contain("cut short"));
    }

    [Test]
    public void Loops_are_forced_or_ignored()
    {
        const string Text = "p td 3 3\n2 2\n1 2\n1 3";
        var (rest, vertices) = Read(Text).WithoutLoopedVertices();
        Assert.That(vertices, Is.EqualTo(new[] { 0, 2 }));
        Assert.That(rest.EdgeCount, Is.EqualTo(1));
        Assert.That(Read(Text, new() { IgnoreLoops = true }).Summary(), Is.EqualTo("3: 1-2 1-3"));
        Assert.That(Read(Text, new() { Complement = true }).Summary(), Is.EqualTo("3: 2-3"));
    }

    [TestCase("A_\n:An\n")]
    [TestCase("graph [ ] graph [ ]")]
    [TestCase("<graphml><graph/><graph/></graphml>")]
    [TestCase("*Network a\n*Vertices 1\n*Edges\n*Network b\n*Vertices 2\n*Edges")]
    public void Graphs_in_a_file_of_many_are_numbered(string text) =>
        Assert.That(ReadAll(Encoding.UTF8.GetBytes(text)).Select(document => document.Name),
            Is.EqualTo(new[] { "g#1", "g#2" }));

    [Test]
    public void Graphs_stream_before_the_input_ends() =>
        Assert.That(GraphReader.Read(new EndlessEdges(), "pipe").ElementAt(999).Name, Is.EqualTo("pipe#1000"));

    private sealed class EndlessEdges : ForwardStream
    {
        private int sent;

        public override int Read(Span<byte> buffer)
        {
            buffer[0] = "A_\n"u8[sent++ % 3];
            return 1;
        }
    }
}
