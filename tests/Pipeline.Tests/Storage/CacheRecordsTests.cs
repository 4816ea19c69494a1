using System.Text;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

public class CacheRecordsTests
{
    [Test]
    public void Every_record_of_a_format_1_cache_is_read_and_would_be_written_the_same()
    {
        string path = Cache.PathIn(TestPaths.Repo("tests", "Pipeline.Tests", "Fixtures", "format-1", "run"));
        var records = new CacheRecords([path]);
        var lines = records.Keys.Select(key => Encoding.UTF8.GetString(CacheRecords.Line(key, records[key])).Trim());
        Assert.That(lines, Is.EquivalentTo(File.ReadLines(path).Where(line => line is not "")).And.Not.Empty);
    }

    [TestCase("\n")]
    [TestCase("\r\n")]
    public void Records_of_any_length_are_read_and_the_later_of_two_counts(string lineEnd)
    {
        using var folder = new TempFolder();
        string[] values = [.. Enumerable.Range(0, 20_000).Select(i => new string('7', i == 9 ? 600_000 : i % 50))];
        var lines = values.Select((value, i) => CacheRecords.Line((UInt128)i, value))
            .Prepend(CacheRecords.Line(3, "superseded"));
        string text = string.Concat(lines.Select(line => Encoding.UTF8.GetString(line)));

        var records = new CacheRecords([folder.Write("cache", text.TrimEnd('\n').Replace("\n", lineEnd))]);
        Assert.That(values.Select((_, i) => records[(UInt128)i]), Is.EqualTo(values));
    }
}
