using System.Diagnostics;
using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>
/// Time a trial on one thread, for each sample and algorithm, beside the alternatives on the same graphs.
/// </summary>
internal static class SpeedStudy
{
    private const int BaselineTrials = 1000;

    public static void Run(string baseline)
    {
        Terminal.Note("Measuring; this takes a few minutes.");
        var nanoseconds = Measure();
        foreach (string sample in baseline is null ? [] : Workload.Samples)
            foreach (var (algorithm, time) in Baseline(baseline, sample))
                nanoseconds[(sample, algorithm, "Baseline")] = time;

        double Time(string sample, string algorithm, string method) =>
            nanoseconds.GetValueOrDefault((sample, algorithm, method), double.NaN);
        var pairs = Workload.Samples.SelectMany(
            _ => TrialBenchmarks.Algorithms, (sample, algorithm) => (sample, algorithm)).ToList();
        string[] Row(string first, string second, Func<string, double> value) =>
        [
            first, second, Text(value("Kernel"), 0), Text(value("Readable"), 0), Text(value("QuikGraph"), 0),
            Text(value("Baseline"), 0), Text(value("Baseline") / value("Kernel"), 1),
        ];
        double Seconds(string method) =>
            pairs.Sum(pair => Time(pair.sample, pair.algorithm, method) * Workload.Whole(pair.sample).Length)
                * Workload.Study.Root.Trials / 1e9;

        Console.WriteLine($"Nanoseconds a trial. {Manifest.DescribeMachine(threads: 1)}\n");
        Console.Write(new Grid(
            ["Sample", "Algorithm", "Kernel", "Readable", "QuikGraph", "C++ baseline", "Baseline / kernel"],
            [
                .. pairs.Select(pair =>
                    Row(pair.sample, pair.algorithm, method => Time(pair.sample, pair.algorithm, method))),
                Row("Whole workload", "seconds", Seconds),
            ],
            Labels: 2).ToMarkdown());
    }

    private static string Text(double value, int decimals) =>
        double.IsNaN(value) ? "" : value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    private static Dictionary<(string Sample, string Algorithm, string Method), double> Measure()
    {
        // An iteration is long and never idle, so a few are enough.
        var job = Job.Default.WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(1).WithIterationCount(3).WithToolchain(InProcessEmitToolchain.Instance);
        var config = ManualConfig.CreateEmpty()
            .AddJob(job).AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile);
        var summaries = BenchmarkRunner.Run([typeof(TrialBenchmarks), typeof(QuikGraphBenchmarks)], config);
        var nanoseconds = new Dictionary<(string, string, string), double>();
        foreach (var report in summaries.SelectMany(summary => summary.Reports))
        {
            string sample = (string)report.BenchmarkCase.Parameters["Sample"];
            string algorithm = (string)report.BenchmarkCase.Parameters["Algorithm"] ?? "ED";
            string method = report.BenchmarkCase.Descriptor.WorkloadMethod.Name;
            nanoseconds[(sample, algorithm, method)] =
                report.ResultStatistics.Median / Workload.Representatives(sample).Length;
        }
        return nanoseconds;
    }

    /// <summary>The baseline prints rows of file,n,m,algorithm,mean,variance,ns_per_run.</summary>
    private static List<(string Algorithm, double Nanoseconds)> Baseline(string program, string sample)
    {
        var folder = Directory.CreateTempSubdirectory("vcrepro-benchmark-");
        try
        {
            var start = new ProcessStartInfo(Path.GetFullPath(program), [$"{BaselineTrials}"])
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            };
            foreach (var (i, graph) in Workload.Representatives(sample).Index())
            {
                using var file = File.Create(Path.Combine(folder.FullName, $"{i}"));
                GraphWriter.Write(graph, GraphFormat.Dimacs, file);
                start.ArgumentList.Add($"{i}");
            }
            using var process = Process.Start(start);
            var times = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(','))
                .GroupBy(cells => cells[3], cells => double.Parse(cells[6], CultureInfo.InvariantCulture));
            return [.. times.Select(algorithm => (algorithm.Key, algorithm.Average()))];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
