using System.CommandLine;
using System.Text;
using VcRepro.Engine;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>The command line. This is the one place where a fault becomes a message and an exit code.</summary>
internal static class Cli
{
    public static RootCommand Root() =>
        new("Compares vertex cover algorithms, and reproduces Delbot and Laforest's study of them.")
    {
        RunCommand.Reproduce(),
        InitCommand.Create(),
        RunCommand.Run(),
        CompareCommand.Create(),
        SolveCommand.Create(),
        CheckCommand.Create(),
        GenerateCommand.Create(),
        ListCommand.Create(),
        ConjectureCommand.Create(),
        DiffCommand.Create(),
        MergeCommand.Create(),
        FetchDataCommand.Create(),
        CheckVerdictsCommand.Create(),
    };

    /// <summary>A command whose help ends with an example.</summary>
    public static Command Command(string name, string description, string example) =>
        new(name, $"{description}\nExample: vcrepro {name} {example}");

    public static int Run(string[] arguments)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        // A file may be called "@graph"; it is not a list of arguments.
        var parsed = Root().Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var error in parsed.Errors)
                Terminal.Error(error.Message);
            string verb = parsed.CommandResult.Parent is null ? "" : $"{parsed.CommandResult.Command.Name} ";
            Terminal.Note($"See 'vcrepro {verb}--help'.");
            return ExitCode.BadInput;
        }
        try
        {
            if (arguments.Contains(""))
                throw new InputException("an argument is empty; is a shell variable unset?");
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception thrown) when (ExitCodeFor(Cause(thrown)) is int code)
        {
            Terminal.Error(MessageFor(Cause(thrown)));
            return code;
        }
    }

    private static Exception Cause(Exception thrown) =>
        thrown is AggregateException { InnerException: { } inner } ? Cause(inner) : thrown;

    private static string MessageFor(Exception cause) => cause switch
    {
        OperationCanceledException => "interrupted; the same command carries on from what was stored",
        OutOfMemoryException => "there is not enough memory for this input",
        _ => cause.Message,
    };

    private static int? ExitCodeFor(Exception cause) => cause switch
    {
        InputException or IOException or UnauthorizedAccessException or OutOfMemoryException => ExitCode.BadInput,
        InvalidCoverException => ExitCode.CheckFailed,
        OperationCanceledException => ExitCode.Interrupted,
        _ => null,
    };
}
