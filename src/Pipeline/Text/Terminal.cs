namespace VcRepro.Pipeline.Text;

/// <summary>
/// Messages for the person at the keyboard. They go to standard error; results go to standard output.
/// </summary>
internal static class Terminal
{
    public static void Note(string message) => Console.Error.WriteLine(Plain(message));

    public static void Warn(string message) => Note($"warning: {message}");

    public static void Error(string message) => Note($"error: {message}");

    /// <summary>Users' text on one line, without the control characters that would let it drive the terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c));
}
