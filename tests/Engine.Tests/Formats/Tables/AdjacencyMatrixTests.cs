using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

internal sealed class AdjacencyMatrixTests
{
    private static readonly ReadOptions AsMatrix = new() { Format = GraphFormat.AdjacencyMatrix };

    [TestCase(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0")]
    [TestCase("name\ta\tb\tc\na\t0\t2\t0\nb\t2\t0\t3\nc\t0\t3\t0")]
    [TestCase("\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 1 0 1\n\"c\" 0 1 0")]
    [TestCase("a,b,c\n0,1,0\n1,0,1\n0,1,0")]
    [TestCase("a 0 1 0\nb 1 0 1\nc 0 1 0")]
    [TestCase(",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0")]
    [TestCase(",V1,V2,V3\na,0,1,0\nb,1,0,1\nc,0,1,0")]
    [TestCase(",a,b,c\n0,0,1,0\n1,1,0,1\n2,0,1,0")]
    [TestCase(",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1")]
    [TestCase(",b,c\na,1,0\nb,0,1")]
    [TestCase(";a;b;c\na;0;0,5;0\nb;0,5;0;1,5\nc;0;1,5;0")]
    [TestCase(",a,b,c\na,,1,\nb,,,1\nc,,,")]
    [TestCase(",a,b,c\na,NA,1,Inf\nb,1,-,1\nc,NaN,1,0")]
    [TestCase(",a,b,c\na,FALSE,TRUE,FALSE\nb,TRUE,FALSE,TRUE\nc,FALSE,TRUE,FALSE")]
    [TestCase("Friends,,,,\n,,,,\n,,a,b,c\n,a,0,1,0\n,b,1,0,1\n,c,0,1,0")]
    public void Every_spelling_gives_the_same_path(string text)
    {
        var document = Read(text);
        Assert.That((document.Format, document.Summary()), Is.EqualTo((GraphFormat.AdjacencyMatrix, "3: a-b b-c")));
    }

    [TestCase("0 1 1\n1 0 1\n1 1 0", "3: 1-2 1-3 2-3")]
    [TestCase("3\n0 1 0\n0 0 1\n0 0 0", "3: 1-2 2-3")]
    [TestCase(",0.5,0\n0.5,,2\n0,2,0", "3: 1-2 2-3")]
    [TestCase("0,1,2\n0,1,0\n1,0,1\n0,1,0", "3: 0-1 1-2")]
    [TestCase(",X7,X8,X9\n7,0,1,0\n8,0,0,1\n9,0,0,0", "3: 7-8 8-9")]
    [TestCase(",source,target\nsource,0,1\ntarget,1,0", "2: source-target")]
    [TestCase(",0,1\n0,1,0\n1,0,1\n2,1,0", "5: r0-c0 r1-c1 r2-c0")]
    [TestCase(",x,y,z\na,0,2.5,0\nb,7,0,0", "5: a-y b-x")]
    public void Reads(string text, string expected) => Assert.That(Read(text).Summary(), Is.EqualTo(expected));

    [TestCase("0 1 0\n0 0 1\n0 0 0", "not symmetric")]
    [TestCase("0 2 0\n2 0 1\n0 1 0", "edge weights are ignored")]
    [TestCase("NA 1 0\n1 NA 1\n0 1 NA", "read as no edge")]
    [TestCase(",x,y,z\na,0,1,0\nb,1,0,0", "different vertices")]
    public void Says_what_it_assumed(string text, string note) =>
        Assert.That(Read(text).Notes, Has.Some.Contains(note));

    [TestCase("0 1 0\n1 0\n0 1 0", "g:2: this row of the matrix has 2 values, not 3")]
    [TestCase(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1", "g:4: this row of the matrix has 2 values, not 3")]
    [TestCase("0 1 0\n1 0 x\n0 1 0", "g:2: expected a number, found 'x'")]
    [TestCase(",a,b,c\na,#DIV/0!,1,0\nb,1,0,1\nc,0,1,0", "g:2: expected a number, found '#DIV/0!'")]
    [TestCase("a,?,1,2\nb,1,0,1\nc,2,1,0", "g:1: expected a number, found '?'")]
    [TestCase(",a,b,c\na,0,1,0\nb,1,0,1", "cut short")]
    [TestCase("0 1 0 1\n1 0 1 0\n0 1 0 1", "cut short")]
    [TestCase(",a,b,c\na,0,1,0\nb,1,0,1\nsee,0,1,0", "row 'see' has no column")]
    [TestCase(",a,b\na,0,1\na,1,0", "two rows of the matrix are called 'a'")]
    public void Refuses(string text, string message) => Assert.That(Refusal(text, AsMatrix), Does.Contain(message));

    [Test]
    public void A_row_of_sums_is_a_vertex_only_on_request()
    {
        const string Text = ",a,b\na,0,1\nb,1,0\nTotal,1,1";
        Assert.That(Refusal(Text), Does.Contain("if 'Total' holds sums, delete it"));
        Assert.That(Read(Text, AsMatrix).Notes, Has.Some.Contains("'Total' is read as a vertex"));
    }

    [Test]
    public void A_header_that_names_the_ends_outweighs_zeros_and_ones() =>
        Assert.That(Read("from,to,w\na,1,1\nb,0,1\nc,1,1").Summary(), Is.EqualTo("5: a-1 1-c b-0"));

    [Test]
    public void Rising_numbers_beside_a_square_are_its_names() =>
        Assert.That(Read("1 0 1 0\n2 1 0 1\n3 0 1 0").Summary(), Is.EqualTo("3: 1-2 2-3"));

    [Test]
    public void Numbers_that_head_both_rows_and_columns_are_names() =>
        Assert.That(Read("id,7,3,5\n7,0,1,0\n3,1,0,1\n5,0,1,0").Summary(), Is.EqualTo("3: 7-3 3-5"));

    [TestCase("0.5,0.2,0.7\n0.1,0.3,0.9")]
    [TestCase("3,9,4,1,2,6,5,3,5\n1,9,5,8,9,7,9,3,2")]
    [TestCase("0,4,0\n2,0,0\n0,0,7\n5,0,0")]
    [TestCase("1,1,1\n1,0,1\n1,1,1\n1,1,0")]
    public void A_table_of_values_is_not_taken_for_edges(string text) =>
        Assert.That(Refusal(text), Does.Contain("--format adjacency-matrix"));

    [Test]
    public void An_incidence_matrix_is_not_taken_for_two_sides() =>
        Assert.That(Refusal(",e1,e2,e3\na,1,0,0\nb,1,1,0\nc,0,1,1\nd,0,0,1"), Does.Contain("incidence"));

    [Test]
    public void A_square_matrix_has_two_sides_on_request()
    {
        var options = new ReadOptions { TwoSided = true };
        Assert.That(Read("1 1 0\n0 1 0\n0 0 0", options).Summary(), Is.EqualTo("6: r1-c1 r1-c2 r2-c2"));
        Assert.That(Read("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 1", options).Summary(),
            Is.EqualTo("4: r1-c1"));
        Assert.That(Refusal("p td 2 1\n1 2", options), Does.Contain("not to pace"));
    }

    [Test]
    public void A_weighted_matrix_from_numpy_is_read_beyond_the_sample()
    {
        const int N = 205;
        string Cell(int u, int v) => Math.Abs(u - v) == 1 ? "2.500000000000000000e+00" : "0.000000000000000000e+00";
        string Row(int u) => string.Join(' ', Enumerable.Range(0, N).Select(v => Cell(u, v))) + "\n";
        string[] rows = [.. Enumerable.Range(0, N).Select(Row)];
        Assert.That(string.Concat(rows), Has.Length.GreaterThan(FileStart.Bytes));

        var path = Graph.FromEdges(N, [.. Enumerable.Range(0, N - 1).Select(v => new Edge(v, v + 1))]);
        Assert.That(Read(string.Concat(rows)).Graph.Fingerprint, Is.EqualTo(path.Fingerprint));
        Assert.That(Refusal(string.Concat(rows) + rows[0]), Does.Contain("206 rows and 205 columns"));
        Assert.That(Refusal(string.Concat(rows[..100]), AsMatrix), Does.Contain("cut short"));
    }
}
