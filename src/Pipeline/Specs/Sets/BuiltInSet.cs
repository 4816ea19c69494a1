namespace VcRepro.Pipeline.Specs;

/// <summary>A set that ships with the tool, as <c>experiments/sets/NAME.yaml</c>.</summary>
/// <param name="Definition">The one set in that spec.</param>
/// <param name="Files">That spec, and its files of known sizes.</param>
internal sealed record BuiltInSet(SetDefinition Definition, IReadOnlyList<SpecFile> Files)
{
    public static IReadOnlyList<string> Names =>
        [.. Directory.GetFiles(Folder, "*.yaml").Select(path => Path.GetFileName(path)[..^".yaml".Length]).Order()];

    private static string Folder => Path.Combine(Path.GetDirectoryName(Study.PaperPath) ?? "", "sets");

    /// <param name="name">One of <see cref="Names"/>.</param>
    public static BuiltInSet Read(string name)
    {
        var spec = SpecFile.Read(Path.Combine(Folder, $"{name}.yaml"));
        var definition = SpecReader.Read(spec).Sets.Single();
        List<SpecFile> files = [spec];
        foreach (var entry in definition.Graphs)
        {
            entry.SetId = name;
            entry.FetchArgument = name;
            if (entry.Optima is null)
                continue;
            var sizes = SpecFile.Read(spec.Beside(entry.Optima));
            entry.StatedSizes = new(sizes);
            files.Add(sizes);
        }
        return new(definition, files);
    }
}
