using System.Text;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Theory;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Checks E[LR] ≤ E[ED] exactly on a list of small graphs.</summary>
internal static class ConjectureWorkflow
{
    private const int MaxVertices = ExactDistribution.MaxVertices;

    public static int Execute(IEnumerable<GraphDocument> documents, int? threads) =>
        Run(Conjecture.Closing, documents.Select(SmallGraph), threads ?? Environment.ProcessorCount, Console.Out);

    public static int Run(Conjecture conjecture, IEnumerable<Graph> graphs, int threads, TextWriter output)
    {
        var evidence = conjecture.Check(graphs, threads);
        bool holds = evidence.Counterexamples.Count == 0;

        output.WriteLine($"{conjecture} {(holds ? "holds" : "fails")} on this list");
        output.WriteLine($"graphs checked: {evidence.GraphCount.Grouped()}");
        List("ties", evidence.Ties);
        List("counterexamples", evidence.Counterexamples);
        output.WriteLine($"smallest strict gap: {(evidence.Closest.Graph is { } closest ? GapOn(closest) : "none")}");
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
