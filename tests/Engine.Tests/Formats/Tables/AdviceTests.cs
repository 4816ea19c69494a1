using System.Text.RegularExpressions;
using VcRepro.Engine.Formats;
using static VcRepro.Engine.Tests.Formats.InMemoryFiles;

namespace VcRepro.Engine.Tests.Formats;

/// <summary>Follows every option that a refusal names. Each must give the graph of its reading.</summary>
internal sealed partial class AdviceTests
{
    [TestCase("a likes b\nb likes c", "--columns 1,3 gives 3: a-b b-c")]
    [TestCase("a\tbinds\tx\nb\tbinds\ty", "--columns 1,3 gives 4: a-x b-y")]
    [TestCase("1 pp 4\n2 pp 5\n4 pd 2", "--columns 1,3 gives 4: 1-4 2-4 2-5")]
    [TestCase("e1,a,b\ne2,b,c\ne3,c,a", "--columns 2,3 gives 3: a-b a-c b-c")]
    [TestCase("a 0.5 b\nb 0.25 c", "--columns 1,3 gives 3: a-b b-c")]
    [TestCase("who,how,whom\na,likes,b\nb,likes,c", "--columns 1,3 --header gives 3: a-b b-c")]
    [TestCase("900 1 2\n920 2 3\n940 3 1",
        "--columns 1,2 gives 6: 1-900 2-920 3-940", "--columns 2,3 gives 3: 1-2 1-3 2-3")]
    [TestCase("1 2 3\n2 3 4\n3 4 1\n4 1 2",
        "--format adjacency-list gives 4: 1-2 1-3 1-4 2-3 2-4 3-4", "--columns 1,2 gives 4: 1-2 1-4 2-3 3-4")]
    [TestCase("0 1 2\n1 2\n2 3 4 5", "--format adjacency-list gives 6: 0-1 0-2 1-2 2-3 2-4 2-5")]
    [TestCase("1 2\n2 3 4", "--format adjacency-list gives 4: 1-2 2-3 2-4", "--columns 1,2 gives 3: 1-2 2-3")]
    [TestCase("0 1\n1 2\n2", "--format adjacency-list gives 3: 0-1 1-2")]
    [TestCase("1\t2,3\n2\t4,5",
        "--format adjacency-list gives 5: 1-2 1-3 2-4 2-5", "--columns 1,2 gives 4: 1-2,3 2-4,5")]
    [TestCase("A: x,1\nB: y,2",
        "--format adjacency-list gives 6: A-x A-1 B-y B-2", "--columns 1,2 gives 4: A: x-1 B: y-2")]
    [TestCase("1 0 1\n1 0 0\n0 0 1\n0 1 0", "--format adjacency-matrix gives 7: r1-c1 r1-c3 r2-c1 r3-c3 r4-c2")]
    [TestCase("0.5 0 0\n0 0.5 0.1", "--format adjacency-matrix gives 5: r1-c1 r2-c2 r2-c3")]
    [TestCase(",a,b,c\nx,0,1,0\ny,1,0,1\nz,0,1,0", "--two-sided gives 6: x-b y-a y-c z-b")]
    [TestCase("4 3\n1 2\n2 3\n1 4", "--header gives 4: 1-2 1-4 2-3", "--no-header gives 4: 1-2 1-4 2-3 3-4")]
    [TestCase("id,x,y\n1,5,6\n2,6,7", "--columns 2,3 gives 3: 5-6 6-7", "--columns 1,2 gives 4: 1-5 2-6")]
    [TestCase("%%MatrixMarket matrix coordinate pattern symmetric\n2 1\n3 2", "--format edge-list gives 3: 1-2 2-3")]
    public void Each_option_gives_the_graph_of_its_reading(string text, params string[] expected)
    {
        var results = Options(Refusal(text)).Select(option => $"{option} gives {Read(text, Parse(option)).Summary()}");
        Assert.That(results, Is.EqualTo(expected));
    }

    [TestCase("a pp b c\nb pp c\nc pp d a b")]
    [TestCase("a b c\na c d\nb c d")]
    [TestCase("from to\nNorth Gate South Gate\nSouth Gate Old Mill")]
    [TestCase("a: b 0.5\nb: a 0.5")]
    [TestCase("a,b,1\nb,c,2\nTotal,,3")]
    [TestCase("a,b,c,name\n0,2,7,a\n2,0,3,b\n7,3,0,c")]
    [TestCase("0 -> 1, 2\n1 -> 0\n2 -> 0")]
    [TestCase("(1, 2)\n(2, 3)")]
    [TestCase("[(0, 1), (1, 2)]")]
    public void No_option_is_named_where_none_would_help(string text) => Assert.That(Options(Refusal(text)), Is.Empty);

    /// <summary>The options that a message names, each with the --header that it says to add.</summary>
    internal static string[] Options(string message) =>
        [.. Option().Matches(message).Select(match => match.Value.Replace("(add ", ""))];

    private static ReadOptions Parse(string option)
    {
        string[] words = option.Split(' ');
        return new()
        {
            Format = words[0] == "--format" ? FormatNames.Get(words[1]) : null,
            Columns = words[0] == "--columns" ? (words[1][0] - '1', words[1][2] - '1') : null,
            Header = words[0].EndsWith("header", StringComparison.Ordinal) || words.Length > 2
                ? words[^1] == "--header"
                : null,
            TwoSided = words[0] == "--two-sided",
        };
    }

    [GeneratedRegex(@"--(format [a-z-]+|columns \d,\d|[a-z-]+)( \(add --header)?")]
    private static partial Regex Option();
}
