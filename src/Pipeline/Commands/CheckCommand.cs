using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Verifies a cover, or one cover for each graph in a file of many.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var graph = new Argument<string>("GRAPH") { Description = "A graph file, or - for standard input." };
        var cover = new Argument<string>("COVER")
        { Description = "A PACE solution, or one vertex a line; - for standard input." };
        var input = new GraphInput();

        return Cli.Command(
            "check", "Checks that a set of vertices covers every edge.", "roads.csv cover.txt",
            [graph, cover, .. input.All], Execute);

        int Execute(ParseResult parsed)
        {
            string graphPath = parsed.GetRequiredValue(graph);
            string coverPath = parsed.GetRequiredValue(cover);
            if (graphPath == GraphInput.StandardInput && coverPath == GraphInput.StandardInput)
                throw new InputException("the graph and the cover cannot both come from standard input");
            using var stream = GraphInput.Open(coverPath);
            var covers = new CoverFile(stream, GraphInput.NameOf(coverPath));
            return Check(input.Read(parsed, graphPath), covers);
        }
    }

    private static int Check(IEnumerable<GraphDocument> documents, CoverFile covers)
    {
        int exitCode = ExitCode.Fine;
        foreach (var document in documents)
        {
            bool[] cover = covers.Read(document);
            string? uncovered = document.FindUncovered(cover);
            Console.WriteLine(Terminal.Plain(uncovered is null
                ? $"{document.Name}: a vertex cover of size {cover.AsSpan().Count(true).Grouped()}"
                : $"{document.Name}: not a vertex cover: {uncovered} is uncovered"));
            if (uncovered is not null)
                exitCode = ExitCode.CheckFailed;
        }
        covers.CheckFinished();
        return exitCode;
    }
}
