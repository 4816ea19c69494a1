using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>What a claim is tested on: those graphs of one sample that it concerns, and the results on them.</summary>
internal sealed class ClaimScope
{
    private readonly ClaimSpec claim;
    private readonly RunResults results;
    private readonly string sample;

    public ClaimScope(ClaimSpec claim, RunResults results, string sample, ChanceMargins margins)
    {
        this.claim = claim;
        this.results = results;
        this.sample = sample;
        Graphs = [.. results.Graphs(sample).Where(IsConcerned)];
        Margins = margins;
        EachResult = margins.SharedBy(Graphs.Count * claim.AlgorithmIds.Count);
    }

    public List<GraphFacts> Graphs { get; }

    /// <summary>The room for chance that the whole test may take.</summary>
    public ChanceMargins Margins { get; }

    /// <summary>The share of that room for one algorithm on one graph.</summary>
    public ChanceMargins EachResult { get; }

    /// <summary>Null if every optimum is proven.</summary>
    public Finding? LacksOptima =>
        Graphs.All(graph => graph.Optimum.IsProven) ? null : Finding.NoResult("not every optimum is proven");

    public Result[] Of(string algorithm) => [.. results[sample, algorithm].Where(result => IsConcerned(result.Graph))];

    private bool IsConcerned(GraphFacts graph) =>
        (claim.Only is [] || claim.Only.Contains(graph.Family ?? "")) && !claim.Except.Contains(graph.Family ?? "");
}
