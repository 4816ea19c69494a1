using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class DiffCommand
{
    public static Command Create()
    {
        var old = new Argument<string>("OLD") { Description = "The folder of the earlier run." };
        var @new = new Argument<string>("NEW") { Description = "The folder of the later run." };
        var markdown = new Option<bool>("--markdown") { Description = "Print Markdown, for a pull request." };
        var command = Cli.Command(
            "diff", "Says what moved between two runs. Exits 1 if an algorithm got worse or changed.",
            "reports/before reports/after");
        command.Add(old);
        command.Add(@new);
        command.Add(markdown);
        command.SetAction(parsed => DiffWorkflow.Execute(
            parsed.GetRequiredValue(old), parsed.GetRequiredValue(@new), parsed.GetValue(markdown)));
        return command;
    }
}
