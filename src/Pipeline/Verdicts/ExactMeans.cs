using VcRepro.Engine.Theory;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>Expected cover sizes from theory. They can settle a difference too small to simulate.</summary>
internal static class ExactMeans
{
    /// <summary>Null where none is known.</summary>
    public static double? Of(Result result)
    {
        if (result.Graph.Family != "leafy-bipartite" || result.Algorithm is not ("LR" or "ED"))
            return null;
        // The 2a inner vertices are a minimum cover, and each has k leaves.
        int inner = result.Graph.Optimum.Upper;
        var means = LeafyBipartite.Rounded(a: inner / 2, k: result.Graph.Vertices / inner - 1);
        return result.Algorithm is "LR" ? means.LR : means.ED;
    }
}
