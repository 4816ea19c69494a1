using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

/// <summary>Users' scripts read our CSV files by column, so new columns go last, and data never moves one.</summary>
public class ReleasedHeaderTests
{
    private static readonly string Fixture = TestPaths.Repo("tests", "Pipeline.Tests", "Fixtures", "headers-8d1dadc");
    private static readonly Study EveryKind = Study.Load(Path.Combine(Fixture, "study.yaml"));
    private static readonly Lazy<FinishedRun> Run = new(() => Studies.Run(EveryKind));

    [Test]
    public void Every_file_starts_with_its_released_columns()
    {
        var headers = Headers(Run.Value);
        foreach (string[] line in File.ReadLines(Path.Combine(Fixture, "headers.txt")).Select(line => line.Split(' ')))
            Assert.That($"{headers[line[0]]},", Does.StartWith($"{line[1]},"), line[0]);
    }

    [Test]
    public void The_columns_are_the_same_with_one_graph_one_trial_and_no_optima()
    {
        var settings = Studies.Settings(EveryKind) with { Trials = 1, NoOptimum = true };
        LoadedSamples FirstGraphs(IEnumerable<SampleSpec> samples)
        {
            var all = Studies.Load(samples);
            return all with { Graphs = all.Graphs.ToDictionary(sample => sample.Key, sample => sample.Value[..1]) };
        }
        var run = Studies.Run(EveryKind, settings, Studies.Plan(EveryKind, settings, FirstGraphs));
        Assert.That(Headers(run), Is.EqualTo(Headers(Run.Value)));
    }

    [TestCase("GIC")]
    [TestCase("DFS-fixed")]
    [TestCase("GIC LR ED DFS DFS-fixed")]
    public void The_columns_are_the_same_when_algorithms_fail(string ids)
    {
        var failed = Run.Value.Results.Select(result => ids.Split(' ').Contains(result.Algorithm)
            ? result with { Sizes = Engine.Statistics.SizeHistogram.Empty, Failure = new(default, "it failed") }
            : result);
        Assert.That(Headers(Run.Value with { Results = [.. failed] }), Is.EqualTo(Headers(Run.Value)));
    }

    private static Dictionary<string, string> Headers(FinishedRun run)
    {
        var files = run.Data();
        foreach (var (path, write) in StoredRun.LargeFiles(run))
        {
            var bytes = new MemoryStream();
            write(bytes);
            files[path] = System.Text.Encoding.UTF8.GetString(bytes.ToArray());
        }
        return files.Where(file => file.Key.EndsWith(".csv", StringComparison.Ordinal))
            .ToDictionary(file => file.Key, file => file.Value.Split('\n')[0]);
    }
}
