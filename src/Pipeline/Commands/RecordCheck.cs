using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Commands;

/// <summary>The last words of <c>reproduce</c>: whether its verdicts are the pins that the tool carries.</summary>
internal static class RecordCheck
{
    public const string Reading = "The method is in docs/verdicts.md, and the proof in docs/conjecture.md.";

    private const int MostChanges = 10;

    public static string PinsOf(string profile) => $"golden/verdicts-{profile}.csv";

    /// <param name="folder">A finished run of the paper's study.</param>
    /// <param name="root">The folder that holds <c>golden/</c>.</param>
    public static List<string> Lines(string folder, string root)
    {
        string verdicts = Path.Combine(folder, VerdictsCsv.FileName);
        if (Manifest.TryRead(folder)?.Settings is not { } settings || !File.Exists(verdicts))
            return [];
        if (!IsAsRecorded(settings))
            return ["This run has other seeds or settings than the record, so it is not held against it."];

        var pins = new PinnedVerdicts(verdicts, Path.Combine(root, PinsOf(settings.Profile)), settings.Only);
        List<string> lines = [.. Comparison(pins, $"the record of the {settings.Profile} profile")];
        if (pins.OnStandIns is not [])
        {
            string unjudged = PinnedVerdicts.Count(pins.OnStandIns);
            lines.Add($"Without the BHOSLIB files it could not judge that sample, which bears on {unjudged}.");
            lines.Add("To fetch them, run 'dotnet cake --target=Fetch-Data' or 'vcrepro fetch-data'.");
        }
        if (settings.Profile is RunSettings.Quick && pins.Compared is not [])
            lines.Add("Fewer trials allow wider ranges, so the counts are not quite those of --profile=paper.");
        return lines;
    }

    private static IEnumerable<string> Comparison(PinnedVerdicts pins, string record)
    {
        string compared = PinnedVerdicts.Count(pins.Compared);
        if (pins.Compared is [])
            return [];
        if (pins.Changes is [])
            return [$"This run matches {record}, on all {compared} that it could judge."];
        return
        [
            $"This run does not match {record}: {pins.Changes.Count.WithNoun("change")} in {compared}.",
            .. pins.Changes.Take(MostChanges).Select(change => $"  {change}"),
        ];
    }

    private static bool IsAsRecorded(RunSettings settings)
    {
        var spec = Study.Load(Study.PaperPath).Root;
        var recorded = (spec.TrialsFor(settings.Profile), spec.Seed, spec.GraphSeed);
        return (settings.Trials, settings.Seed, settings.GraphSeed) == recorded && !settings.NoOptimum;
    }
}
