using VcRepro.Engine;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Planning;

[Category("Slow")]
public class StatedOptimaTests
{
    // K₅. The optimum is 4, and GIC finds it. Without the solver, its bounds are 3 and 4.
    private const string Clique = "1 2\n1 3\n1 4\n1 5\n2 3\n2 4\n2 5\n3 4\n3 5\n4 5\n";

    // Two stars with four leaves. The optimum is 2, GIC finds it, and ED always takes 4.
    private const string Stars = "1 2\n1 3\n1 4\n1 5\n6 7\n6 8\n6 9\n6 10\n";

    private const string Spec = """
        version: 1
        trials: 5
        algorithms: [ED, GIC]
        samples: [{id: s, graphs: [{files: "graphs/**/*", optima: graphs/known.csv}]}]
        tables: [{id: t, kind: summary}]
        figures: [{id: f, kind: mean-error, sample: s}]
        """;

    [Test]
    public void A_stated_optimum_is_used_and_its_source_is_named()
    {
        var run = Run(Clique, "graph,optimum,source\ng,4,Folklore\n", solve: false);
        Assert.That(run.Results[1].Graph.Optimum, Is.EqualTo(new OptimumBounds(4, 4, OptimumSource.Stated)));
        Assert.That(run.Results[1].Error, Is.EqualTo(new Interval(0, 0)));
        Assert.That(run.Data()["tables/t.tex"], Does.Contain("rests on known.csv (Folklore)"));
        Assert.That(run.Data()["figures/f.csv"], Does.Contain("rests on known.csv (Folklore)"));
    }

    [Test]
    public void A_best_known_size_gives_errors_but_is_no_optimum()
    {
        var run = Run(Clique, "graph,best_known\ng,4\n", solve: false);
        string csv = ResultsCsv.Write(run.Results);
        var row = Studies.Rows(csv, "optimum_source", "error_percent", "error_percent_low", "error_percent_high")[1];
        Assert.That(row.Cells, Is.EqualTo(new[] { "best_known", "", "0", "50" }));
        Assert.That(ResultsCsv.Read("results", csv), Is.EqualTo(run.Results));
        Assert.That(run.Results[1].Error, Is.EqualTo(new Interval(0, 0)));
        Assert.That(run.Data()["tables/t.md"], Does.Contain("against the best known").And.Not.Contain(" to 50"));
    }

    [Test]
    public void A_cover_that_beats_the_best_known_size_takes_its_place_for_every_algorithm()
    {
        var run = Run(Stars, "graph,best_known\ng,3\n", solve: false);
        Assert.That(run.Results.Select(result => result.Failure), Has.All.Null);
        Assert.That(run.Results[0].Error, Is.EqualTo(new Interval(25, 25)));
    }

    [Test]
    public void Our_own_proof_keeps_its_label()
    {
        var run = Run(Stars, "graph,optimum\ng,2\n", solve: true);
        Assert.That(run.Results[0].Graph.Optimum, Is.EqualTo(new OptimumBounds(2, 2, OptimumSource.Matching)));
    }

    [TestCase("optimum", 3, "[ED, GIC]", "GIC", "this found a cover of 2")]
    [TestCase("optimum", 3, "[ED]", "ED", "our solver found a cover of 2")]
    [TestCase("optimum", 1, "[ED, GIC]", "ED", "no cover is smaller than 2")]
    [TestCase("best_known", 1, "[ED, GIC]", "ED", "no cover is smaller than 2")]
    public void A_wrong_size_is_a_failure_that_names_its_line(
        string column, int size, string algorithms, string finder, string cause)
    {
        var run = Run(Stars, $"graph,{column}\nother,7\n\ng,{size}\n", true, Spec.Replace("[ED, GIC]", algorithms));
        var failed = run.Results.Single(result => result.Failure is not null);
        Assert.That(failed.Algorithm, Is.EqualTo(finder));
        Assert.That(failed.Failure.Cause, Does.Contain("known.csv:4 ").And.EndWith(cause));
        Assert.That(failed.Graph.Optimum.Upper, Is.EqualTo(2));
        Assert.That(run.Data()["tables/t.md"], Does.Contain("contradicts a size").And.Not.Contain("failed on"));
    }

    [TestCase("graph,size\ng,2\n", "1: the header must name graph, and optimum or best_known")]
    [TestCase("name,optimum\ng,2\n", "1: the header must name graph")]
    [TestCase("graph,optimum\ng,2.5\n", "2: optimum must be a number of vertices")]
    [TestCase("graph,optimum\ng,1.000\n", "2: optimum must be a number of vertices")]
    [TestCase("graph,optimum\ng,-2\n", "2: optimum must be a number of vertices")]
    [TestCase("graph,optimum\ng,2\ng,2\n", "3: 'g' already has a row, on line 2")]
    [TestCase("graph,optimum\n,2\n", "2: this row names no graph")]
    [TestCase("graph,optimum,best_known\ng,3,2\n", "2: best_known, 2, is smaller than optimum, 3")]
    [TestCase("graph,optimum\ng,11\n", "2: 11 is more than the 10 vertices of 'graphs/g.txt'")]
    public void A_bad_row_is_named(string csv, string message) => Assert.That(
        () => Run(Stars, csv, solve: false),
        Throws.TypeOf<InputException>().With.Message.Contains($"known.csv:{message}"));

    [TestCase("big/C125.9.clq.gz", "C125.9", true)]
    [TestCase("big/C125.9.clq.gz", "C125.9.clq", true)]
    [TestCase("big/C125.9.clq.gz", @"big\C125.9.clq.gz", true)]
    [TestCase("big/C125.9.clq.gz", "C125", false)]
    [TestCase("big/C125.9.clq.gz", "small/C125.9", false)]
    [TestCase("brock400_2.clq.b", "brock400_2", true)]
    [TestCase("brock400_2.clq.b", "brock400_2.clq", true)]
    [TestCase("sanr200_0.7.col.b.gz", "sanr200_0.7", true)]
    [TestCase("sanr200_0.7.clq.b", "sanr200_0", false)]
    [TestCase("roads.mtx.txt", "roads", true)]
    [TestCase("roads.complement.txt", "roads", false)]
    [TestCase("v1.0/plain", "plain", true)]
    [TestCase("many.g6#3", "many#3", true)]
    [TestCase("many.g6#3", "many.g6", false)]
    public void A_row_may_leave_out_folders_and_the_extension(string graph, string row, bool fits)
    {
        var sizes = new StatedSizes(new("known.csv", $"Graph;Best known;Optimum\n{row};12,0;NA\n"));
        Assert.That(sizes.Find(graph)?.Size, Is.EqualTo(fits ? 12 : null));
    }

    [TestCase("graph,optimum\ng,\"1,250\"")]
    [TestCase("graph,optimum\ng,1 250")]
    [TestCase("graph;optimum\ng;1.250,00")]
    [TestCase("graph,optimum\ng,1250.0")]
    [TestCase("graph,optimum\ng,1.25E+03")]
    [TestCase("graph,optimum\ng,1.250000000000000000e+03")]
    [TestCase("graph\toptimum\n1\t1 250\ng\t1,250.00")]
    public void A_size_may_be_written_as_a_spreadsheet_shows_it(string csv) =>
        Assert.That(new StatedSizes(new("known.csv", csv)).Find("g.gr").Size, Is.EqualTo(1250));

    [Test]
    public void A_row_is_for_one_graph_of_its_own_entry()
    {
        using var folder = new TempFolder();
        folder.Write("graphs/a/g.txt", Clique);
        folder.Write("graphs/b/g.txt", Stars);
        folder.Write("graphs/known.csv", "graph,optimum\ng,4\n");
        var both = Study.Load(folder.Write("both.yaml", Spec));
        Assert.That(() => Studies.Plan(both), Throws.Exception.With.Message.Contains("known.csv:2: this row fits two"));

        string apart = Spec.Replace("{files: \"graphs/**/*\"", "{files: graphs/b/g.txt}, {files: \"graphs/a/*\"");
        var run = Run(Study.Load(folder.Write("apart.yaml", apart)), solve: false);
        var stated = run.Results.Where(result => result.Graph.Optimum.Source is OptimumSource.Stated);
        Assert.That(stated.Select(result => result.Graph.Name).Distinct(), Is.EqualTo(new[] { "graphs/a/g.txt" }));
    }

    [Test]
    public void An_edit_takes_effect_without_new_trials_and_shards_agree()
    {
        using var folder = new TempFolder();
        folder.Write("graphs/g.txt", Stars);
        folder.Write("study.yaml", Spec);
        folder.Write("graphs/known.csv", "graph,optimum\ng,2\n");
        Assert.That(Tool.Run(folder.Root, "run", "--no-optimum", "--out", "whole").ExitCode, Is.Zero);

        folder.Write("graphs/known.csv", "graph,optimum\ng,3\n");
        var again = Tool.Run(folder.Root, "run", "--no-optimum", "--out", "whole");
        Assert.That(again.ExitCode, Is.EqualTo(1));
        Assert.That(again.Error, Does.Contain("Ran 0 trials").And.Contain("known.csv:2"));
        Assert.That(Manifest.TryRead(folder["whole"]).Files, Does.ContainKey("specs/graphs/known.csv"));

        Tool.Run(folder.Root, "run", "--no-optimum", "--shard", "0/2", "--out", "a");
        Tool.Run(folder.Root, "run", "--no-optimum", "--shard", "1/2", "--out", "b");
        Assert.That(Tool.Run(folder.Root, "merge", "a", "b", "--out", "merged").ExitCode, Is.EqualTo(1));
        Assert.That(folder.Read("merged/results.csv"), Is.EqualTo(folder.Read("whole/results.csv")));
    }

    [Test]
    public void Compare_takes_the_file_and_saves_a_spec_that_runs_again()
    {
        using var folder = new TempFolder();
        folder.Write("work/g.txt", Clique);
        folder.Write("known.csv", "graph,best_known\ng,4\n");
        var compared = Tool.Run(
            folder["work"], "compare", "g.txt", "--optima", "../known.csv", "--no-optimum", "--out", "out");
        Assert.That(compared.Output, Does.Contain("errors against the best known 4"), compared.Error);

        var again = Run(Study.Load(folder["work/out/specs/compare.yaml"]), solve: false);
        Assert.That(again.Results[0].Graph.Optimum.Source, Is.EqualTo(OptimumSource.BestKnown));
    }

    private static FinishedRun Run(string graph, string csv, bool solve, string spec = Spec)
    {
        using var folder = new TempFolder();
        folder.Write("graphs/g.txt", graph);
        folder.Write("graphs/known.csv", csv);
        return Run(Study.Load(folder.Write("study.yaml", spec)), solve);
    }

    private static FinishedRun Run(Study study, bool solve) =>
        StatedSizeCheck.Apply(Studies.Run(study, Studies.Settings(study) with { NoOptimum = !solve }));
}
