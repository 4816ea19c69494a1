using System.Diagnostics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>The paper profile's optima and trials from an empty cache, on one thread and on two.</summary>
internal static class CoresStudy
{
    public static void Run()
    {
        var root = Workload.Study.Root;
        var settings = new RunSettings
        {
            Profile = RunSettings.Paper,
            Trials = root.Trials,
            Seed = root.Seed,
            GraphSeed = root.GraphSeed,
        };
        var plan = Plan.Make(Workload.Study, settings, AlgorithmRunners.For, Workload.Load);
        double Seconds(int threads)
        {
            using var cache = new Cache(runFolder: null);
            var clock = Stopwatch.StartNew();
            JobRunner.Run(plan, plan.Manifest(["reproduce"]), cache, new() { MaxDegreeOfParallelism = threads });
            return clock.Elapsed.TotalSeconds;
        }

        // Two threads go first, so that compiling counts against them.
        double two = Seconds(2), one = Seconds(1);
        Console.Write(
            new Grid(
                ["One thread, s", "Two threads, s", "Ratio"],
                [[one.Fixed(0), two.Fixed(0), (one / two).Fixed(2)]],
                Labels: 0).ToMarkdown());
    }
}
