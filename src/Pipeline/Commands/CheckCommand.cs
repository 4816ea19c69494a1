using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class CheckCommand
{
    public static Command Create()
    {
        var graph = new Argument<string>("GRAPH") { Description = "A graph file, or - for standard input." };
        var cover = new Argument<string>("COVER")
        { Description = "A PACE solution, or one vertex a line; - for standard input." };
        var input = new GraphInput();

        var command = Cli.Command("check", "Checks that a set of vertices covers every edge.", "roads.csv cover.txt");
        command.Arguments.Add(graph);
        command.Arguments.Add(cover);
        input.AddTo(command);
        command.SetAction(parsed =>
        {
            string graphPath = parsed.GetRequiredValue(graph);
            string coverPath = parsed.GetRequiredValue(cover);
            if (graphPath == GraphInput.StandardInput && coverPath == GraphInput.StandardInput)
                throw new InputException("the graph and the cover cannot both come from standard input");
            using var stream = GraphInput.Open(coverPath);
            var covers = new CoverFile(stream, GraphInput.NameOf(coverPath));
            return CheckWorkflow.Execute(input.Read(parsed, graphPath), covers);
        });
        return command;
    }
}
