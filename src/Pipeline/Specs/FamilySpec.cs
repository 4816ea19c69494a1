using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using VcRepro.Engine.Generators;

namespace VcRepro.Pipeline.Specs;

[When("family"), Description("Generated graphs: one for each combination of the parameters' values.")]
internal sealed class FamilySpec : GraphsSpec
{
    public required string Family { get; init; }

    [Description("Graphs to draw for each combination, for a random family. Default: 1.")]
    [Range(1, SampleSpec.MaxGraphs)]
    public int Count { get; init; } = 1;

    /// <summary>The remaining keys, which depend on the family.</summary>
    internal Dictionary<string, List<string>> Parameters { get; } = [];

    internal GraphFamily Generator => GraphFamily.All.FirstOrDefault(family => family.Name == Family)
        ?? throw Unknown("family", "family", Family, GraphFamily.All.Select(family => family.Name));

    /// <summary>Every combination of values, each checked, with the first parameter varying slowest.</summary>
    internal List<Dictionary<string, double>> Combinations()
    {
        string[] names = [.. Generator.Parameters.Select(parameter => parameter.Name)];
        if (Parameters.Keys.Except(names).FirstOrDefault() is { } unknown)
            throw Unknown(unknown, "key", unknown, [.. names, "count"]);
        if (Count > 1 && !Generator.IsRandom)
            throw Fault("count", $"{Family} is not random, so count would only repeat one graph");

        List<Dictionary<string, double>> combinations = [[]];
        foreach (string name in names.Where(Parameters.ContainsKey))
        {
            int room = SampleSpec.MaxGraphs / Count / combinations.Count;
            var values = Parameters[name].SelectMany(text => Values(name, text)).Take(room + 1).ToList();
            if (values.Count == 0 || values.Count > room)
                throw Fault(name, $"a sample must have from 1 to {SampleSpec.MaxGraphs.Grouped()} graphs");
            combinations =
            [
                .. from earlier in combinations
                   from value in values
                   select new Dictionary<string, double>(earlier) { [name] = value },
            ];
        }
        string? problem = combinations.Select(Generator.Problem).FirstOrDefault(text => text is not null);
        if (problem is null)
            return combinations;
        string key = names.FirstOrDefault(name => problem.Contains($": {name} ", StringComparison.Ordinal), "family");
        throw Fault(key, problem);
    }

    private IEnumerable<double> Values(string name, string text)
    {
        if (WrittenNumber.Plain(text) is { } value)
            return [value];
        const string Forms = "a number such as 0.5 or a range such as 2..20 or 0.1..0.9 by 0.1";
        return NumberRange.TryParse(text)?.Values() ?? throw Fault(name, $"{name} must be {Forms}, not '{text}'", text);
    }
}
