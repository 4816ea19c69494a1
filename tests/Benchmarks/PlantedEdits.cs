using static VcRepro.Benchmarks.PlantedEdit;

namespace VcRepro.Benchmarks;

/// <summary>What <see cref="FaultStudy"/> tries.</summary>
internal static class PlantedEdits
{
    private const string RegisterHere = "// Register your algorithm here.";

    private static readonly (string, string, string) MineInTheStudy =
        ("paper.yaml", "LR, ED, DFS]", "LR, ED, DFS, MINE]");

    private const string StudyOfAProgram = """
        version: 1
        algorithms: [own]
        programs: [{id: own, command: [awk, -v, "s={seed}", 'END { print "s vc 2 1"; print 1 }'], trials: 7}]
        samples: [{id: edge, graphs: [{family: path, n: 2}]}]
        """;

    private const string AClaim = """
        claims:
          - {id: added, kind: mean-ratio, algorithm: ED, at_most: 2, samples: [paths]}
        """;

    public static PlantedEdit[] ForCi =>
        [.. All.Where(edit => edit.Kind is "algorithm" or "written file" or Harmless).DistinctBy(edit => edit.Kind)];

    public static PlantedEdit[] All { get; } =
    [
        new("algorithm", "GIC picks the greatest degree", "GIC",
            ("GreedyIndependentCover.cs", "PickMinDegree", "PickMaxDegree")),
        new("algorithm", "DFS stops shuffling above 300 vertices", "DFS",
            ("DepthFirstSearch.cs", "if (!ascending)", "if (!ascending && graph.VertexCount <= 300)")),
        new("algorithm", "ED leaves its first edge in place", "ED",
            ("EdgeDeletion.cs", "rng.Shuffle<Edge>(order)", "rng.Shuffle(order.AsSpan(Math.Min(1, order.Length)))")),
        new("algorithm", "ListRight skips the last vertex", "LR",
            ("ListRight.cs", "list.Length - 1; i >= 0", "list.Length - 2; i >= 0")),
        new("algorithm", "The weak shuffle leaves the last vertex in place", "LL-weak",
            ("VertexList.cs", "rng.Transpose(list)", "rng.Transpose(list[..^1])")),
        new("algorithm", "MDG throws on graphs of 1,000 vertices", "MDG",
            ("MaximumDegreeGreedy.cs", "rest.Reset();", "rest.Reset(); _ = 1 / (graph.VertexCount - 1000);")),
        new("algorithm", "A new algorithm returns invalid covers", "MINE", MineInTheStudy,
            ("AlgorithmRegistry.cs", RegisterHere, "new(\"MINE\", \"Mine\", g => new Mine()),"),
            ("Prune.cs", "/// <summary>\n/// Follows", "internal sealed class Mine : ICoverFinder\n"
                + "{ public void Find(ref Rng rng, Span<bool> cover) => cover[0] = true; }\n/// <summary>\n/// ")),

        new("algorithm", "ED covers all of one graph that is no probe", "ED on grid a=13 b=17",
            ("EdgeDeletion.cs", "edges.CopyTo(order);",
                "edges.CopyTo(order); cover.Fill(graph.VertexCount == 221 && graph.EdgeCount == 412);")),
        new("algorithm", "ED reaches a biased shuffle through a ref extension and a global using", "ED",
            ("EdgeDeletion.cs", "rng.Shuffle<Edge>(order)", "rng.Mingle(order)"),
            ("Engine.csproj", "<InternalsVisibleTo", "<Using Include=\"Hidden\" /><InternalsVisibleTo"),
            ("InputException.cs", "namespace VcRepro.Engine;", "namespace Hidden { internal static class Helper { "
                + "public static void Mingle<T>(ref this VcRepro.Engine.Statistics.Rng rng, T[] all) => "
                + "rng.Shuffle(all.AsSpan(all.Length / 2)); } }\nnamespace VcRepro.Engine {"),
            ("InputException.cs", "\n}\n", "\n}}\n"),
            ("Engine.csproj", "<AllowUnsafe", "<EnforceCodeStyleInBuild>false</EnforceCodeStyleInBuild><AllowUnsafe")),
        new("algorithm", "Every batch gets the same streams", "Batches",
            ("Simulation.cs", "(firstTrial + done)", "(firstTrial * 0 + done)")),

        new("kernel", "ED's lanes give an invalid cover in lane 0", "ED",
            ("EdgeDeletionLanes.cs", "covered[edges[e].U] |= picked.Chosen[e];",
                "covered[edges[e].U] |= picked.Chosen[e]; *(ulong*)(covered + edges[e].U) &= ~1UL;")),
        new("kernel", "ED's lanes cover an end of every third edge", "ED",
            ("EdgeDeletionLanes.cs", "covered[edges[e].U] |= picked.Chosen[e];",
                "covered[edges[e].U] |= e % 3 == 0 ? Trials.AllBitsSet : picked.Chosen[e];")),
        new("kernel", "MDG's matrix takes the first of the ties", "MDG",
            ("MaximumDegreeMatrix.cs", "matrix.Select(tied, drawn[t])", "matrix.Select(tied, 0)")),
        new("kernel", "SLR's bitsets sort the wrong way", "SLR",
            ("ListRightBits.cs", "OrderBy(graph.Degree)", "OrderByDescending(graph.Degree)")),
        new("kernel", "DFS-fixed is given DFS's kernels", "DFS-fixed",
            ("AlgorithmRegistry.cs", "Kernels.For(g, ascending: true)", "Kernels.For(g, ascending: false)")),
        new("kernel", "ED's lanes go wrong only on graphs larger than the study's", "ED",
            ("EdgeDeletionLanes.cs", "covered[edges[e].V] |= picked.Chosen[e];",
                "covered[edges[e].V] |= edges.Length == 19_999 ? Trials.AllBitsSet : picked.Chosen[e];")),

        new("generator", "gnp draws with p * 1.1", "Graphs that differ",
            ("ErdosRenyi.cs", "ChancesOfAnEdge(p, pairs)", "ChancesOfAnEdge(p * 1.1, pairs)")),
        new("generator", "Tori of three rows do not wrap around", "Graphs that differ",
            ("ClassicGraphs.cs", "if (rows > 2)", "if (rows > 3)")),
        new("generator", "Trees favour the first vertices", "Graphs that differ",
            ("ReverseDeleteTree.cs", "int u = rng.Below(n);", "int u = Math.Min(rng.Below(n), rng.Below(n));")),

        new("optimum", "Odd tori with sides above 3 have an optimum one too low", "Optima that differ",
            ("ClassicGraphs.cs", "rows * columns - independent",
                "rows * columns - independent - (Math.Min(rows, columns) > 3 ? rows * columns % 2 : 0)")),
        new("optimum", "The solver gives up early", "Optima that differ",
            ("OptimumSolver.cs", "DefaultSteps = 2_000_000_000", "DefaultSteps = 20_000")),
        new("optimum", "K(a,a) has an optimum one too low", "Optima that differ",
            ("ClassicGraphs.cs", "optimum: side)", "optimum: side - 1)")),

        new("statistic", "The error divides by n", "Files whose numbers differ",
            ("Result.cs", "(Size - optimum) / (Graph.Vertices - optimum)",
                "(Size - optimum) / Graph.Vertices")),
        new("statistic", "Errors are rounded down", "",
            ("Result.cs", "(excess + span - 1) / span", "excess / span")),
        new("statistic", "The variance is the biased one", "Files whose numbers differ",
            ("SizeHistogram.cs", "* Trials / (Trials - 1)", "")),
        new("statistic", "Ranks start at 0", "", ("Ranking.cs", "1 + all.Count(", "all.Count(")),
        new("statistic", "The best trial is the worst", "table-errors",
            ("Statistic.cs", "r => r.Sizes.Min", "r => r.Sizes.Max")),
        new("statistic", "Every trial is counted twice", "Trial counts",
            ("TrialSeries.cs", "sizes.Merge(part.Sizes)", "sizes.Merge(part.Sizes).Merge(part.Sizes)")),
        new("statistic", "Each series is a trial short", "Trial counts",
            ("BuiltInRunner.cs", "Implementation, trials, seed", "Implementation, trials - 1, seed")),

        new("written file", "The stream form of results.csv swaps mean and variance", "results.csv",
            ("ResultsCsv.cs", "results.Select(Cells), stream",
                "results.Select(Cells).Select(row => (string[])[.. row[..8], row[9], row[8], .. row[10..]]), stream")),
        new("written file", "The report loses the ProW graphs", "Files whose numbers differ",
            ("RunWorkflow.cs", "new RunResults(settled.Results)",
                "new RunResults([.. settled.Results.Where(row => row.Graph.Family != \"prow\")])")),
        new("written file", "A claim is added, and the page changes too", "index.html",
            ("claims.yaml", "\nclaims:", $"\n{AClaim}"), ("report.html.liquid", ">Provenance</h2>", ">Origin</h2>")),
        new("written file", "A note is reworded, under --strict", "wording",
            ("samples.yaml", "Five paths join the 25 traps.", "The 25 traps are joined by 5 paths.")),

        new("stored work", "The timer measures nothing", "times.csv",
            ("ReadableTimer.cs", "return Math.Max(1, (long)", "return Math.Min(0, (long)")),
        new("stored work", "A program's covers are all refused", "invalid",
            ("PrintedCovers.cs", "graph.FindUncoveredEdge(cover)", "graph.FindUncoveredEdge(new bool[cover.Length])"))
        { Study = StudyOfAProgram },

        new("verdict rule", "False alarms are allowed ten times as often", "",
            ("Judge.cs", "FalseAlarmRate = 0.01", "FalseAlarmRate = 0.1")),
        new("verdict rule", "Means forget that the paper drew its own graphs", "",
            ("MeanRule.cs", "2 * ofOneDraw", "ofOneDraw")),
        new("verdict rule", "What the reconstruction explains is called reproduced", "Verdicts that changed",
            ("Verdict.cs", "(_, true) => Ruling.Explained", "(_, true) => Ruling.Reproduced")),
        new("verdict rule", "Ranks allow one place more", "",
            ("RankRule.cs", "1 + possiblyBetter)", "2 + possiblyBetter)")),

        new("spec", "A path is left out", "Graphs that are missing", ("samples.yaml", "[4, 6, 10,", "[4, 10,")),
        new("spec", "The quick profile has half the trials", "Trial counts",
            ("paper.yaml", "quick_trials: 2000", "quick_trials: 1000")),
        new("spec", "A claim's bound is loosened", "", ("claims.yaml", "at_most: 25", "at_most: 45")),
        new("spec", "The reconstruction loses a swap", "", ("paper.yaml", "SLR: SLR-weak, ", "")),

        new("published value", "A mean is mistyped", "Verdicts that changed",
            ("tables.csv", "bhoslib,LR,mean_size,982.39", "bhoslib,LR,mean_size,983.29")),
        new("published value", "A mean moves, but not enough to change its verdict", "verdicts.csv",
            ("tables.csv", "bhoslib,LR,mean_size,982.39", "bhoslib,LR,mean_size,982.40")),
        new("published value", "A cell is left out", "Verdicts that changed",
            ("tables.csv", "table-3,bhoslib,SLR,mean_size,980.32\n", "")),
        new("published value", "A bar is one graph higher", "figure-06",
            ("histograms.csv", "figure-06,1,12", "figure-06,1,13")),

        new(Harmless, "Graph.cs gets a helper", "identical",
            ("Graph.cs", "class Graph\n{", "class Graph\n{\n    internal bool IsEmpty => EdgeCount == 0;\n")),
        new(Harmless, "A note is reworded", "identical",
            ("samples.yaml", "Five paths join the 25 traps.", "The 25 traps are joined by 5 paths."))
        { IsStrict = false },
        new(Harmless, "A claim is added", "identical", ("claims.yaml", "\nclaims:", $"\n{AClaim}")),
        new(Harmless, "A program's trials outlast an edit to an algorithm", "Ran 0 trials, and reused 7",
            ("ListRight.cs", "lists", "orders"))
        { Study = StudyOfAProgram },
        new(Harmless, "Graph.cs gets trailing comments", "identical", ("Graph.cs", ";\n", "; // note\n")),
        new(Harmless, "GIC gets Windows line endings and a block comment", "identical",
            ("GreedyIndependentCover.cs", "rest.Reset();", "rest /* anew */ .Reset();"),
            ("GreedyIndependentCover.cs", "\n", "\r\n")),
        new(Harmless, "A variable of ListRight is renamed", "identical", ("ListRight.cs", "lists", "orders")),
        new(Harmless, "ListLeft draws a random number that it does not use", "equivalent",
            ("ListLeft.cs", "Array.Clear(passed);", "Array.Clear(passed); rng.Next();")),
        new(Harmless, "A kernel names its field in full", "identical",
            ("EdgeDeletionLanes.cs", "picked.", "this.picked.")),
        new(Harmless, "A kernel draws a random number that it does not use", "equivalent",
            ("EdgeDeletionLanes.cs", "picked.ChooseAmongAll", "rng.Next(); picked.ChooseAmongAll")),
        new(Harmless, "The trials get another seed", "equivalent", ("paper.yaml", "\ntrials:", "\nseed: 2\ntrials:")),
        new(Harmless, "A variable of a generator is renamed", "identical", ("ErdosRenyi.cs", "expected", "mean")),
        new(Harmless, "A variable of the solver is renamed", "identical", ("OptimumSolver.cs", "lifted", "raised")),
        new(Harmless, "A spec gets a comment", "identical", ("tables.yaml", "tables:", "tables: # All of them.")),
        new(Harmless, "A sound algorithm joins the study", "identical", MineInTheStudy,
            ("AlgorithmRegistry.cs", RegisterHere, "new(\"MINE\", \"Mine\", g => new ListRight(g, default)),")),
    ];
}
