namespace VcRepro.Benchmarks;

/// <summary>An edit to a clone, for <see cref="FaultStudy"/>.</summary>
/// <param name="Kind">What is edited.</param>
/// <param name="Name">The edit in words.</param>
/// <param name="Names">What the last line of Regress must name, or any line of a <see cref="Study"/>.</param>
/// <param name="Replacements">A file's name, its old text and its new text, for each place.</param>
internal sealed record PlantedEdit(
    string Kind, string Name, string Names, params (string File, string Old, string New)[] Replacements)
{
    public const string Harmless = "harmless";

    private static readonly string[] Folders = ["src", "experiments", "docs"];

    public bool IsHarmless => Kind is Harmless;

    /// <summary>Whether Regress is given --strict.</summary>
    public bool IsStrict { get; init; } = true;

    /// <summary>A spec to run before the edit and after it, into one folder, in place of Regress.</summary>
    public string Study { get; init; }

    public bool Applies(string clone) =>
        Replacements.All(edit => File.ReadAllText(Find(clone, edit.File)).Contains(edit.Old));

    public void Apply(string clone)
    {
        foreach (var (file, old, @new) in Replacements)
        {
            string path = Find(clone, file);
            File.WriteAllText(path, File.ReadAllText(path).Replace(old, @new));
        }
    }

    // The shortest path is the source, and not a copy in bin/.
    private static string Find(string clone, string name) => Folders
        .SelectMany(folder => Directory.GetFiles(Path.Combine(clone, folder), name, SearchOption.AllDirectories))
        .MinBy(path => path.Length);
}
