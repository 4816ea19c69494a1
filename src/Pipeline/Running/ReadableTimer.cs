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
    private const int RunsInAStudy = 100_000, FewestRuns = 2, MostRuns = 100;
    private const double SecondsForAGraph = 0.002;

    // An interruption is a small part of a run this long, which would be dear to repeat.
    private const double SecondsOfALongRun = 1;

    // The runtime optimizes a method only after it has been in use for a tenth of a second.
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromMilliseconds(250);

    // Optimized code belongs to the process, so a second study in it need not wait again.
    private static readonly HashSet<Algorithm> Warm = [];

    private readonly int mostRuns = Math.Clamp(RunsInAStudy / Math.Max(1, rowCount), FewestRuns, MostRuns);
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
        var key = Checksum.Of($"fastest {graph.Fingerprint.Hex()} {codes.Hex()}");

        string? times = anew ? null : cache.Find(key);
        if (times is null)
        {
            _ = warmUp.Value;
            times = string.Join(' ', builtIn.Select(runner => FastestRun(graph, runner.Algorithm, mostRuns)));
            cache.Add(key, times);
        }
        var seconds = times.Split(' ').Select(text => long.Parse(text, CultureInfo.InvariantCulture) / 1e9);
        return builtIn.Select(runner => runner.Id).Zip(seconds).Where(time => time.Second > 0).ToDictionary();
    }

    /// <summary>The least of several times, in seconds. One measurement never decides a short time.</summary>
    public static double Fastest(Func<double> timeARun, int mostRuns)
    {
        double fastest = timeARun();
        if (fastest > SecondsOfALongRun)
            return fastest;
        // The budget counts each run at the fastest time, so that one that was interrupted does not use it up.
        for (int runs = 1; runs < mostRuns && (runs < FewestRuns || runs * fastest < SecondsForAGraph); runs++)
            fastest = Math.Min(fastest, timeARun());
        return fastest;
    }

    /// <summary>In nanoseconds, without setting up; or 0 if the algorithm throws, which its trials report.</summary>
    private static long FastestRun(Graph graph, Algorithm algorithm, int mostRuns)
    {
        var rng = new Rng(1);
        var cover = new bool[graph.VertexCount];
        double TimeARun(ICoverFinder finder)
        {
            Array.Clear(cover);
            long start = Stopwatch.GetTimestamp();
            finder.Find(ref rng, cover);
            return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
        }

        try
        {
            var finder = algorithm.Prepare(graph);
            return Math.Max(1, (long)(Fastest(() => TimeARun(finder), mostRuns) * 1e9));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return 0;
        }
    }

    private static bool WarmUp(IEnumerable<Algorithm> algorithms)
    {
        lock (Warm)
        {
            var cold = algorithms.Except(Warm).ToList();
            var grid = ClassicGraphs.Grid(4, 4).Graph;
            var clock = Stopwatch.StartNew();
            while (cold.Count > 0 && clock.Elapsed < WarmUpTime)
                cold.ForEach(algorithm => FastestRun(grid, algorithm, FewestRuns));
            Warm.UnionWith(cold);
            return true;
        }
    }
}
