using VcRepro.Engine.Algorithms;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>The run's algorithms and samples in words. Those of variants are described with their variant.</summary>
internal sealed class Glossary(RunView run)
{
    /// <summary>The words that the algorithms' rules and guarantees use.</summary>
    public const string AlgorithmTerms = "A built-in algorithm makes each choice uniformly at random. OPT is the size "
        + "of a smallest cover, and Δ the largest degree. A cover is minimal if no vertex can be dropped from it.";

    public string Terms { get; } = AlgorithmTerms;

    public IEnumerable<AlgorithmDescription> Algorithms
    {
        get
        {
            var shown = run.Results.AllAlgorithms.Where(id => !run.IsVariantAlgorithm(id)).ToList();
            var inStudysOrder = run.Study.Algorithms.Intersect(shown).Union(shown);
            return inStudysOrder.Select(DescribeAlgorithm);
        }
    }

    /// <summary>The abbreviations with their meanings, short enough to stand before their first use.</summary>
    public string Key => string.Join(
        " · ", Algorithms.Where(each => each.Name != each.Id).Select(each => $"{each.Id}:\u00A0{each.Name}"));

    public IEnumerable<SampleDescription> Samples =>
        run.Results.Samples.DistinctBy(run.Study.Described).Take(PageModel.MostListed).Select(Describe);

    private AlgorithmDescription DescribeAlgorithm(string id)
    {
        if (AlgorithmRegistry.Find(id) is { } algorithm)
            return new(id, algorithm.Name, algorithm.Rule, algorithm.Guarantees.Text);
        const string Rule = "Run a program that the study's spec names.";
        bool isPruned = run.Study.Programs.All(program => program.Id != id);
        return new(id, id, isPruned ? $"{Rule} {Prune.Rule}" : Rule, new Guarantees { Minimal = isPruned }.Text);
    }

    private SampleDescription Describe(string sample)
    {
        var graphs = run.Graphs(sample);
        int fewest = graphs.Min(graph => graph.Vertices);
        int most = graphs.Max(graph => graph.Vertices);
        string vertices = fewest == most ? most.Grouped() : $"{fewest.Grouped()} to {most.Grouped()}";
        string description = run.Study.Sample(run.Study.Described(sample)).Description ?? "";
        return new(run.Label(sample), graphs.Count.Grouped(), vertices, description);
    }
}

internal sealed record AlgorithmDescription(string Id, string Name, string Rule, string Guarantee);

internal sealed record SampleDescription(string Label, string Graphs, string Vertices, string Description);
