using System.Globalization;
using System.Text;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Golden;

/// <summary>Records the paper's whole study, on a few graphs of each sample and a few trials.</summary>
[Category("Golden")]
[Category("Slow")]
public class StudySnapshotTests
{
    private const int GraphsInASample = 5;

    private static readonly Study Paper = Study.Load(Study.PaperPath);
    private static readonly RunSettings Settings = Studies.Settings(Paper) with { Trials = 100 };
    private static readonly Lazy<LoadedSamples> Loaded = new(() => Studies.Load(Paper.Samples));
    private static readonly Lazy<FinishedRun> Run = new(() => Thinned(threads: 2));

    [Test]
    public Task Results_are_the_recorded_ones() =>
        Snapshot.Match("study-results", ResultsCsv.Write(Run.Value.Results), _ => Diagnosis());

    [Test]
    public void The_whole_report_is_written_although_algorithms_fail([Values(1, 7)] int everyNthRow)
    {
        Result Failed(Result row) =>
            row with { Sizes = SizeHistogram.Empty, Failure = new(FailureKind.InvalidCover, "planted") };

        var results = Run.Value.Results.Select((row, place) => place % everyNthRow == 0 ? Failed(row) : row);
        var files = (Run.Value with { Results = [.. results] }).Outputs().Files(new());
        Assert.That(Encoding.UTF8.GetString(files["report.md"]), Does.Contain("planted").And.Not.Contain("NaN"));
    }

    [TestCase("tables")]
    [TestCase("figures")]
    public Task Outputs_are_the_recorded_ones(string folder) => Snapshot.Match(
        $"study-{folder}",
        string.Concat(
            Run.Value.Data()
                .Where(file => file.Key.StartsWith(folder, StringComparison.Ordinal))
                .Select(file => $"== {file.Key}\n{file.Value}")),
        _ => Diagnosis());

    [Test]
    public Task Every_generated_graph_is_the_recorded_one() => Snapshot.Match(
        "study-graphs",
        string.Concat(Paper.Samples.Select(sample => Summary(sample.Id))),
        _ => "A generator or a sample's spec changed.");

    [Test]
    public void Neither_the_thread_count_nor_a_comma_culture_changes_a_byte()
    {
        var expected = Run.Value.Data().Append(new("results", ResultsCsv.Write(Run.Value.Results))).ToList();
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        comma.NumberFormat.NumberGroupSeparator = ".";
        comma.NumberFormat.NegativeSign = "−";
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = comma;
        try
        {
            var study = Study.Load(Study.PaperPath);
            var run = Studies.Run(
                study, Settings, Studies.Plan(study, Settings, samples => Thin(Studies.Load(samples))), threads: 5);
            Assert.That(run.Data().Append(new("results", ResultsCsv.Write(run.Results))), Is.EqualTo(expected));
            Assert.That(Thinned(threads: 1).Results, Is.EqualTo(run.Results));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Test]
    public void Every_published_number_gets_a_verdict()
    {
        var verdicts = Studies.Rows(Run.Value.Data()["verdicts.csv"], "id");
        Assert.That(verdicts.Count(row => row["id"].StartsWith("table-", StringComparison.Ordinal)), Is.EqualTo(246));
        Assert.That(verdicts.Count(row => row["id"].StartsWith("figure-", StringComparison.Ordinal)), Is.EqualTo(40));
    }

    [Test]
    public void Every_output_that_rests_on_stand_ins_or_on_fewer_trials_says_so()
    {
        var files = Run.Value.Data();
        foreach (var item in Paper.Items.Where(item => item is not ClaimSpec && item.SampleIds is not []))
            foreach (var (path, text) in files.Where(file => Path.GetFileNameWithoutExtension(file.Key) == item.Id))
            {
                Assert.That(
                    text.Contains("stand-ins", StringComparison.Ordinal),
                    Is.EqualTo(item.SampleIds.Contains("bhoslib")),
                    path);
                Assert.That(text, Does.Match("100 trials a graph|,100,"), path);
            }
        Assert.That(
            Studies.Rows(files["verdicts.csv"], "sample", "verdict")
                .Where(row => row["sample"] == "bhoslib").Select(row => row["verdict"]),
            Is.Not.Empty.And.All.EqualTo("inconclusive"));
    }

    private static string Summary(string sample)
    {
        var graphs = Loaded.Value.Graphs[sample];
        string checksum = Checksum.Of(graphs.Select(graph => $"{graph.Facts.Fingerprint}"));
        return $"{sample}: {graphs.Length} graphs, {checksum}\n";
    }

    private static string Diagnosis() =>
        Snapshot.Recorded("study-results") is { } recorded ? Snapshot.Diagnose(recorded, Run.Value.Results) : "";

    private static FinishedRun Thinned(int threads) =>
        Studies.Run(Paper, Settings, Studies.Plan(Paper, Settings, _ => Thin(Loaded.Value)), threads);

    private static LoadedSamples Thin(LoadedSamples all) => all with
    {
        Graphs = all.Graphs.ToDictionary(sample => sample.Key, sample =>
            Enumerable.Range(0, GraphsInASample)
                .Select(i => sample.Value[i * (sample.Value.Length - 1) / (GraphsInASample - 1)]).ToArray()),
    };
}
