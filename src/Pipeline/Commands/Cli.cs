using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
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
        CheckKernelsCommand.Create(),
        RunCommand.Review(),
        RegressCommand.Create(),
        DigestCoversCommand.Create(),
    };

    /// <summary>A command whose help ends with an example.</summary>
    public static Command Command(
        string name, string description, string example, Symbol[] symbols, Func<ParseResult, int> execute)
    {
        var command = new Command(name, $"{description}\nExample: vcrepro {name} {example}");
        symbols.OfType<Argument>().ToList().ForEach(command.Add);
        symbols.OfType<Option>().ToList().ForEach(command.Add);
        command.SetAction(execute);
        return command;
    }

    public static int Run(RootCommand root, string[] arguments)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        arguments = WithHomeFolder(arguments);
        // A file may be called "@graph"; it is not a list of arguments.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Mistakes(parsed, arguments) is [_, ..] mistakes)
        {
            mistakes.ForEach(Terminal.Error);
            string verb = parsed.CommandResult.Parent is null ? "" : $"{parsed.CommandResult.Command.Name} ";
            Terminal.Note($"See '{root.Name} {verb}--help'.");
            return ExitCode.BadInput;
        }
        try
        {
            if (arguments.Contains(""))
                throw new InputException("an argument is empty; is a shell variable unset?");
            if (!CurrentFolderExists())
                throw new InputException("the current folder no longer exists; change to another");
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception thrown) when (ExitCodeFor(Cause(thrown)) is int code)
        {
            Terminal.Error(MessageFor(Cause(thrown)));
            return code;
        }
    }

    /// <summary>Whether a fault lies in our own code, and not in the input or the machine.</summary>
    public static bool IsCrash(Exception thrown) => ExitCodeFor(Cause(thrown)) is null;

    // The separator is the one value that may be a ~ and not a path.
    private static string[] WithHomeFolder(string[] arguments)
    {
        bool IsSeparator(int i) => arguments[i].StartsWith("--separator", StringComparison.Ordinal)
            || (i > 0 && arguments[i - 1] is "--separator");
        return [.. arguments.Select((argument, i) => IsSeparator(i) ? argument : HomeFolder.ExpandArgument(argument))];
    }

    private static bool CurrentFolderExists()
    {
        try
        {
            return Directory.Exists(Environment.CurrentDirectory);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static List<string> Mistakes(ParseResult parsed, string[] arguments)
    {
        // The parser's other errors follow from an unknown name: the value after it is a stray word, for one.
        if (UnknownNames(parsed, arguments) is [_, ..] unknown)
            return unknown;
        return parsed.Action is ParseErrorAction ? [.. parsed.Errors.Select(error => error.Message)] : [];
    }

    private static List<string> UnknownNames(ParseResult parsed, string[] arguments)
    {
        var root = parsed.RootCommandResult.Command;
        var command = parsed.CommandResult.Command;
        if (command == root && parsed.UnmatchedTokens is [[not '-', ..] first, ..])
            return [$"unknown command '{first}'{Suggestion(first, root.Subcommands.Select(known => known.Name))}"];

        // The parser takes an unknown option for a file name, where the command has room for one.
        var positional = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens);
        var unknown = positional.Select(token => token.Value).Concat(parsed.UnmatchedTokens)
            .Intersect(arguments.TakeWhile(argument => argument != "--"))
            .Where(word => word is ['-', _, ..] && !Path.Exists(word));
        return [.. unknown.Select(word => UnknownOption(word.Split('=')[0], command, root))];
    }

    private static string UnknownOption(string name, Command command, Command root)
    {
        static IEnumerable<string> OptionsOf(Command owner) => owner.Options.Select(option => option.Name);

        string suggestion = Suggestion(name, OptionsOf(command).Append("--help"));
        if (suggestion is "" && Spelling.Nearest(name, root.Subcommands.SelectMany(OptionsOf)) is { } elsewhere)
        {
            var owners = root.Subcommands.Where(other => OptionsOf(other).Contains(elsewhere));
            suggestion = $"; {elsewhere} is an option of {string.Join(", ", owners.Select(owner => owner.Name))}";
        }
        return $"unknown option '{name}'{suggestion}";
    }

    private static string Suggestion(string word, IEnumerable<string> names) =>
        Spelling.Nearest(word, names) is { } nearest ? $"; did you mean '{nearest}'?" : "";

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
