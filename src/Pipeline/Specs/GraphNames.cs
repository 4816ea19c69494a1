using System.Text.RegularExpressions;
using VcRepro.Engine.Formats;

namespace VcRepro.Pipeline.Specs;

/// <summary>What people call a graph file: <c>C125.9.clq.b.gz</c> is also <c>C125.9</c>, but not <c>C125</c>.</summary>
internal static partial class GraphNames
{
    /// <summary>The file's name, and then that name with fewer and fewer extensions.</summary>
    public static IEnumerable<string> Forms(string file)
    {
        string name = file;
        yield return name;
        if (FormatNames.IsGzip(name))
        {
            name = Path.GetFileNameWithoutExtension(name);
            yield return name;
        }

        // The last extension may be any. One before it is dropped only if it names a format.
        for (bool drops = Path.HasExtension(name); drops; drops = FormatNames.Find(Extension(name)) is not null)
        {
            name = Path.GetFileNameWithoutExtension(name);
            yield return name;
        }
    }

    /// <summary>The <c>#3</c> that ends the name of the third graph in a file.</summary>
    [GeneratedRegex("#[0-9]+$")]
    public static partial Regex PlaceInFile();

    private static string Extension(string name) => Path.GetExtension(name).TrimStart('.');
}
