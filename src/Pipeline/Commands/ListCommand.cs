using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class ListCommand
{
    public static Command Create()
    {
        var topic = new Argument<string?>("TOPIC")
        {
            Description = "The one list to print. Default: all three.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        topic.AcceptOnlyFromAmong(ListWorkflow.Algorithms, ListWorkflow.Families, ListWorkflow.Formats);
        var command = Cli.Command(
            "list", "Prints the built-in algorithms, graph families and file formats.", "algorithms");
        command.Add(topic);
        command.SetAction(parsed => ListWorkflow.Execute(parsed.GetValue(topic)));
        return command;
    }
}
