using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>The files and folders that a command may name. An argument may be an option, or a shell's line.</summary>
internal static partial class CommandPaths
{
    /// <summary>Full paths, of which many lead to nothing. The program's own comes first.</summary>
    public static List<string> Of(ExternalProgram program)
    {
        var arguments = program.Spec.Command[1..];
        string folder = program.Spec.File.Folder;
        string FullPath(string name) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(name, folder));

        var names = arguments.SelectMany(NamesIn).Where(name => name.Trim('/', '\\', ' ', '~') is not "")
            .Select(name => HomeFolder.Expand(name)).ToList();
        var written = arguments.SelectMany(argument => Redirection().Matches(argument))
            .Select(redirection => FullPath(HomeFolder.Expand(redirection.Groups["file"].Value)));
        var beside = names.Select(FullPath).Except(written).Where(path => !IsDevice(path));
        // As in [timeout, 60, solver].
        var onSearchPath = names.Select(name => program.Search.Find(name, folder)).OfType<string>();
        return [program.Executable, .. beside.Union(onSearchPath)];
    }

    private static IEnumerable<string> NamesIn(string argument)
    {
        string optionValue = argument.Split('=', 2)[^1];
        string afterShortOption = argument is ['-', _, .. var rest] ? rest : ""; // As in -fscript.
        return [argument, optionValue, afterShortOption, .. Separators().Split(argument)];
    }

    private static bool IsDevice(string path) => path.Split('/') is ["", "dev" or "proc" or "sys", not "shm", ..];

    [GeneratedRegex("""[\s"'`;|&<>()=:,]+""")]
    private static partial Regex Separators();

    [GeneratedRegex(""">+\s*["']?(?<file>[^\s"';|&()]+)""")]
    private static partial Regex Redirection();
}
