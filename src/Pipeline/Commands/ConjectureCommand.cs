using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

internal static class ConjectureCommand
{
    public static Command Create()
    {
        var file = new Argument<string?>("FILE")
        {
            Description = $"Graphs of at most {ExactDistribution.MaxVertices} vertices, usually in graph6, "
                + "or - for standard input.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var leafy = new Option<int[]>("--leafy")
        {
            Description = "In place of a file, check K(A,A) with K leaves on every vertex. 34 2 is a counterexample.",
            HelpName = "A K",
            Arity = new(2, 2),
            AllowMultipleArgumentsPerToken = true,
        };
        var threads = CommonOptions.Threads();
        var input = new GraphInput();

        var command = Cli.Command(
            "conjecture", "Checks E[LR] ≤ E[ED] exactly, on a list of small graphs or on its counterexample.",
            "graphs.g6");
        command.Arguments.Add(file);
        command.Options.Add(leafy);
        command.Options.Add(threads);
        input.AddTo(command);
        command.SetAction(parsed => (parsed.GetValue(file), parsed.GetValue(leafy)) switch
        {
            ({ } path, null or []) => ConjectureWorkflow.Execute(input.Read(parsed, path), parsed.GetValue(threads)),
            (null, [var a, var k]) => ConjectureWorkflow.CheckLeafy(a, k, Console.Out),
            _ => throw new InputException("give either a file of graphs or --leafy A K"),
        });
        return command;
    }
}
