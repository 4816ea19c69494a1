using VcRepro.Pipeline.Planning;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>
/// On K(a,a), GIC always covers a vertices, DFS 2a − 1 and ED 2a. The stated graphs have a = 20 and 40, and the
/// reconstruction adds a = 90 and runs DFS in place of ED.
/// </summary>
public class TallyTests
{
    private const string Spec = """
        version: 1
        algorithms: [GIC, ED, DFS]
        samples:
          - {id: two, graphs: [{family: complete-bipartite, a: [20, 40]}]}
          - {id: three, graphs: [{family: complete-bipartite, a: [20, 40, 90]}]}
        tables: [{id: means, kind: mean-size, samples: three}, {id: errors, kind: error-range, samples: three}]
        figures: [{id: bars, kind: histogram, sample: three, algorithm: DFS}]
        published:
          source: theory
          trials: 1000
          tables: cells.csv
          histograms: bars.csv
          variants:
            - {name: a third, description: d, samples: {two: three}, chosen_by: [{id: bars}]}
            - {name: DFS for ED, description: d, swaps: {ED: DFS}, chosen_by: [{id: means, algorithm: ED}]}
        """;

    // DFS's errors round up to 95, 98 and 99.
    private const string Bars = "bars,95,1\nbars,98,1\nbars,99,1";

    private const string Cells = """
        means,two,GIC,mean_size,50.00
        means,two,ED,mean_size,99.00
        means,two,DFS,mean_size,7.00
        errors,two,GIC,error_min,0
        errors,two,DFS,error_min,80
        errors,two,DFS,error_max,100
        """;

    private static readonly Lazy<FinishedRun> Run = new(() => Publications.Run(Spec, Cells, Bars));

    [Test]
    public void Each_difference_has_one_cause()
    {
        string csv = VerdictsCsv.Write(Publications.Judge(Run.Value));
        var rows = Studies.Rows(csv, "cause", "reconstruction_cause", "reconstruction_weak", "helped_choose");
        string[] expected =
        [
            "graphs,,,",
            "algorithms,,,DFS for ED",
            "unexplained,unexplained,,",
            ",,at-bound,",
            "own-figure,own-figure,,",
            "rounding,rounding,,",
            "sample-size,,,a third",
        ];
        var actual = rows.Select(
            row => $"{row["cause"]},{row["reconstruction_cause"]},{row["reconstruction_weak"]},{row["helped_choose"]}");
        Assert.That(actual, Is.EqualTo(expected));
    }

    [Test]
    public void A_run_of_one_table_has_what_it_needs_to_tell_the_causes_apart()
    {
        string spec = Spec.Replace("kind: mean-size, samples: three", "kind: mean-size, samples: two");
        var study = Publications.Run(spec, Cells, Bars).Study;
        Assert.That(NeededAlgorithms.BySample(study, only: ["means"])["three"], Does.Contain("ED"));
    }

    [Test]
    public void The_causes_and_strengths_add_up_to_the_tally()
    {
        var tally = Run.Value.Outputs().Summary.Numbers;
        Assert.That(Counts(tally.Agreements), Is.EqualTo(new[] { "1 0 6", "4 0 3" }));
        Assert.That(Counts(tally.Causes), Is.EqualTo(new[] { "1 0", "1 0", "1 0", "1 1", "1 1", "1 1" }));
        Assert.That(Counts(tally.Strengths), Is.EqualTo(new[] { "3", "0", "1", "0" }));
    }

    [Test]
    public void A_number_that_chose_a_variant_is_no_evidence_for_any()
    {
        var tally = Run.Value.Outputs().Summary.Numbers;
        Assert.That(Counts(tally.HeldOut), Is.EqualTo(new[] { "1 0 4", "2 0 3" }));
        var records = tally.Variants.Select(variant => variant.HeldOut);
        Assert.That(records, Is.EqualTo(new[] { "2 of 5, against 1 as stated.", "" }));
    }

    [Test]
    public void Nothing_is_held_out_from_a_variant_that_does_not_say_what_chose_it()
    {
        var run = Publications.Run(Spec.Replace(", chosen_by: [{id: bars}]", ""), Cells, Bars);
        Assert.That(run.Outputs().Summary.Numbers.HeldOut, Is.Null);
    }

    // A whole number may be off by 1 either way. The scale is the mean of a: first 50, and then 10.
    [TestCase("[20, 40, 90]", "50", "")]
    [TestCase("[5, 10, 15]", "10", "WideRange")]
    public void A_range_of_a_tenth_of_the_scale_is_no_sharp_test(string sizes, string mean, string weakness)
    {
        string cells = $"means,two,GIC,mean_size,{mean}\nmeans,two,ED,mean_size,1";
        var verdict = Publications.Judge(Publications.Run(Spec.Replace("[20, 40, 90]", sizes), cells, Bars))[0];
        Assert.That((verdict.Reconstructed, $"{verdict.Weakness}"), Is.EqualTo((Agreement.Firm, weakness)));
    }

    [TestCase("id: mean", "unknown published id 'mean'; choose from means, errors, bars")]
    [TestCase("id: means, sample: three", "unknown published sample 'three'; choose from two")]
    [TestCase("id: errors, algorithm: ED", "unknown published algorithm 'ED'; choose from GIC, DFS")]
    [TestCase("id: means, statistic: rank", "unknown published statistic 'rank'; choose from mean_size")]
    public void A_choice_that_names_no_published_number_is_a_mistake(string keys, string message) => Assert.That(
        () => Publications.Run(Spec.Replace("{id: bars}", $"{{{keys}}}"), Cells, Bars),
        Throws.Exception.With.Message.EndsWith($"study.yaml:14: {message}"));

    private static IEnumerable<string> Counts(Grid grid) => grid.Rows.Select(row => string.Join(' ', row[1..]));
}
