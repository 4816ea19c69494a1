using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Pipeline.Commands;

/// <summary>Holds a run's verdicts against the pinned ones, or pins them.</summary>
internal sealed class CheckVerdictsCommand
{
    private readonly Option<bool> acceptOption = new("--accept") { Description = "Pin this run's verdicts instead." };

    private readonly Option<bool> requireAll = new("--require-all")
    {
        Description = "Also fail if a pin could not be checked.",
    };

    public Option[] Options => [acceptOption, requireAll];

    public static Command Create()
    {
        var run = new Argument<string>("DIR") { Description = "A run's folder." };
        var pins = new Argument<string>("PINS") { Description = "The CSV file of pinned verdicts." };
        var check = new CheckVerdictsCommand();
        return Cli.Command(
            "check-verdicts", "Fails if a run's verdicts are not the pinned ones.",
            "reports/quick golden/verdicts-quick.csv", [run, pins, .. check.Options],
            parsed => check.Execute(parsed, parsed.GetRequiredValue(run), parsed.GetRequiredValue(pins)));
    }

    public int Execute(ParseResult parsed, string folder, string pins)
    {
        bool accept = parsed.GetValue(acceptOption);
        var verdicts = Open(folder, pins, mayBeNew: accept);
        verdicts.Changes.ForEach(change => Console.WriteLine(Terminal.Plain(change)));

        // A verdict can outlive a fault, such as an invalid cover on a graph that it does not read.
        string results = Path.Combine(folder, ResultsCsv.FileName);
        if (File.Exists(results) && Summary.Failures(ResultsCsv.ReadFile(results)) is [var first, ..] failures)
        {
            Terminal.Error($"the run has {failures.Count.WithNoun("failed check")}, such as {first}");
            return ExitCode.CheckFailed;
        }

        var gaps = Gaps(verdicts).Where(gap => gap.Rows is not []).ToList();
        foreach (var (rows, reason) in gaps)
            Console.WriteLine($"Could not check {PinnedVerdicts.Count(rows)}: {reason}.");
        if (!accept && verdicts.UnsharedMarks is not [])
            Console.WriteLine($"Did not compare {Names.List(verdicts.UnsharedMarks)}, which one of the files lacks.");
        if (verdicts.Compared is [])
            throw new InputException($"{folder}: this run has no verdict that could be compared");
        if (accept)
            verdicts.Accept();
        string changes = verdicts.Changes.Count.WithNoun("change");
        string compared = PinnedVerdicts.Count(verdicts.Compared);
        Console.WriteLine($"Compared {compared}: {changes}{(accept ? ", now pinned" : "")}.");

        bool isIncomplete = parsed.GetValue(requireAll) && gaps is not [];
        bool hasChanged = !accept && verdicts.Changes is not [];
        return isIncomplete || hasChanged ? ExitCode.CheckFailed : ExitCode.Fine;
    }

    private static PinnedVerdicts Open(string folder, string pins, bool mayBeNew)
    {
        string path = Path.Combine(folder, VerdictsCsv.FileName);
        if (!File.Exists(path))
            throw new InputException($"{folder}: this is not a run with verdicts: it has no {VerdictsCsv.FileName}");
        if (!mayBeNew && !File.Exists(pins))
            throw new InputException($"{pins}: there is no such file; --accept makes it");
        if (Path.GetFullPath(pins) == Path.GetFullPath(path))
            throw new InputException($"{pins}: a run's verdicts cannot be their own pins");

        var manifest = Manifest.TryRead(folder);
        string? written = manifest?.Files.GetValueOrDefault(VerdictsCsv.FileName);
        if (manifest is not null && written != Checksum.Sha256OfFile(path))
            throw new InputException($"{path} is not the file that this run wrote; run it again");
        return new(path, pins, manifest?.Settings.Only ?? []);
    }

    private static (List<CsvRow> Rows, string Reason)[] Gaps(PinnedVerdicts verdicts) =>
    [
        (verdicts.OnStandIns, "generated graphs stood in for the data, which 'vcrepro fetch-data' downloads"),
        (verdicts.LeftOut, "left out by --only"),
        (verdicts.NeverJudged, "inconclusive both in the run and in the pins"),
    ];
}
