using System.CommandLine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal sealed class CompareCommand
{
    private readonly Argument<string[]> graphs = new("GRAPH")
    {
        Description = "Graph files, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> algorithms = new("--algorithms")
    {
        Description = $"From {AlgorithmRegistry.Choices}. Default: the first eight.",
    };

    private readonly Option<int?> trials = CommonOptions.Count(
        "--trials", "Trials for each graph. Default: as many as take a few seconds.", StudySpec.MaxTrials);

    private readonly Option<bool> csv = new("--csv") { Description = "Print CSV, with the columns of results.csv." };

    private readonly Option<string> output = new("--out") { Description = "Also write a report to this folder." };

    private readonly Option<ulong> seed = new("--seed")
    {
        Description = "The seed of the trials.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<bool> noOptimum = CommonOptions.NoOptimum();

    private readonly Option<string> optima = new("--optima")
    {
        Description = "A CSV file of known sizes. Its columns are graph, then optimum or best_known.",
    };

    private readonly Option<int?> threads = CommonOptions.Threads();

    private readonly GraphInput input = new();

    public static Command Create()
    {
        var self = new CompareCommand();
        var command = Cli.Command(
            "compare", "Ranks the algorithms on your graphs.", "my-graph.txt --algorithms GIC,LR,ED+prune");
        command.Add(self.graphs);
        Option[] options =
            [self.algorithms, self.trials, self.csv, self.output, self.seed, self.noOptimum, self.optima, self.threads];
        foreach (var option in options)
            command.Add(option);
        self.input.AddTo(command);
        command.SetAction(self.Execute);
        return command;
    }

    private int Execute(ParseResult parsed)
    {
        var files = parsed.GetRequiredValue(graphs).SelectMany(GraphFile.Expand).Distinct().Select(path =>
            new GraphFile(GraphInput.NameOf(path), () => GraphInput.Open(path), at => input.AsSpec(parsed, at)));
        string[] ids = CommonOptions.Split(parsed.GetValue(algorithms));
        var options = new CompareOptions(
            ids, parsed.GetValue(trials), parsed.GetValue(seed), parsed.GetValue(noOptimum))
        {
            Csv = parsed.GetValue(csv),
            Optima = parsed.GetValue(optima),
            Out = parsed.GetValue(output),
            Command = [.. parsed.Tokens.Select(token => token.Value)],
        };
        return RunWorkflow.Execute(new CompareRequest(files, options), parsed.GetValue(threads));
    }
}
