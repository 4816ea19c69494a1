using System.CommandLine;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class CheckVerdictsCommand
{
    public static Command Create()
    {
        var run = new Argument<string>("DIR") { Description = "A run's folder." };
        var pins = new Argument<string>("PINS") { Description = "The CSV file of pinned verdicts." };
        var accept = new Option<bool>("--accept") { Description = "Pin this run's verdicts instead." };
        var requireAll = new Option<bool>("--require-all") { Description = "Also fail if a pin could not be checked." };
        var command = Cli.Command(
            "check-verdicts", "Fails if a run's verdicts are not the pinned ones.",
            "reports/quick golden/verdicts-quick.csv");
        command.Add(run);
        command.Add(pins);
        command.Add(accept);
        command.Add(requireAll);
        command.SetAction(parsed => CheckVerdictsWorkflow.Execute(
            parsed.GetRequiredValue(run), parsed.GetRequiredValue(pins), parsed.GetValue(accept),
            parsed.GetValue(requireAll)));
        return command;
    }
}
