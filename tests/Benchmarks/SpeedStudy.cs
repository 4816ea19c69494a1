using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using VcRepro.Engine;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>
/// Time a trial on one thread, for each sample and algorithm, beside the alternatives on the same graphs.
/// </summary>
internal static class SpeedStudy
{
    private static readonly string[] Methods = ["Kernel", "Readable", "QuikGraph", "Baseline"];

    /// <param name="baseline">A program to time in place of baseline.cpp, or null.</param>
    public static void Run(string baseline)
    {
        Terminal.Note("Measuring; this takes about three minutes.");
        var nanoseconds = new Dictionary<Cell, double>();
        try
        {
            // The baseline comes first, so that a mistake in its path shows at once.
            MeasureBaseline(baseline, nanoseconds);
        }
        catch (InputException problem)
        {
            Console.Error.WriteLine($"error: {problem.Message}");
            Environment.Exit(2);
        }
        MeasureOurs(nanoseconds);
        Console.WriteLine($"Nanoseconds a trial. {Manifest.DescribeMachine(threads: 1)}\n");
        Console.Write(Table(nanoseconds).ToMarkdown());
    }

    private static void MeasureBaseline(string program, Dictionary<Cell, double> nanoseconds)
    {
        using var baseline = new Baseline();
        program ??= baseline.Build();
        if (program is null)
            return;
        foreach (string sample in Workload.Samples)
            foreach (var (algorithm, time) in baseline.Measure(program, Workload.Representatives(sample)))
                nanoseconds[new(sample, algorithm, "Baseline")] = time;
    }

    private static void MeasureOurs(Dictionary<Cell, double> nanoseconds)
    {
        // An iteration is long and never idle, so three are enough. Their median leaves out a cold first one.
        var job = Job.Default.WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(0).WithIterationCount(3).WithToolchain(InProcessEmitToolchain.Instance);
        var config = ManualConfig.CreateEmpty()
            .AddJob(job).AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile);
        var summaries = BenchmarkRunner.Run([typeof(TrialBenchmarks), typeof(QuikGraphBenchmarks)], config);
        foreach (var report in summaries.SelectMany(summary => summary.Reports))
        {
            string sample = (string)report.BenchmarkCase.Parameters["Sample"];
            string algorithm = (string)report.BenchmarkCase.Parameters["Algorithm"] ?? "ED";
            string method = report.BenchmarkCase.Descriptor.WorkloadMethod.Name;
            nanoseconds[new(sample, algorithm, method)] =
                report.ResultStatistics.Median / Workload.Representatives(sample).Length;
        }
    }

    private static Grid Table(Dictionary<Cell, double> nanoseconds)
    {
        List<string[]> rows = [];
        var wholeSeconds = Methods.ToDictionary(method => method, _ => 0.0);
        foreach (string sample in Workload.Samples)
            foreach (string algorithm in TrialBenchmarks.Algorithms)
            {
                var times = Methods.ToDictionary(
                    method => method,
                    method => nanoseconds.GetValueOrDefault(new(sample, algorithm, method), double.NaN));
                rows.Add(Row(sample, algorithm, times));
                double trials = (double)Workload.Whole(sample).Length * Workload.Study.Root.Trials;
                foreach (string method in Methods)
                    wholeSeconds[method] += times[method] * trials / 1e9;
            }
        rows.Add(Row("Whole workload", "seconds", wholeSeconds));
        return new(
            [
                "Sample", "Algorithm", "Kernel", "Readable", "QuikGraph", "C++ baseline",
                "Baseline / kernel", "Baseline / readable",
            ],
            rows,
            Labels: 2);
    }

    private static string[] Row(string first, string second, Dictionary<string, double> times) =>
    [
        first, second,
        .. Methods.Select(method => Text(times[method], 0)),
        Text(times["Baseline"] / times["Kernel"], 1),
        Text(times["Baseline"] / times["Readable"], 2),
    ];

    private static string Text(double value, int decimals) =>
        double.IsNaN(value) ? "" : value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    private readonly record struct Cell(string Sample, string Algorithm, string Method);
}
