using System.Diagnostics;
using System.Globalization;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

/// <summary>
/// Times one run of each built-in algorithm's readable version. That is what someone who wants one cover would pay,
/// whereas a kernel spreads its time over hundreds of trials.
/// </summary>
internal sealed class ReadableTimer(IEnumerable<AlgorithmRunner> all, int rowCount)
{
    private const int RunsInAStudy = 100_000;
    private static readonly TimeSpan EnoughForAGraph = TimeSpan.FromMilliseconds(2);

    // The runtime optimizes a method only after it has been in use for a tenth of a second.
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromMilliseconds(250);
    private static readonly HashSet<Algorithm> Warm = [];

    private readonly int mostRuns = Math.Clamp(RunsInAStudy / Math.Max(1, rowCount), 2, 100);
    private readonly Lazy<bool> warmUp = new(() => WarmUp(all.OfType<BuiltInRunner>().Select(own => own.Algorithm)));

    /// <summary>Seconds by id. A graph's times are taken and stored together, so that they can be compared.</summary>
    public Dictionary<string, double> Measure(Graph graph, IEnumerable<AlgorithmRunner> runners, Cache cache, bool anew)
    {
        var builtIn = runners.OfType<BuiltInRunner>().ToList();
        if (builtIn is [])
            return [];
        UInt128 codes = 0;
        foreach (var runner in builtIn)
            codes = codes * 31 + runner.Code;
        var key = Checksum.Of($"times {graph.Fingerprint.Hex()} {codes.Hex()}");

        string? times = anew ? null : cache.Take(key);
        if (times is null)
        {
            _ = warmUp.Value;
            times = string.Join(' ', builtIn.Select(runner => FastestRun(graph, runner.Algorithm)));
            cache.Add(key, times);
        }
        var seconds = times.Split(' ').Select(text => long.Parse(text, CultureInfo.InvariantCulture) / 1e9);
        return builtIn.Select(runner => runner.Id).Zip(seconds).ToDictionary();
    }

    /// <summary>In nanoseconds, without setting up.</summary>
    private long FastestRun(Graph graph, Algorithm algorithm)
    {
        var finder = algorithm.Prepare(graph);
        var rng = new Rng(1);
        var cover = new bool[graph.VertexCount];
        long fastest = long.MaxValue;
        long began = Stopwatch.GetTimestamp();
        for (int run = 0; run < mostRuns; run++)
        {
            Array.Clear(cover);
            long start = Stopwatch.GetTimestamp();
            finder.Find(ref rng, cover);
            fastest = Math.Min(fastest, Stopwatch.GetTimestamp() - start);
            if (Stopwatch.GetElapsedTime(began) > EnoughForAGraph)
                break;
        }
        return Math.Max(1, (long)(fastest * 1e9 / Stopwatch.Frequency));
    }

    private static bool WarmUp(IEnumerable<Algorithm> algorithms)
    {
        lock (Warm)
        {
            var cold = algorithms.Except(Warm).ToList();
            var grid = ClassicGraphs.Grid(4, 4).Graph;
            var clock = Stopwatch.StartNew();
            for (ulong seed = 0; cold.Count > 0 && clock.Elapsed < WarmUpTime; seed++)
                foreach (var algorithm in cold)
                    algorithm.FindCover(grid, seed);
            Warm.UnionWith(cold);
            return true;
        }
    }
}
