using System.ComponentModel;
using VcRepro.Engine.Theory;

namespace VcRepro.Pipeline.Specs;

/// <summary>The one figure that is about a single statement, <see cref="Conjecture.Closing"/>.</summary>
[When("kind", "leafy-ratio")]
[Description("E[LR] / E[ED] against a, exact and simulated, on a sample of the family leafy-bipartite.")]
internal sealed class LeafyRatioFigure : SampleFigure
{
    private const string Family = "leafy-bipartite";

    internal override IReadOnlyList<string> AlgorithmIds => [Conjecture.Closing.Smaller, Conjecture.Closing.Larger];

    internal void CheckSample(Study study)
    {
        if (!study.Sample(Sample).Graphs.All(graphs => graphs is FamilySpec { Family: Family }))
            throw Fault("kind", $"{Kind} needs a sample of {Family} graphs, which '{Sample}' is not");
    }
}
