using System.CommandLine;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class ConjectureCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = $"Graphs of at most {ExactDistribution.MaxVertices} vertices, usually in graph6, "
                + "or - for standard input.",
        };
        var threads = CommonOptions.Threads();
        var input = new GraphInput();

        var command = Cli.Command("conjecture", "Checks E[LR] ≤ E[ED] exactly on a list of small graphs.", "graphs.g6");
        command.Arguments.Add(file);
        command.Options.Add(threads);
        input.AddTo(command);
        command.SetAction(parsed =>
            ConjectureWorkflow.Execute(input.Read(parsed, parsed.GetRequiredValue(file)), parsed.GetValue(threads)));
        return command;
    }
}
