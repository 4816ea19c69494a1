using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests.Results;

public class ResultsCsvTests
{
    [Test]
    public void Parameters_come_from_their_column_or_in_an_earlier_file_from_the_name()
    {
        var results = Studies.Run(Studies.Parse(Studies.Small)).Results;
        Assert.That(results[0].Graph.Arguments.Values, Is.EquivalentTo(new Dictionary<string, double>
        {
            ["n"] = 20,
            ["p"] = 0.2,
        }));

        string text = ResultsCsv.Write(results);
        string earlier = string.Concat(text.TrimEnd().Split('\n').Select(line => $"{line[..line.LastIndexOf(',')]}\n"));
        Assert.That(ResultsCsv.Read("earlier", earlier), Is.EqualTo(results));

        var renamed = ResultsCsv.Read("renamed", text.Replace("gnp n=20 p=0.2 #1", "another name"));
        Assert.That(renamed[0].Graph.Arguments, Is.EqualTo(results[0].Graph.Arguments));
        Assert.That(
            () => ResultsCsv.Read("damaged", text.Replace(",n=20 p=0.2\n", ",n=twenty\n")),
            Throws.Exception.With.Message.Contains("damaged:2:"));
    }
}
