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

    /// <summary>For the manifest. Null if none of these is a program.</summary>
    public static ProgramChecksums? Checksums(IEnumerable<AlgorithmRunner> algorithms)
    {
        var programs = algorithms.OfType<ProgramRunner>().DistinctBy(runner => runner.Program.Spec.Id);
        return ProgramChecksums.Of(
            programs.Select(runner => KeyValuePair.Create(runner.Program.Spec.Id, runner.Version.Checksums())));
    }

    public override long Cost(GraphSize graph)
    {
        if (Program.Spec.Anytime)
            return (long)(Program.Spec.TimeLimit * 1e9);
        return StartCost / Math.Min(Trials, TrialsInAStart(graph.VertexCount)) + 1000L * graph.EdgeCount;
    }

    public override int PartSize(Graph graph) => TrialsInAStart(graph.VertexCount);

    // A trial that stayed within the time limit is right under any, but one may have passed today's memory limit.
    public override bool Allows(Outcome stored) => !(stored.Start?.Cost.PeakMebibytes > Program.MemoryLimit);

    public override Outcome Run(Graph graph, int firstTrial, int trials, ulong seed, CancellationToken cancellation)
    {
        // By the program's own id, so that its pruned form prunes the very same covers.
        ulong series = Rng.Derive(seed, $"{graph.Fingerprint:x32} {Program.Spec.Id}");
        ulong partSeed = Rng.Derive(series, firstTrial);
        uint programSeed = (uint)(partSeed >> 33); // 31 bits, so that it fits any language's integers.
        ShownGraph shown = Program.Spec.Relabel ? new(graph, Rng.Derive(partSeed, "relabel")) : new(graph);
        ProgramRun? run = null;
        try
        {
            run = Program.Run(shown, programSeed, trials, cancellation);
            Program.CheckEnding(run, graph, trials);
            if (Version.Edit() is { } edit)
                return new(SizeHistogram.Empty, new(FailureKind.Edited, Terminal.Plain(edit)));
            var covers = PrintedCovers.Read(run.Output, shown, trials);
            double pruningSeconds = Id == Program.Spec.Id ? 0 : PruneAll(graph, covers, partSeed);
            return Finished(covers, run, pruningSeconds);
        }
        catch (ProgramFailedException failed)
        {
            var failure = failed.Failure with { Seed = programSeed, SeedWasAppended = Program.Arguments.AppendsSeed };
            var evidence = new FailedStart(run?.Errors ?? [], Program.Spec.Relabel ? shown.ToBytes() : null);
            return new(SizeHistogram.Empty, failure) { Evidence = evidence };
        }
    }

    private static Outcome Finished(List<bool[]> covers, ProgramRun run, double pruningSeconds)
    {
        int trials = covers.Count;
        var cost = new StartCost(
            trials,
            WallSeconds: (run.WallSeconds + pruningSeconds) / trials,
            CpuSeconds: (run.Used.CpuSeconds + pruningSeconds) / trials,
            run.Used.PeakMebibytes);
        var sizes = covers.ConvertAll(cover => cover.AsSpan().Count(true));
        bool[] best = covers[sizes.IndexOf(sizes.Min())];
        bool gaveOneCover = covers.TrueForAll(cover => cover.AsSpan().SequenceEqual(best));
        var histogram = SizeHistogram.FromCounts(sizes.Select(size => (size, 1L)));
        return new(histogram) { Start = new(cost, best, gaveOneCover) };
    }

    // Each start has one seed, so this may depend on nothing but the graph.
    private int TrialsInAStart(int vertices) => Program.Arguments.TakesTrials
        ? Math.Clamp(MostVerticesInPart / Math.Max(1, vertices), 1, MostTrialsInPart)
        : 1;

    /// <returns>The seconds that it took.</returns>
    private static double PruneAll(Graph graph, List<bool[]> covers, ulong seed)
    {
        long start = Stopwatch.GetTimestamp();
        var spare = new SpareVertices(graph);
        var rng = new Rng(seed);
        foreach (bool[] cover in covers)
            spare.Drop(ref rng, cover);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
