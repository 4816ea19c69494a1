using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running.Programs;

internal sealed record ProgramRunner(ExternalProgram Program, int Trials, UInt128 Code)
    : AlgorithmRunner(Program.Id, Trials, Code)
{
    public static ProgramRunner For(ProgramSpec spec)
    {
        var program = new ExternalProgram(
            spec.Id, spec.Command, spec.File.Folder, TimeSpan.FromSeconds(spec.TimeLimit));
        if (program.Problem() is { } problem)
            throw spec.Fault("command", problem);
        string Sha256Of(string path) => File.Exists(spec.File.Beside(path))
            ? Checksum.Sha256OfFile(spec.File.Beside(path))
            : throw spec.Fault("depends_on", $"there is no file '{path}' relative to this spec", path);
        var files = spec.DependsOn.Select(Sha256Of);
        return new(program, spec.Trials, Checksum.Of($"{program.Fingerprint()} {string.Join(' ', files)}"));
    }

    public override long Cost(Graph graph) => 50_000_000 + 1000L * graph.EdgeCount;

    public override int PartSize(Graph graph) => 1;

    public override Outcome Run(Graph graph, int firstTrial, int trials, ulong seed, CancellationToken cancellation)
    {
        // 31 bits, so that it fits any language's integers.
        uint trialSeed = (uint)(Rng.Derive(Rng.Derive(seed, $"{graph.Fingerprint:x32} {Id}"), firstTrial) >> 33);
        var (size, failure) = Program.RunOnce(graph, trialSeed, cancellation);
        return failure is null
            ? new(SizeHistogram.FromCounts([(size, 1)]))
            : new(SizeHistogram.Empty, $"{failure} (seed {trialSeed})");
    }
}
