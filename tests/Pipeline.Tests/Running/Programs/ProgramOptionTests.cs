using VcRepro.Engine;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

/// <summary><c>relabel</c> and <c>parameters</c>.</summary>
[Platform(Exclude = "Win")]
public class ProgramOptionTests
{
    // Covers each uncovered edge by its first end. On the path 1-2-3 as it is, that gives {1, 2}.
    private const string FirstEnds = "[awk, 'NR > 1 && !c[$1] && !c[$2] { c[$1] = 1; print $1 }'], append_seed: false";

    // The path has 4! numberings, 3! orders of its edges and 2³ of their ends. Its mirror image gives the same texts,
    // so there are 576, equally likely. Each count is within 30 of its mean of 30, but for a chance under 1e-3.
    [Test]
    public void Every_way_to_write_a_graph_is_equally_likely()
    {
        var path = Graph.FromEdges(4, new(0, 1), new(1, 2), new(2, 3));
        var counts = Enumerable.Range(0, 30 * 576)
            .CountBy(seed => Convert.ToHexString(new ShownGraph(path, (ulong)seed).ToBytes()))
            .Select(text => text.Value).ToList();
        Assert.That(counts, Has.Count.EqualTo(576).And.All.EqualTo(30).Within(30));
    }

    [Test]
    public void Relabelling_varies_a_deterministic_program_and_without_it_a_note_says_so()
    {
        var asItIs = Studies.Run(Parse($"command: {FirstEnds}, trials: 3"));
        Assert.That(asItIs.Results[0].Sizes.Bins, Is.EqualTo(new[] { (2, 3L) }));
        Assert.That(SameCoverNote.All(asItIs.Study, asItIs.Results).Single(), Does.Contain("'relabel: true'"));
        Assert.That(asItIs.Data()["tables/summary.md"], Does.Contain("same cover in every trial"));

        // Every cover is checked on the graph itself, so a wrong way back would fail.
        var study = Parse($"command: {FirstEnds}, trials: 24, relabel: true");
        var results = Studies.Run(study).Results;
        Assert.That(results[0].Sizes.Bins.Select(bin => bin.Size), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(SameCoverNote.All(study, results), Is.Empty);
        Assert.That(Studies.Run(study, threads: 2).Results, Is.EqualTo(results));
    }

    [Test]
    public void Covers_of_one_size_are_not_taken_for_one_cover()
    {
        var run = Studies.Run(Parse("command: [sh, -c, 'echo 2; echo $((1 + $0 % 2 * 2))'], trials: 12"));
        Assert.That(run.Results[0].Sizes.Bins, Is.EqualTo(new[] { (2, 12L) }));
        Assert.That(SameCoverNote.All(run.Study, run.Results), Is.Empty);
    }

    [Test]
    public void A_relabelled_failure_keeps_the_input_that_its_message_is_about()
    {
        var run = Studies.Run(Parse("command: [sh, -c, 'cat >&2'], relabel: true", "{family: path, n: 30}"));
        var failure = run.Results[0].Failure;
        byte[] saved = run.SavedFiles[failure.SavedGraph];
        Assert.That(saved, Is.EqualTo(run.SavedFiles[failure.SavedErrors]));
        string[] ends = failure.Detail.Split(' ')[1..3];
        Assert.That(
            System.Text.Encoding.UTF8.GetString(saved).Split('\n'),
            Does.Contain($"{ends[0]} {ends[1]}").Or.Contain($"{ends[1]} {ends[0]}"));
    }

    [Test]
    public void Each_combination_of_parameters_is_an_algorithm_wherever_the_program_is_listed()
    {
        const string Keys = "command: [sh, -c, 'echo 2; seq {from} 2 {to}'], trials: 1, "
            + "parameters: {from: [1, 3], to: 1..3 by 2}";
        string[] ids = ["X-from-1-to-1", "X-from-1-to-3", "X-from-3-to-1", "X-from-3-to-3"];
        var results = Studies.Run(Parse(Keys)).Results;
        Assert.That(results.Select(result => result.Algorithm), Is.EqualTo(ids));
        Assert.That(results.Select(result => result.Sizes.Min), Is.EqualTo(new[] { 2, 3, 1, 2 }));

        var table = Parse(Keys, more: "tables: {id: t, kind: rank, algorithms: [LR, X+prune, ED]}").Items[0];
        Assert.That(table.AlgorithmIds, Is.EqualTo(ids.Select(id => $"{id}+prune").Prepend("LR").Append("ED")));
    }

    [TestCase("parameters: {beta: 1}", "the command has no \"{beta}\"")]
    [TestCase("parameters: {seed: 1}", "'seed' cannot name a parameter")]
    [TestCase("parameters: {alpha: []}", "from 1 to 1,000 combinations")]
    [TestCase("parameters: {alpha: 1..1e9}", "from 1 to 1,000 combinations")]
    [TestCase("parameters: {alpha: [a/b, a b]}", "'a/b' and 'a b' of alpha would give the same id")]
    public void A_mistake_in_the_parameters_is_named(string keys, string message) => Assert.That(
        () => Parse($"command: [sh, '{{alpha}}', '${{beta}}'], {keys}"),
        Throws.TypeOf<InputException>().With.Message.StartsWith("study.yaml:3: ").And.Message.Contains(message));

    private static Study Parse(string keys, string graphs = "{family: path, n: 3}", string more = "") =>
        Studies.Parse($$"""
            version: 1
            algorithms: X
            programs: [{id: X, depends_on: [], {{keys}}}]
            samples: [{id: s, graphs: {{graphs}}}]
            {{more}}
            """);
}
