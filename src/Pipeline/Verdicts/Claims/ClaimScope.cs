using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>What a claim is tested on: those graphs of one sample that it concerns, and the results on them.</summary>
internal sealed class ClaimScope
{
    private readonly ClaimSpec claim;
    private readonly RunResults results;
    private readonly SampleSpec sample;
    private readonly bool isPublishedSample;

    public ClaimScope(ClaimSpec claim, Study study, RunResults results, string sample, ChanceMargins margins)
    {
        this.claim = claim;
        this.results = results;
        this.sample = study.Sample(sample);
        isPublishedSample = study.Published is not null && !this.sample.Ours;
        Graphs = [.. results.Graphs(sample).Where(IsConcerned)];
        Margins = margins;
        EachResult = margins.SharedBy(Graphs.Count * claim.AlgorithmIds.Count);
    }

    public List<GraphFacts> Graphs { get; }

    public bool IsWholeSample => results.Graphs(sample.Id).All(IsConcerned);

    /// <summary>The room for chance that the whole test may take.</summary>
    public ChanceMargins Margins { get; }

    /// <summary>The share of that room for one algorithm on one graph.</summary>
    public ChanceMargins EachResult { get; }

    /// <summary>The grade of a failure that rests on all the graphs together.</summary>
    public Grade GradeOfAll => Graphs.Min(GradeOf);

    public Result[] Of(string algorithm) =>
        [.. results[sample.Id, algorithm].Where(result => IsConcerned(result.Graph))];

    /// <summary>The grade of a failure on this graph.</summary>
    public Grade GradeOf(GraphFacts graph)
    {
        bool isDrawnByUs = graph.Law is not null;
        bool replacesUnknown = sample.UnknownGraphs is { } unknown && graph.Family == unknown.Family;
        if (isPublishedSample && !isDrawnByUs && !replacesUnknown)
            return Grade.TheirGraph;
        return claim.Observed ? Grade.FreshSample : Grade.OurGraph;
    }

    /// <summary>The percentages of error that neither trial noise nor the bounds on the optimum rule out.</summary>
    public Interval PossibleError(Result result)
    {
        var error = EachResult.Error(result);
        double noise = error.High - result.Error.High;
        return new(error.Low, result.ErrorCeiling + noise);
    }

    private bool IsConcerned(GraphFacts graph) =>
        (claim.Only is [] || claim.Only.Contains(graph.Family ?? "")) && !claim.Except.Contains(graph.Family ?? "");
}
