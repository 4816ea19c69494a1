namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>The run's algorithms and samples in words. Those of variants are described with their variant.</summary>
internal sealed class Glossary(RunView run)
{
    public string Terms { get; } = AlgorithmDescriptions.Terms;

    public IEnumerable<AlgorithmDescription> Algorithms
    {
        get
        {
            var shown = run.Results.AllAlgorithms.Where(id => !run.IsVariantAlgorithm(id)).ToList();
            var inStudysOrder = run.Study.Algorithms.Intersect(shown).Union(shown);
            return inStudysOrder.Select(AlgorithmDescriptions.Of);
        }
    }

    public IEnumerable<SampleDescription> Samples =>
        run.Results.Samples.DistinctBy(run.Described).Take(PageModel.MostListed).Select(Describe);

    private SampleDescription Describe(string sample)
    {
        var graphs = run.Graphs(sample);
        int fewest = graphs.Min(graph => graph.Vertices);
        int most = graphs.Max(graph => graph.Vertices);
        string vertices = fewest == most ? most.Grouped() : $"{fewest.Grouped()} to {most.Grouped()}";
        string description = run.Study.Sample(run.Described(sample)).Description ?? "";
        return new(run.Label(sample), graphs.Count.Grouped(), vertices, description);
    }
}

internal sealed record SampleDescription(string Label, string Graphs, string Vertices, string Description);
