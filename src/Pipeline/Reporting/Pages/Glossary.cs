namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary>The run's algorithms and samples in words. Those of variants are described with their variant.</summary>
internal sealed class Glossary(RunView run)
{
    public string Terms { get; } = AlgorithmDescriptions.Terms;

    public IEnumerable<AlgorithmDescription> Algorithms =>
        run.Results.Samples.SelectMany(run.Results.Algorithms).Distinct()
            .Where(id => !run.IsVariantAlgorithm(id))
            .OrderBy(id => !run.Study.Algorithms.Contains(id))
            .ThenBy(id => run.Study.Algorithms.ToList().IndexOf(id))
            .Select(AlgorithmDescriptions.Of);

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
