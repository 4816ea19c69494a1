using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Tests.Verdicts;

/// <summary>On K(2,2) and K(4,4), the errors are always 0 for GIC, 100 for ED, and 50 and 75 for DFS.</summary>
public class ContradictionTests
{
    private const string Spec = Publications.Key + """
        version: 1
        algorithms: [GIC, ED, DFS]
        samples: [{id: s, graphs: [{family: complete-bipartite, a: [2, 4]}]}]
        tables: [{id: errors, kind: error-range}]
        figures:
          - {id: gic, kind: histogram, sample: s, algorithm: GIC}
          - {id: ed, kind: histogram, sample: s, algorithm: ED}
          - {id: dfs, kind: histogram, sample: s, algorithm: DFS}
        """;

    // Our results must agree with one side, or the difference is still ours to explain.
    [TestCase(75, "dfs", true)]
    [TestCase(90, "dfs", false)]
    [TestCase(60, "", false)]
    public void A_cell_is_held_against_its_own_figure(int lastBar, string contradicts, bool excused)
    {
        var run = Publications.Run(Spec, "errors,s,DFS,error_max,60", $"dfs,50,1\ndfs,{lastBar},1");
        var cell = Publications.Judge(run)[0];
        Assert.That((cell.Ruling, cell.Contradiction?.Figure ?? ""), Is.EqualTo((Ruling.Differs, contradicts)));
        Assert.That(cell.DiffersByContradiction, Is.EqualTo(excused));
    }

    [TestCase(0, true)]
    [TestCase(30, false)]
    public void A_histogram_is_held_against_the_total_of_the_others(int bar, bool excused)
    {
        var verdicts = Publications.Judge(Publications.Run(Spec, bars: $"gic,{bar},20\ned,100,2\ndfs,50,1\ndfs,75,1"));
        Assert.That(verdicts.Select(verdict => verdict.Contradiction?.Figure), Is.EqualTo(new[] { "ed", null, null }));
        Assert.That((verdicts[0].Ruling, verdicts[0].DiffersByContradiction), Is.EqualTo((Ruling.Differs, excused)));
    }
}
