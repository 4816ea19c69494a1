using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Algorithms;

/// <summary>
/// Follows another algorithm, then goes through the vertices in random order and drops each one whose neighbours are
/// all covered. The result is a minimal cover inside the first one. O(n + m).
/// </summary>
internal sealed class Prune(Graph graph, ICoverFinder first) : ICoverFinder
{
    public const string Rule = "Then drop, in random order, each vertex whose neighbours are all covered.";

    private readonly SpareVertices spare = new(graph);

    public static Algorithm After(Algorithm first) => new(
        $"{first.Id}+prune", $"{first.Name}, pruned", g => new Prune(g, first.Prepare(g)))
    {
        Rule = $"{first.Rule} {Rule}",
        Parameters = first.Parameters,
        Guarantees = first.Guarantees with
        {
            Minimal = true,
            ExpectedSize = null,
            OnPaths = null,
            OnLeafyBipartite = null,
        },
    };

    public void Find(ref Rng rng, Span<bool> cover)
    {
        first.Find(ref rng, cover);
        spare.Drop(ref rng, cover);
    }
}
