using System.Text;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Formats;

[Category("Slow")]
public class LongLineTests
{
    // Recognising a format by the whole line allocated over 40 times its size.
    [TestCase("1 2 ")]
    [TestCase("x")]
    public void A_line_over_the_limit_is_refused_in_memory_near_its_size(string pattern)
    {
        var text = new StringBuilder().Insert(0, pattern, 70_000_000 / pattern.Length);
        byte[] line = Encoding.ASCII.GetBytes(text.ToString());
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(
            () => GraphReader.Read(new MemoryStream(line), "g").ToList(),
            Throws.TypeOf<InputException>().With.Message.EqualTo("g:1: the line is longer than the limit of 64 MiB"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(6L * line.Length));
    }

    [TestCase(GraphFormat.Metis, 400_000)]
    [TestCase(GraphFormat.AdjacencyList, 400_000)]
    [TestCase(GraphFormat.Graph6, 5100)]
    public void A_line_that_is_recognised_by_its_start_is_still_read_whole(GraphFormat format, int vertices)
    {
        var star = Graph.FromEdges(vertices, [.. Enumerable.Range(1, vertices - 1).Select(v => new Edge(0, v))]);
        var file = new MemoryStream();
        GraphWriter.Write(star, format, file);
        Assert.That(file.Length, Is.GreaterThan(FileStart.LongestLine));
        file.Position = 0;
        Assert.That(GraphReader.Read(file, "g").Single().Graph.Fingerprint, Is.EqualTo(star.Fingerprint));
    }
}
