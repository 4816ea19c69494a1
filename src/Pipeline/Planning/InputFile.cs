using VcRepro.Engine.Formats;

namespace VcRepro.Pipeline.Planning;

/// <summary>What a report must say of a graph file that was read.</summary>
internal sealed class InputFile(string name)
{
    // A file of a million graphs must not bury the report in notes.
    private const int MostNotes = 10;

    private readonly List<string> notes = [];

    public string Name => name;

    /// <summary>The folder of the spec that names it, if one does.</summary>
    public string? Folder { get; init; }

    /// <summary>Null if no report needs it.</summary>
    public string? Sha256 { get; init; }

    /// <summary>What the reader dropped, merged or assumed.</summary>
    public IReadOnlyList<string> Notes => notes;

    public bool HadVertexWeights { get; private set; }

    public void TakeNotesOf(GraphDocument document)
    {
        HadVertexWeights |= document.HadVertexWeights;
        if (document.Notes.Count > 0)
            notes.AddRange([.. document.Notes.Except(notes).Take(MostNotes - notes.Count)]);
    }

    /// <summary>Its name as a spec in this folder would write it, which tells apart two specs' <c>g.txt</c>.</summary>
    public string NameFrom(string folder)
    {
        if (Folder is null || Folder == folder || Path.IsPathRooted(HomeFolder.Expand(name)))
            return name;
        string relative = Path.GetRelativePath(folder, Path.Combine(Folder, name));
        return relative.Replace(Path.DirectorySeparatorChar, '/');
    }
}
