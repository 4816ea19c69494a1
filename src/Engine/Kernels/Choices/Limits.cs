using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Choices;

/// <summary>
/// The graphs that each kind of kernel can hold in well under 100 MB. The choices in this folder depend on the graph
/// alone, never on the processor, so that results are the same everywhere. Their thresholds are where the measured
/// times cross.
/// </summary>
internal static class Limits
{
    public const int MaxMatrixVertices = 2048, MaxLaneItems = 25_000, MaxLaneConflicts = 300_000;

    // The most vertices for which a matrix's row has width One, and Two.
    public const int OneWide = 64, TwoWide = 128;

    private const int MaxListSize = 200_000;

    public static bool FitsLanes(Graph graph) =>
        graph.VertexCount <= MaxLaneItems && graph.EdgeCount <= MaxLaneConflicts;

    public static bool FitsLists(Graph graph) => graph.VertexCount + graph.EdgeCount <= MaxListSize;

    public static bool FitsMatrix(Graph graph) => graph.VertexCount is > 0 and <= MaxMatrixVertices;

    public static int AverageDegree(Graph graph) => 2 * graph.EdgeCount / graph.VertexCount;
}
