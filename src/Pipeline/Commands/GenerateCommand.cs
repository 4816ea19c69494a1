using System.CommandLine;
using System.Globalization;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var family = new Argument<string>("FAMILY")
        {
            Description = string.Join('\n', GraphFamily.All.Select(family => $"{Usage(family)}: {family.Description}")),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var parameters = new Argument<string[]>("NAME=VALUE")
        { Description = "A value for each of the family's parameters." };
        var seed = new Option<ulong>("--seed")
        { Description = "The source of a random family's choices.", DefaultValueFactory = _ => 1 };
        var file = new Option<string>("--out")
        { Description = "The file to write, with gzip if it ends in .gz. By default, standard output." };
        var format = new Option<string>("--format")
        { Description = $"{FormatNames.Choices}. By default, what --out's extension says, or else pace." };
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists." };

        var command = Cli.Command("generate", "Writes a graph from one of the built-in families.",
            "gnp n=100 p=0.1 --seed 3 --out g.gr");
        command.Arguments.Add(family);
        command.Arguments.Add(parameters);
        foreach (var option in new Option[] { seed, file, format, force })
            command.Options.Add(option);
        command.SetAction(parsed =>
        {
            var chosen = GraphFamily.Get(parsed.GetValue(family)
                ?? throw new InputException($"name a family: {string.Join("; ", GraphFamily.All.Select(Usage))}"));
            var arguments = ParseArguments(chosen, parsed.GetValue(parameters) ?? []);
            var target = new GraphTarget(parsed.GetValue(file), parsed.GetValue(format), parsed.GetValue(force));
            GenerateWorkflow.Execute(chosen, arguments, parsed.GetValue(seed), target);
        });
        return command;
    }

    private static string Usage(GraphFamily family) => family + string.Concat(
        family.Parameters.Select(parameter => $" {parameter.Name}={parameter.Name.ToUpperInvariant()}"));

    private static Dictionary<string, double> ParseArguments(GraphFamily family, string[] words)
    {
        InputException Fault(string cause) => new($"{cause}. Write '{Usage(family)}', where "
            + string.Join(", ", family.Parameters.Select(parameter => $"{parameter.Name} = {parameter.Description}")));

        var arguments = new Dictionary<string, double>();
        foreach (string word in words)
        {
            string[] sides = word.Split('=');
            if (sides.Length != 2
                || !double.TryParse(sides[1], NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
                throw Fault($"'{word}' is not NAME=NUMBER");
            if (!arguments.TryAdd(sides[0].ToLowerInvariant(), value))
                throw Fault($"{sides[0]} is given twice");
        }
        return family.Problem(arguments) is { } problem ? throw Fault(problem) : arguments;
    }
}
