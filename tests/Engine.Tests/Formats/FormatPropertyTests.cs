using System.Text;
using CsCheck;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

[Category("Slow")]
internal sealed class FormatPropertyTests
{
    private static readonly Gen<Graph> Graphs = Gen.OneOf(Gen.Int[0, 8], Gen.Int[9, 70]).SelectMany(n =>
        Gen.Select(Gen.Int[0, Math.Max(n - 1, 0)], Gen.Int[0, Math.Max(n - 1, 0)], (u, v) => new Edge(u, v))
            .Array[0, 2 * n]
            .Select(edges => Graph.FromEdges(n, [.. edges.Where(edge => edge.U != edge.V)])));

    [Test]
    public void What_is_written_is_recognised_and_read_back([Values] GraphFormat format) => ForAll(Graphs, 300, graph =>
    {
        var document = Read(Written(graph, format));
        Assert.That((document.Format, document.Graph.Fingerprint), Is.EqualTo((format, graph.Fingerprint)),
            () => Show(graph, format));
        Assert.That(document.Loops.Count + document.Notes.Count, Is.Zero, () => Show(graph, format));
    });

    [Test]
    public void The_complement_has_exactly_the_other_pairs() => ForAll(Graphs, 50, graph =>
    {
        var other = Read(Written(graph, GraphFormat.Pace), new() { Complement = true }).Graph;
        Assert.That(other.EdgeCount + graph.EdgeCount, Is.EqualTo(graph.VertexCount * (graph.VertexCount - 1) / 2));
        Assert.That(other.Edges().Any(edge => graph.HasEdge(edge.U, edge.V)), Is.False);
    });

    [Test]
    public void A_file_that_lost_its_last_lines_is_refused(
        [Values(GraphFormat.Dimacs, GraphFormat.Pace, GraphFormat.MatrixMarket, GraphFormat.EdgeList,
            GraphFormat.GraphML, GraphFormat.Gml)] GraphFormat format) =>
        ForAll(Graphs.Where(graph => graph.EdgeCount > 3).Select(Gen.Int[1, 3]), 30, (drawn) =>
            Assert.That(Refusal(string.Join('\n', Show(drawn.Item1, format).TrimEnd().Split('\n')[..^drawn.Item2])),
                Does.Contain("cut short")));

    [Test]
    public void A_damaged_file_gives_a_graph_or_a_clear_error()
    {
        byte[][] seeds =
        [
            .. GraphReaderTests.Files.Select(file => Encoding.UTF8.GetBytes((string)file.Arguments[0])),
            .. Enum.GetValues<GraphFormat>()
            .Select(format => Written(Graph.FromEdges(5, new(0, 1), new(1, 4), new(2, 4)), format)),
            [.. "Title\nsep=,\n,from,to\n0,\"a\",b\n1,b,c\n"u8], [.. "% bip x\n% 2 2 1\n1 1\n2 1"u8],
                [.. "3 2\n1 2\n2 3 {}"u8],
            [.. ",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0"u8], [.. "0 1 0\n1 0 1\n0 1 0"u8], [.. "a: b, c\nb: a\nc:"u8],
            [.. "a b c\nb a\nc a"u8], [.. "a pp b\nb pp c"u8], [.. "x,y,z\n-,-,-\n1,2,3\n2,3,4"u8],
            Gzip([.. "a b\nb c"u8]), Encoding.Unicode.GetBytes("\uFEFFa,b\nb,c"),
        ];
        var bytes = Gen.OneOf(Gen.Byte, AnyOf("\n\r\t \",;[]<>*#%-019"u8.ToArray()));
        var edits = Gen.Select(Gen.Int[0, 999], Gen.Int[0, 6], bytes.Array[0, 2]).Array[1, 4];
        var formats = Gen.Frequency((2, Gen.Const((GraphFormat?)null)),
            (1, Gen.Enum<GraphFormat>().Select(format => (GraphFormat?)format)));
        int read = 0, refused = 0;
        ForAll(Gen.Select(AnyOf(seeds), edits, formats), 12_000, drawn =>
        {
            var (file, changes, format) = drawn;
            foreach (var (place, removed, inserted) in changes)
            {
                int start = place * file.Length / 1000;
                file = [.. file[..start], .. inserted, .. file[Math.Min(start + removed, file.Length)..]];
            }
            try
            {
                foreach (var document in ReadAll(file, new() { Format = format }))
                    Assert.That(Enumerable.Range(0, Math.Min(document.Graph.VertexCount, 50))
                        .Select(document.VertexName), Is.Unique);
                read++;
            }
            catch (InputException fault)
            {
                Assert.That(fault.Message, Does.StartWith("g:"));
                refused++;
            }
            catch (Exception crash)
            {
                Assert.Fail($"{format} {Convert.ToHexString(file)}: {crash}");
            }
        });
        Assert.That(Math.Min(read, refused), Is.GreaterThan(500), "both outcomes are exercised");
    }

    [Test]
    public void Any_names_survive_a_cover_file() =>
        ForAll(Gen.String[Gen.Char["cs v1#%\"\\u0\n\u001Bé"], 0, 8].ArrayUnique[1, 6], 500, names =>
    {
        var document = new GraphDocument("g", GraphFormat.GraphML,
            Graph.FromEdges(names.Length))
        { Names = v => names[v] };
        bool[] cover = [.. names.Select((_, v) => v % 3 != 1)];
        var text = new StringWriter();
        CoverFile.Write(document, cover, text);
        Assert.That(text.ToString().Contains('\u001B'), Is.False);
        Assert.That(new CoverFile(new MemoryStream(Encoding.UTF8.GetBytes(text.ToString())), "c").Read(document),
            Is.EqualTo(cover));
    });

    private static Gen<T> AnyOf<T>(T[] items) => Gen.Int[0, items.Length - 1].Select(index => items[index]);

    private static string Show(Graph graph, GraphFormat format) => Encoding.UTF8.GetString(Written(graph, format));

    // CsCheck's own seed fixes only the first case. One generator for all of them makes every run the same.
    private static void ForAll<T>(Gen<T> generator, int cases, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (int i = 0; i < cases; i++)
            check(generator.Generate(random, null, out _));
    }
}
