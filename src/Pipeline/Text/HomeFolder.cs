using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Text;

/// <summary>
/// The <c>~</c> at the start of a path. A shell expands it in neither <c>--out=~/res</c> nor a spec, and the shells of
/// Windows expand it nowhere.
/// </summary>
internal static partial class HomeFolder
{
    public static bool Starts(string path) => path is "~" or ['~', '/' or '\\', ..];

    /// <param name="path">Any path.</param>
    /// <param name="home">What <c>~</c> stands for, if not the user's home folder.</param>
    public static string Expand(string path, string? home = null) =>
        Starts(path) ? $"{home ?? OfThisUser()}{path[1..]}" : path;

    /// <summary>Expands an argument that is a path, or an option with a path as in <c>--out=~/res</c>.</summary>
    public static string ExpandArgument(string argument)
    {
        string option = OptionBeforeValue().Match(argument).Value;
        return option + Expand(argument[option.Length..]);
    }

    private static string OfThisUser() =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    [GeneratedRegex(@"^--?[\w-]+[=:]")]
    private static partial Regex OptionBeforeValue();
}
