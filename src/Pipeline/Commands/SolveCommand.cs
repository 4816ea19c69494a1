using System.CommandLine;
using System.Globalization;
using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class SolveCommand
{
    private const double MostSeconds = 1_000_000;

    public static Command Create()
    {
        var graph = new Argument<string>("GRAPH") { Description = "A graph file, or - for standard input." };
        var algorithm = new Option<string>("--algorithm")
        { Description = $"Run this once instead of searching: {AlgorithmRegistry.Choices}." };
        var seed = new Option<ulong>("--seed")
        { Description = "The source of --algorithm's choices.", DefaultValueFactory = _ => 1 };
        var timeLimit = new Option<string>("--time-limit")
        { Description = "Seconds to search each graph. A proof or Ctrl-C ends it.", DefaultValueFactory = _ => "10" };
        var input = new GraphInput();

        var command = Cli.Command("solve", "Prints the smallest vertex cover that it can find.",
            "roads.csv --time-limit 60");
        foreach (var option in new Option[] { algorithm, seed, timeLimit })
            command.Options.Add(option);
        command.Arguments.Add(graph);
        input.AddTo(command);
        command.SetAction(parsed =>
        {
            var limit = ParseSeconds(parsed.GetRequiredValue(timeLimit));
            var chosen = parsed.GetValue(algorithm) is { } id ? AlgorithmRegistry.Get(id) : null;
            var documents = input.Read(parsed, parsed.GetRequiredValue(graph));
            return SolveWorkflow.Execute(documents, chosen, parsed.GetValue(seed), limit);
        });
        return command;
    }

    private static TimeSpan ParseSeconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
            && seconds is > 0 and <= MostSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"--time-limit takes a number of seconds above 0 and at most "
                + $"{MostSeconds.Short()}, not '{text}'");
}
