using System.CommandLine;
using System.Text;
using Fractions;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Checks E[LR] ≤ E[ED] exactly, on a list of small graphs or on one of the family that refutes it.</summary>
internal static class ConjectureCommand
{
    private const int MaxVertices = Conjecture.MaxVertices;

    // The fractions have thousands of digits by then.
    private const int MaxLeafySide = 100, MaxLeaves = 100;

    public static Command Create()
    {
        var file = new Argument<string?>("FILE")
        {
            Description = $"Graphs of at most {MaxVertices} vertices, usually in graph6, or - for standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var leafy = new Option<int[]>("--leafy")
        {
            Description = "In place of a file, check K(A,A) with K leaves on every vertex. 34 2 is a counterexample.",
            HelpName = "A K",
            Arity = new(2, 2),
            AllowMultipleArgumentsPerToken = true,
            CustomParser = result => CommonOptions.Wholes(result, 0, int.MaxValue),
        };
        var threads = CommonOptions.Threads();
        var input = new GraphInput();

        return Cli.Command(
            "conjecture", "Checks E[LR] ≤ E[ED] exactly, on a list of small graphs or on its counterexample.",
            "graphs.g6", [file, leafy, threads, .. input.All], Execute);

        int Execute(ParseResult parsed) => (parsed.GetValue(file), parsed.GetValue(leafy)) switch
        {
            ({ } path, null or []) => Run(
                Conjecture.Closing, input.Read(parsed, path).Select(SmallGraph),
                parsed.GetValue(threads) ?? Environment.ProcessorCount, Console.Out),
            (null, [var a, var k]) => CheckLeafy(a, k, Console.Out),
            _ => throw new InputException("give either a file of graphs or --leafy A K"),
        };
    }

    public static int Run(Conjecture conjecture, IEnumerable<Graph> graphs, int threads, TextWriter output)
    {
        var evidence = conjecture.Check(graphs, threads);
        bool holds = evidence.Counterexamples.Count == 0;

        output.WriteLine($"{conjecture} {(holds ? "holds" : "fails")} on this list");
        output.WriteLine($"graphs checked: {evidence.GraphCount.Grouped()}");
        List("ties", evidence.Ties);
        List("counterexamples", evidence.Counterexamples);
        string smallestGap = evidence.Closest.Graph is { } closest ? GapOn(closest) : "none";
        output.WriteLine($"smallest strict gap: {smallestGap}");
        return holds ? ExitCode.Fine : ExitCode.CheckFailed;

        void List(string heading, List<Graph> found)
        {
            output.WriteLine($"{heading}: {found.Count.Grouped()}");
            foreach (var graph in found)
                output.WriteLine($"  {InGraph6(graph)}");
        }

        string GapOn(Graph graph)
        {
            var gap = conjecture.Gap(graph);
            return FormattableString.Invariant($"{gap} ({gap.ToDouble():G6}) on {InGraph6(graph)}");
        }
    }

    private static int CheckLeafy(int a, int k, TextWriter output)
    {
        if (a is < 1 or > MaxLeafySide || k is < 1 or > MaxLeaves)
            throw new InputException($"--leafy: A must be from 1 to {MaxLeafySide}, and K from 1 to {MaxLeaves}");
        var (lr, ed) = LeafyBipartite.Exact(a, k);
        bool holds = lr <= ed;

        string graph = $"K({a},{a}) with {k} {(k == 1 ? "leaf" : "leaves")} on every vertex";
        output.WriteLine($"{Conjecture.Closing} {(holds ? "holds" : "fails")} on {graph}");
        output.WriteLine($"vertices: {(2 * a * (k + 1)).Grouped()}");
        output.WriteLine($"E[LR]: {InDecimals(lr)}");
        output.WriteLine($"E[ED]: {InDecimals(ed)}");
        output.WriteLine($"E[LR] exactly: {lr}");
        output.WriteLine($"E[ED] exactly: {ed}");
        return holds ? ExitCode.Fine : ExitCode.CheckFailed;
    }

    // Rounded first, since numerator and denominator may each be too large for a double.
    private static string InDecimals(Fraction value) => Fraction.Round(value, 6).ToDouble().Fixed(6);

    private static Graph SmallGraph(GraphDocument document)
    {
        var (name, graph) = (document.Name, document.Graph);
        if (graph.VertexCount > MaxVertices)
            throw new InputException($"{name}: {graph.VertexCount.Grouped()} vertices; the limit is {MaxVertices}");
        if (document.Loops.Count > 0)
            throw new InputException($"{name}: the conjecture is about graphs without loops; try --ignore-loops");
        return graph;
    }

    private static string InGraph6(Graph graph)
    {
        using var line = new MemoryStream();
        GraphWriter.Write(graph, GraphFormat.Graph6, line);
        return Encoding.ASCII.GetString(line.ToArray()).TrimEnd();
    }
}
