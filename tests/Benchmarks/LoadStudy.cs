using System.Diagnostics;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>Reading an edge list in random order, the worst case for the caches.</summary>
internal static class LoadStudy
{
    private const int Vertices = 2_000_000, Edges = 10_000_000;

    public static void Run() =>
        Console.Write(
            new Grid(["Names", "Seconds"], [["Numbers", Seconds("").Fixed(1)], ["Text", Seconds("user").Fixed(1)]])
                .ToMarkdown());

    private static double Seconds(string prefix)
    {
        var (path, rng) = (Path.GetTempFileName(), new Rng(1));
        try
        {
            File.WriteAllLines(
                path,
                Enumerable.Range(0, Edges).Select(_ => $"{prefix}{rng.Below(Vertices)} {prefix}{rng.Below(Vertices)}"));
            var clock = Stopwatch.StartNew();
            _ = GraphReader.Read(path).Single();
            return clock.Elapsed.TotalSeconds;
        }
        finally
        {
            File.Delete(path);
        }
    }
}
