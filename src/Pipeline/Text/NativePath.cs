using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Text;

/// <summary>Specs and run folders name files in one way everywhere. This is the way of the system at hand.</summary>
internal static partial class NativePath
{
    /// <summary>With the system's own separator throughout.</summary>
    public static string Of(params ReadOnlySpan<string> parts) =>
        Path.Combine(parts).Replace('/', Path.DirectorySeparatorChar);

    /// <summary>An id as the start of a file's name. No id begins with an underscore, so none can clash.</summary>
    public static string StemFor(string id) => OperatingSystem.IsWindows() && IsReservedOnWindows(id) ? $"_{id}" : id;

    /// <summary>Such a name means a device there, whatever follows its first dot.</summary>
    public static bool IsReservedOnWindows(string id) => Device().IsMatch(id);

    [GeneratedRegex(@"^(con|prn|aux|nul|(com|lpt)[0-9])(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
