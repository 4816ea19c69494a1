using VcRepro.Engine.Formats;

namespace VcRepro.Pipeline.Workflows;

/// <summary>Verifies a cover, or one cover for each graph in a file of many.</summary>
internal static class CheckWorkflow
{
    public static int Execute(IEnumerable<GraphDocument> documents, CoverFile covers)
    {
        int exitCode = ExitCode.Fine;
        foreach (var document in documents)
        {
            bool[] cover = covers.Read(document);
            string? uncovered = FindUncovered(document, cover);
            Console.WriteLine(Terminal.Plain(uncovered is null
                ? $"{document.Name}: a vertex cover of size {cover.AsSpan().Count(true).Grouped()}"
                : $"{document.Name}: not a vertex cover: {uncovered} is uncovered"));
            if (uncovered is not null)
                exitCode = ExitCode.CheckFailed;
        }
        covers.CheckFinished();
        return exitCode;
    }

    /// <summary>An edge or a loop that the cover misses, in words; or null.</summary>
    public static string? FindUncovered(GraphDocument document, bool[] cover)
    {
        if (document.Graph.FindUncoveredEdge(cover) is var (u, v))
            return $"the edge between '{document.VertexName(u)}' and '{document.VertexName(v)}'";
        return document.Loops.Where(vertex => !cover[vertex])
            .Select(vertex => $"the loop at '{document.VertexName(vertex)}'").FirstOrDefault();
    }
}
