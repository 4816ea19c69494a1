using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting;

/// <summary>
/// A program that draws nothing at random breaks its ties by the vertices' numbers, where built-in algorithms break
/// theirs at random. Its trials then repeat one draw, which may be lucky.
/// </summary>
internal static class SameCoverNote
{
    /// <summary>One note for each such program, whether or not its pruned form ran too.</summary>
    public static IEnumerable<string> All(Study study, IReadOnlyList<Result> results)
    {
        var byAlgorithm = results.Where(result => result.Starts is not null).ToLookup(result => result.Algorithm);
        return study.Programs
            .Select(program => program.Ids.FirstOrDefault(byAlgorithm.Contains))
            .Select(id => id is null ? null : For(study, id, byAlgorithm[id]))
            .OfType<string>();
    }

    /// <summary>Null unless this is a program that gave one cover on each graph, in several trials.</summary>
    public static string? For(Study study, string id, IEnumerable<Result> results)
    {
        if (study.Programs.FirstOrDefault(program => program.Ids.Contains(id)) is not { Trials: > 1 } program)
            return null;
        var starts = results.Select(result => result.Starts).OfType<ProgramStarts>().ToList();
        if (starts is [] || !starts.TrueForAll(each => each.GaveOneCover))
            return null;

        string fact = $"{id} gave the same cover in every trial on a graph, so its result may hang on one numbering "
            + "of the vertices";
        bool sharesStarts = starts.Exists(each => each.Count < program.Trials);
        return (program.Relabel, sharesStarts) switch
        {
            (false, false) => $"{fact}; give it 'relabel: true'.",
            (false, true) => $"{fact}; give it 'relabel: true', and take {{trials}} out of its command.",
            (true, true) => $"{fact}; take {{trials}} out of its command, so that each trial has its own.",
            (true, false) => null,
        };
    }
}
