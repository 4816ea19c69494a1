using VcRepro.Pipeline.Reporting;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;
using VcRepro.Pipeline.Workflows;

namespace VcRepro.Benchmarks;

/// <summary>Measures which verdicts on the paper are down to the seed, by running its study with several.</summary>
internal static class SeedStudy
{
    private const int Seeds = 5;

    /// <summary>Prints Markdown. Run i has i as the seed of both its trials and its graphs.</summary>
    public static void Run(string profile)
    {
        List<Outcome> runs = [.. Enumerable.Range(1, Seeds).Select(seed => RunWith(profile, (ulong)seed))];
        foreach (var (i, run) in runs.Index())
        {
            Console.WriteLine($"## Seed {i + 1}\n");
            foreach (var finding in run.Summary.Findings)
                Console.WriteLine($"- {finding.Lead}");
            Console.WriteLine($"\n{run.Summary.Tally.ToText()}");
        }

        var verdicts = runs[0].Verdicts.Select((_, i) => runs.ConvertAll(run => run.Verdicts[i])).ToList();
        PrintFlips("numbers", verdicts.FindAll(bySeed => !bySeed[0].IsClaim), DescribeNumber);
        PrintFlips("verdicts on a claim and a sample", verdicts.FindAll(bySeed => bySeed[0].IsClaim), DescribeClaim);
    }

    private static Outcome RunWith(string profile, ulong seed)
    {
        var options = new RunOptions { Profile = profile, Seed = seed, GraphSeed = seed, Data = Workload.Data };
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        var planned = RunWorkflow.Plan(Workload.Study, options, parallel);
        var judged = RunWorkflow.Judge(RunWorkflow.Run(planned, destination: null, parallel));
        return new(judged.Verdicts, new Outputs(judged.Run, judged.Results, judged.Verdicts).Summary);
    }

    private static void PrintFlips(string what, List<List<Verdict>> verdicts, Func<Verdict, string> describe)
    {
        var flips = verdicts.FindAll(bySeed => bySeed.Select(describe).Distinct().Count() > 1);
        Console.WriteLine($"## Of {verdicts.Count} {what}, {flips.Count} flip\n");
        foreach (var bySeed in flips)
        {
            var first = bySeed[0];
            string name = $"{first.Id} {first.Sample} {first.Algorithm} {first.Statistic}";
            Console.WriteLine($"- {name}: {string.Join(", ", bySeed.Select(describe))}");
        }
        Console.WriteLine();
    }

    // A change from firm to loose is no flip: the number agrees either way.
    private static string DescribeNumber(Verdict verdict) =>
        verdict.SpeaksAgainstReconstruction ? "reproduced only as stated" : verdict.Word;

    private static string DescribeClaim(Verdict verdict) => verdict.Grade?.Words() ?? verdict.Word;

    private sealed record Outcome(IReadOnlyList<Verdict> Verdicts, Summary Summary);
}
