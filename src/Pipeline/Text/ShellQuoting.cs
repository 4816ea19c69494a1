namespace VcRepro.Pipeline.Text;

/// <summary>Arguments as a POSIX shell needs them written, so that they stay text.</summary>
internal static class ShellQuoting
{
    public static string Join(IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quote));

    public static string Quote(string argument) =>
        argument is not "" && argument.All(c => char.IsAsciiLetterOrDigit(c) || "+,-./:=@_".Contains(c))
            ? argument
            : $"'{argument.Replace("'", "'\\''")}'";
}
