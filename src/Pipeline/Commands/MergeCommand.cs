using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("DIR")
        {
            Description = "The shards' folders, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--out") { Description = "The whole run's folder.", Required = true };
        var command = Cli.Command(
            "merge", "Joins the shards of a run into its report.", "part-0 part-1 --out reports/paper");
        command.Add(shards);
        command.Add(output);
        command.SetAction(parsed => RunWorkflow.Execute(
            new MergeRequest(parsed.GetRequiredValue(shards), parsed.GetRequiredValue(output)), threads: null));
        return command;
    }
}
