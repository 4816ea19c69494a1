using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class FetchDataCommand
{
    public static Command Create()
    {
        var spec = new Argument<string?>("SPEC")
        {
            Description = "The study whose archives to fetch. Default: the paper's.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var data = CommonOptions.Data();
        var from = new Option<string>("--from")
        {
            Description = "A web folder that mirrors the archives.",
            HelpName = "URL",
        };
        var command = Cli.Command(
            "fetch-data", "Downloads the BHOSLIB archives and checks their SHA-256.", "--data data");
        command.Add(spec);
        command.Add(data);
        command.Add(from);
        command.SetAction(parsed =>
            FetchDataWorkflow.Execute(parsed.GetValue(spec), parsed.GetValue(data), parsed.GetValue(from)));
        return command;
    }
}
