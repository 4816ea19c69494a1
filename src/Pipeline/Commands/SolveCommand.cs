using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Optimum;
using VcRepro.Pipeline.Threads;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Prints a cover of each graph in a file, and says on standard error how good it is known to be.</summary>
internal static class SolveCommand
{
    private const double MostSeconds = 1_000_000;

    public static Command Create()
    {
        var graph = new Argument<string>("GRAPH") { Description = "A graph file, or - for standard input." };
        var algorithm = new Option<string>("--algorithm")
        { Description = $"Run this once instead of searching: {AlgorithmRegistry.Choices}." };
        var seed = CommonOptions.Seed("The source of --algorithm's choices.");
        var timeLimit = new Option<string>("--time-limit")
        { Description = "Seconds to search each graph. A proof or Ctrl-C ends it.", DefaultValueFactory = _ => "10" };
        var input = new GraphInput();

        return Cli.Command(
            "solve", "Prints the smallest vertex cover that it can find.", "roads.csv --time-limit 60",
            [graph, algorithm, seed, timeLimit, .. input.All], Execute);

        int Execute(ParseResult parsed)
        {
            var limit = ParseSeconds(parsed.GetRequiredValue(timeLimit));
            var chosen = parsed.GetValue(algorithm) is { } id ? AlgorithmRegistry.Get(id) : null;
            var documents = input.Read(parsed, parsed.GetRequiredValue(graph));
            return Solve(documents, chosen, parsed.GetValue(seed), limit);
        }
    }

    private static TimeSpan ParseSeconds(string text) =>
        WrittenNumber.Plain(text) is > 0 and <= MostSeconds and var seconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"--time-limit takes a number of seconds above 0 and at most "
                + $"{MostSeconds.Short()}, not '{text}'");

    /// <summary>Runs the algorithm once on each graph, or without one searches for the optimum.</summary>
    private static int Solve(IEnumerable<GraphDocument> documents, Algorithm? algorithm, ulong seed, TimeSpan limit)
    {
        using var output = GraphWriter.Text(Console.OpenStandardOutput());
        foreach (var document in documents)
        {
            if (algorithm is not null)
            {
                RunOnce(document, algorithm, seed, output);
                continue;
            }
            using var interrupt = new Interrupt();
            Search(document, limit, output, interrupt.Token);
            if (interrupt.Token.IsCancellationRequested)
                return ExitCode.Interrupted;
        }
        return ExitCode.Fine;
    }

    private static void RunOnce(GraphDocument document, Algorithm algorithm, ulong seed, TextWriter output)
    {
        var (rest, vertices) = document.WithoutLoopedVertices();
        bool[] found = algorithm.FindCover(rest, seed);
        int size = Print(document, vertices.Where((_, v) => found[v]), algorithm.Id, output);
        Terminal.Note($"{document.Name}: {algorithm} with seed {seed} found a cover of size {size.Grouped()}");
    }

    private static void Search(GraphDocument document, TimeSpan limit, TextWriter output, CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        stop.CancelAfter(limit);
        if (document.Position == 0)
            Terminal.Note($"{document.Name}: {Describe(document.Graph)}; "
                + $"searching for up to {limit.TotalSeconds.Short()} s");

        var (rest, vertices) = document.WithoutLoopedVertices();
        var solution = OptimumSolver.Solve(rest, stop.Token);
        int size = Print(document, solution.Cover.Select(v => vertices[v]), "the search", output);
        int lower = solution.Bounds.Lower + document.Loops.Count;
        string when = interrupt.IsCancellationRequested ? "when interrupted" : "in the time limit";
        string proof = solution.Bounds.IsProven
            ? "proven optimal"
            : $"not proven optimal {when}; the optimum is between {lower.Grouped()} and {size.Grouped()}";
        string caveat = document.HadVertexWeights ? "; this counts vertices and ignores their weights" : "";
        Terminal.Note($"{document.Name}: cover of size {size.Grouped()}, {proof}{caveat}");
    }

    private static string Describe(Graph graph) =>
        $"{graph.VertexCount.Grouped()} {(graph.VertexCount == 1 ? "vertex" : "vertices")}, "
        + graph.EdgeCount.WithNoun("edge");

    /// <summary>Adds the looped vertices, checks the cover, prints it and returns its size.</summary>
    private static int Print(GraphDocument document, IEnumerable<int> vertices, string author, TextWriter output)
    {
        var cover = new bool[document.Graph.VertexCount];
        foreach (int vertex in vertices.Concat(document.Loops))
            cover[vertex] = true;
        if (document.FindUncovered(cover) is { } uncovered)
            throw new InvalidCoverException($"{document.Name}: {author} missed {uncovered}");
        CoverFile.Write(document, cover, output);
        output.Flush();
        return cover.AsSpan().Count(true);
    }
}
