using System.Diagnostics;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// A <c>.cmd</c> or <c>.bat</c> program. Windows runs it through <c>cmd.exe</c>, which would act on an <c>&amp;</c> or
/// a <c>%NAME%</c> in an argument that was quoted in the usual way.
/// </summary>
internal static class BatchFile
{
    public static bool Is(string path) => Path.GetExtension(path).ToLowerInvariant() is ".cmd" or ".bat";

    /// <summary>Why these words cannot reach a batch file as text, however they are quoted, or null.</summary>
    public static string? Problem(IEnumerable<string> words) =>
        words.FirstOrDefault(word => word.AsSpan().ContainsAny("\"%\r\n")) is { } word
            ? $"Windows cannot pass '{word}' to a .cmd or .bat file as text: it holds a \", a % or a line break"
            : null;

    public static ProcessStartInfo StartInfo(string path, IEnumerable<string> arguments)
    {
        string line = string.Join(' ', arguments.Prepend(path).Select(Quote));
        // No AutoRun commands, no expansion of !NAME!, and only the outer quotes are removed.
        return new(Path.Combine(Environment.SystemDirectory, "cmd.exe"), $"/d /v:off /s /c \"{line}\"");
    }

    private static string Quote(string word)
    {
        if (word is not "" && word.All(c => char.IsAsciiLetterOrDigit(c) || @"-./:\_".Contains(c)))
            return word;
        // A program that the batch file passes this to would take a last backslash to escape the quote.
        string lastBackslashes = word[word.TrimEnd('\\').Length..];
        return $"\"{word}{lastBackslashes}\"";
    }
}
