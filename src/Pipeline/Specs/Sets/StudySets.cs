namespace VcRepro.Pipeline.Specs;

/// <summary>
/// Gives each <c>set</c> entry of a study its graphs. A study's own set hides a built-in one of the same name, so a
/// later release can add sets without breaking a spec.
/// </summary>
internal sealed class StudySets
{
    private readonly OrderedDictionary<string, BuiltInSet> builtIn = [];

    public StudySets(List<SetDefinition> own, List<GraphsSpec> entries, SpecFile mainSpec)
    {
        Own = own;
        OwnEntries = [.. entries, .. own.SelectMany(set => set.Graphs)];
        foreach (var set in own)
            set.Graphs.ForEach(entry => entry.SetId = set.Id);
        foreach (var entry in OwnEntries.OfType<DataFilesSpec>())
        {
            entry.Check();
            entry.FetchArgument = mainSpec.Name;
        }
        foreach (var entry in entries.OfType<SetSpec>())
            entry.PickFrom(own.Find(set => set.Id == entry.Set) ?? BuiltInFor(entry));
    }

    public IReadOnlyList<SetDefinition> Own { get; }

    /// <summary>The entries of <c>graphs</c> in the study's own files: its samples', and its sets'.</summary>
    public IReadOnlyList<GraphsSpec> OwnEntries { get; }

    /// <summary>The files that describe the built-in sets in use.</summary>
    public IEnumerable<SpecFile> BuiltInFiles => builtIn.Values.SelectMany(set => set.Files).Distinct();

    private SetDefinition BuiltInFor(SetSpec entry)
    {
        if (!BuiltInSet.Names.Contains(entry.Set))
            throw entry.Unknown("set", "set", entry.Set, Own.Select(set => set.Id).Union(BuiltInSet.Names));
        if (!builtIn.ContainsKey(entry.Set))
            builtIn[entry.Set] = BuiltInSet.Read(entry.Set);
        return builtIn[entry.Set].Definition;
    }
}
