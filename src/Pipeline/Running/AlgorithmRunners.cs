using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running;

internal static class AlgorithmRunners
{
    /// <summary>The runner of one of a study's programs, or else of a built-in algorithm.</summary>
    public static AlgorithmRunner For(string id, Study study, RunSettings settings)
    {
        // A program's own id may end in +prune.
        var spec = study.Programs.FirstOrDefault(program => program.Id == id)
            ?? study.Programs.FirstOrDefault(program => program.Ids.Contains(id));
        if (spec is null)
            return BuiltIn(AlgorithmRegistry.Get(id), settings);

        var runner = ProgramRunner.For(id, spec, study);
        if (spec.Trials < settings.Trials)
            Terminal.Note($"note: {id} runs {spec.Trials.WithNoun("trial")} a graph, not {settings.Trials.Grouped()}; "
                + $"a program has its own 'trials' ({spec.File.Name}:{spec.Line})");
        return runner;
    }

    private static BuiltInRunner BuiltIn(Algorithm algorithm, RunSettings settings) =>
        settings.UncheckedKernels?.Contains(algorithm.Id) is true
            ? new(algorithm, Implementation.Kernels, settings.Trials)
            : new(algorithm, settings.Trials);
}
