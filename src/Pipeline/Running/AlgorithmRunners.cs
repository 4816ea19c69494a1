using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Running.Programs;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Running;

internal static class AlgorithmRunners
{
    /// <summary>The runner of one of a study's programs, or else of a built-in algorithm.</summary>
    public static AlgorithmRunner For(string id, Study study, RunSettings settings) =>
        study.Programs.FirstOrDefault(program => program.Id == id) is { } spec
            ? ProgramRunner.For(spec)
            : new BuiltInRunner(AlgorithmRegistry.Get(id), settings.Trials);
}
