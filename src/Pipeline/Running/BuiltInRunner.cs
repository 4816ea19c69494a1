using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Choices;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running;

internal sealed record BuiltInRunner(Algorithm Algorithm, Implementation Implementation, int Trials)
    : AlgorithmRunner(Algorithm.Id, Trials, CodeOf(Algorithm, Implementation))
{
    private const long PartCost = 500_000_000;

    /// <summary>Runs the kernels if they are checked, and else the readable version.</summary>
    public BuiltInRunner(Algorithm algorithm, int trials)
        : this(algorithm, CheckedKernels.OfThisBuild.Trusted(algorithm), trials) { }

    public override Guarantees Guarantees => Algorithm.Guarantees;

    /// <summary>Says in one line which algorithms do not have their kernels, and why.</summary>
    public static void NoteUncheckedKernels(IEnumerable<AlgorithmRunner> runners)
    {
        var slowed = runners.OfType<BuiltInRunner>()
            .Where(runner => runner is { Implementation: Implementation.Readable, Algorithm.Kernels: not null })
            .Select(runner => runner.Id).ToList();
        if (slowed is not [])
            Terminal.Note($"note: {string.Join(", ", slowed)} will run the slower, readable version, since an edit "
                + "changed the covers; 'dotnet cake --target=Accept' checks the fast kernels");
    }

    // Right to within a factor of a few.
    public override long Cost(GraphSize graph)
    {
        const long Overhead = 20;
        if (Implementation is Implementation.Kernels && graph.VertexCount <= Limits.MaxMatrixVertices)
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
            return new(Simulation.Run(graph, Algorithm, Implementation, trials, seed, firstTrial));
        }
        catch (InvalidCoverException invalid)
        {
            return new(SizeHistogram.Empty, new(FailureKind.InvalidCover, invalid.Detail));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return new(SizeHistogram.Empty, new(FailureKind.Exception, $"{fault.GetType().Name}: {fault.Message}"));
        }
    }

    /// <summary>The first cover of this size among a part's trials, which are run again unless it is stored.</summary>
    public bool[]? CoverOf(Graph graph, TrialPart part, int size, ulong seed, Cache cache)
    {
        var key = Checksum.Of($"cover {part.Key.Hex()} {size}");
        if (cache.Find(key) is { } stored)
            return StoredOutcome.Cover(stored);
        bool[]? cover = Simulation.Replay(graph, Algorithm, Implementation, part.Trials, seed, part.First, size);
        if (cover is not null)
            cache.Add(key, StoredOutcome.Text(cover));
        return cover;
    }

    private static UInt128 CodeOf(Algorithm algorithm, Implementation implementation) =>
        Checksum.Of($"{CodeFingerprint.OfEverything} {algorithm.Id} {implementation} {algorithm.Parameters}");
}
