using System.Text;

namespace VcRepro.Pipeline.Storage;

/// <summary>The files of a run, by their path in its folder.</summary>
internal sealed class RunFiles() : SortedDictionary<string, byte[]>(StringComparer.Ordinal)
{
    public RunFiles(IEnumerable<(string Path, string Text)> texts) : this()
    {
        foreach (var (path, text) in texts)
            Add(path, text);
    }

    public void Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));
}
