using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

internal sealed record BuiltInRunner(Algorithm Algorithm, int Trials)
    : AlgorithmRunner(Algorithm.Id, Trials, CodeFingerprint.Of(Algorithm.Prepare, Algorithm.Kernel, Simulation.RunPart))
{
    private const long PartCost = 500_000_000;

    public override Guarantees Guarantees => Algorithm.Guarantees;

    public override long Cost(Graph graph) => Simulation.EstimateNanoseconds(graph, Algorithm);

    public override int PartSize(Graph graph)
    {
        int block = Simulation.BlockSize(graph);
        return block * (int)Math.Clamp(PartCost / Cost(graph) / block, 1, 1024);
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
