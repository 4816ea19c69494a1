using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The study's folder, which is made if need be." };
        var command = Cli.Command(
            "init", "Starts a study of your own, with an example program. It overwrites nothing.", "my-study");
        command.Add(folder);
        command.SetAction(parsed => InitWorkflow.Execute(parsed.GetRequiredValue(folder)));
        return command;
    }
}
