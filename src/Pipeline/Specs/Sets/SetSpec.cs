using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

[When("set"), Description("The graphs of a set: a built-in one, or one under 'sets'.")]
internal sealed class SetSpec : GraphsSpec
{
    private List<DataFile> picked = [];

    [Description("Its name. 'vcrepro list sets' shows the built-in ones.")]
    public required string Set { get; init; }

    [Description("Take only the graphs with these names or patterns, such as keller4 or brock*.")]
    public List<string> Only { get; init; } = [];

    [Description("Leave out the graphs with these names or patterns.")]
    public List<string> Except { get; init; } = [];

    internal override IReadOnlyList<DataFile> DataFiles => picked;

    /// <summary>The graphs keep the set's order.</summary>
    internal void PickFrom(SetDefinition set)
    {
        List<DataFile> all = [.. set.DataFiles];
        var wanted = Only is [] ? all : all.Intersect(Matches("only", Only, all));
        picked = [.. wanted.Except(Matches("except", Except, all))];
        if (picked is [])
            throw Fault("except", $"no graph of {Set} is left");
    }

    private List<DataFile> Matches(string key, List<string> patterns, List<DataFile> all)
    {
        var matches = new List<DataFile>();
        foreach (string pattern in patterns)
        {
            var found = all.FindAll(file => GraphNames.Forms(file.Name).Any(name => Wildcards.Match(pattern, name)));
            if (found is [])
                throw Fault(key, $"no graph of {Set} matches '{pattern}'{Advice(pattern, all)}", pattern);
            matches.AddRange(found);
        }
        return matches;
    }

    private static string Advice(string pattern, List<DataFile> all) =>
        Spelling.Nearest(pattern, all.SelectMany(file => GraphNames.Forms(file.Name))) is { } nearest
            ? $"; the nearest name is '{nearest}'"
            : $"; its first is '{all[0].Name}'";
}
