using System.Diagnostics;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>
/// What we add to a program's trial. The program only prints covers that were found beforehand, so the time is that of
/// starting it, passing the graph, reading and checking each cover, and looking for edits. It needs a POSIX shell.
/// </summary>
internal static class ProgramStudy
{
    private const int Trials = 1000, Rounds = 7;

    public static void Run()
    {
        List<string[]> rows = [Row(vertices: 30), Row(vertices: 100)];
        string[] header = ["Graph", "One start a trial, ms", "With {trials}, ms", "Ratio"];
        Console.Write(new Grid(header, rows).ToMarkdown());
    }

    private static string[] Row(int vertices)
    {
        var arguments = new Dictionary<string, double> { ["n"] = vertices, ["p"] = 0.1 };
        var graph = GraphFamily.Get("gnp").Generate(arguments, seed: 1).Graph;
        double single = MillisecondsPerTrial(graph, coversInRun: 1);
        double batched = MillisecondsPerTrial(graph, coversInRun: Trials);
        return [$"G({vertices}, 0.1)", single.Fixed(3), batched.Fixed(4), (single / batched).Fixed(0)];
    }

    private static double MillisecondsPerTrial(Graph graph, int coversInRun)
    {
        var folder = Directory.CreateTempSubdirectory("vcrepro-benchmark-");
        try
        {
            var covers = Enumerable.Range(0, coversInRun).SelectMany(seed => Solution(graph, (ulong)seed));
            File.WriteAllLines(Path.Combine(folder.FullName, "covers"), covers);
            var study = Study.Load(new SpecFile(Path.Combine(folder.FullName, "study.yaml"), """
                version: 1
                programs: [{id: replay, command: [sh, -c, exec cat covers, "{trials}"]}]
                samples: [{id: unused, graphs: [{family: path, n: 2}]}]
                """));
            var runner = ProgramRunner.For("replay", study.Programs[0], study);

            var times = new List<double>();
            for (int round = 0; round < Rounds; round++)
            {
                var clock = Stopwatch.StartNew();
                var outcome = runner.Run(graph, firstTrial: 0, coversInRun, seed: 1, CancellationToken.None);
                times.Add(clock.Elapsed.TotalMilliseconds / coversInRun);
                if (outcome.Failure is not null)
                    throw new InvalidOperationException($"{outcome.Failure}");
            }
            return times.Order().ElementAt(Rounds / 2);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Solution(Graph graph, ulong seed)
    {
        bool[] cover = AlgorithmRegistry.Get("LR").FindCover(graph, seed);
        List<string> lines = [.. Enumerable.Range(1, cover.Length).Where(v => cover[v - 1]).Select(v => v.Plain())];
        return lines.Prepend($"s vc {cover.Length} {lines.Count}");
    }
}
