using System.Diagnostics;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>Runs a program's trials. Each part is one start of the program.</summary>
internal sealed record ProgramRunner(string Id, ExternalProgram Program, ProgramVersion Version, UInt128 Code)
    : AlgorithmRunner(Id, Program.Spec.Trials, Code)
{
    private const int MostTrialsInPart = 1000, MostVerticesInPart = 4_000_000;

    private const long StartCost = 50_000_000;

    /// <param name="id">One of the spec's <see cref="ProgramSpec.Ids"/>.</param>
    /// <param name="spec">The program.</param>
    /// <param name="study">The study that it is part of.</param>
    public static ProgramRunner For(string id, ProgramSpec spec, Study study)
    {
        var program = new ExternalProgram(spec, ProgramSearch.OfThisProcess);
        var version = new ProgramVersion(id, program, study);
        return new(id, program, version, Checksum.Of($"{version.Key} {CodeFingerprint.WithoutAlgorithms}"));
    }

    public override long Cost(GraphSize graph)
    {
        if (Program.Spec.Anytime)
            return (long)(Program.Spec.TimeLimit * 1e9);
        return StartCost / Math.Min(Trials, TrialsInAStart(graph.VertexCount)) + 1000L * graph.EdgeCount;
    }

    public override int PartSize(Graph graph) => TrialsInAStart(graph.VertexCount);

    public override Outcome Run(Graph graph, int firstTrial, int trials, ulong seed, CancellationToken cancellation)
    {
        // By the program's own id, so that its pruned form prunes the very same covers.
        ulong series = Rng.Derive(seed, $"{graph.Fingerprint:x32} {Program.Spec.Id}");
        ulong partSeed = Rng.Derive(series, firstTrial);
        uint programSeed = (uint)(partSeed >> 33); // 31 bits, so that it fits any language's integers.
        try
        {
            var (output, time) = Program.Run(graph, programSeed, trials, cancellation);
            if (Version.Edit() is { } edit)
                return new(SizeHistogram.Empty, new(FailureKind.Edited, Terminal.Plain(edit)));
            var covers = PrintedCovers.Read(output, graph, trials);
            if (Id != Program.Spec.Id)
            {
                long start = Stopwatch.GetTimestamp();
                PruneAll(graph, covers, partSeed);
                time += Stopwatch.GetElapsedTime(start);
            }
            var sizes = covers.Select(cover => (cover.AsSpan().Count(true), 1L));
            return new(SizeHistogram.FromCounts(sizes)) { Seconds = time.TotalSeconds / trials };
        }
        catch (ProgramFailedException failed)
        {
            var failure = Failure.FromSentence(failed.Message) with
            {
                Seed = programSeed,
                SeedWasAppended = Program.Arguments.AppendsSeed,
            };
            return new(SizeHistogram.Empty, failure);
        }
    }

    // Each start has one seed, so this may depend on nothing but the graph.
    private int TrialsInAStart(int vertices) => Program.Arguments.TakesTrials
        ? Math.Clamp(MostVerticesInPart / Math.Max(1, vertices), 1, MostTrialsInPart)
        : 1;

    private static void PruneAll(Graph graph, List<bool[]> covers, ulong seed)
    {
        var spare = new SpareVertices(graph);
        var rng = new Rng(seed);
        foreach (bool[] cover in covers)
            spare.Drop(ref rng, cover);
    }
}
