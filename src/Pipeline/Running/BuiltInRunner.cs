using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Choices;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

internal sealed record BuiltInRunner(Algorithm Algorithm, int Trials)
    : AlgorithmRunner(Algorithm.Id, Trials, CodeFingerprint.Of(Algorithm.Prepare, Algorithm.Kernel, Simulation.RunPart))
{
    private const long PartCost = 500_000_000;

    public override Guarantees Guarantees => Algorithm.Guarantees;

    /// <summary>Says in one line which algorithms do not have their kernels, and why.</summary>
    public static void NoteUncheckedKernels(IEnumerable<AlgorithmRunner> runners)
    {
        var edited = runners.OfType<BuiltInRunner>().Where(runner => runner.Algorithm.KernelIsUnchecked).ToList();
        if (edited is not [])
            Terminal.Note($"note: {string.Join(", ", edited.Select(runner => runner.Id))} will run the slower, "
                + "readable version, since the code was edited; 'dotnet cake --target=Accept' checks the fast kernels");
    }

    // Right to within a factor of a few.
    public override long Cost(GraphSize graph)
    {
        const long Overhead = 20;
        if (Algorithm.Kernel is not null && graph.VertexCount <= Limits.MaxMatrixVertices)
            return Overhead + 4L * graph.VertexCount + graph.EdgeCount / 16;
        bool outgrowsCache = graph.VertexCount > 100_000;
        long eachStep = outgrowsCache ? 40 : 8;
        return Overhead + eachStep * (graph.VertexCount + (long)graph.EdgeCount);
    }

    public override int PartSize(Graph graph)
    {
        int block = Simulation.BlockSize(graph);
        return block * (int)Math.Clamp(PartCost / Cost(GraphSize.Of(graph)) / block, 1, 1024);
    }

    public override Outcome Run(Graph graph, int firstTrial, int trials, ulong seed, CancellationToken cancellation)
    {
        try
        {
            return new(Simulation.RunPart(graph, Algorithm, firstTrial, trials, seed));
        }
        catch (InvalidCoverException invalid)
        {
            return new(SizeHistogram.Empty, invalid.Message);
        }
    }
}
