using System.Text;
using VcRepro.Engine;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Specs;

[Category("Slow")]
public class SpecMistakeTests
{
    [TestCase("trials: 600", "trails: 600",
        "2: unknown key 'trails'; choose from version, title, description, include")]
    [TestCase("trials: 600", "trials: 0", "2: trials must be from 1 to")]
    [TestCase("trials: 600", "trials: many", "2: trials must be a whole number")]
    [TestCase("trials: 600", "trials:", "2: trials has no value")]
    [TestCase("trials: 600", "trials: [1", "not valid YAML")]
    [TestCase("trials: 600", "trials: 1\ntrials: 2", "3: not valid YAML")]
    [TestCase("  - id: grids", "\t- id: grids", "7: not valid YAML")]
    [TestCase("version: 1", "future: 1\nversion: 2", "2: this spec has version 2, and this vcrepro reads up to 1")]
    [TestCase("version: 1", "title: x", "1: 'version' is missing")]
    [TestCase("[GIC, LR, ED]", "\n  - GIC\n  - XY", "5: unknown algorithm 'XY'; choose from GIC, MDG,")]
    [TestCase("[GIC, LR, ED]", "[GIC, GIC]", "3: 'GIC' is named twice")]
    [TestCase("id: grids", "id: Random", "7: the id 'Random' is already used at study.yaml:5")]
    [TestCase("id: grids", "id: ../up", "7: id must start with a letter or digit")]
    [TestCase("family: grid", "family: gird", "8: unknown family 'gird'; choose from path, star, gnp")]
    [TestCase("family: grid, ", "", "8: a key is missing; choose from members, family, files, set")]
    [TestCase("b: 5", "c: 5", "8: unknown key 'c'; choose from a, b, count")]
    [TestCase(", b: 5", "", "8: grid needs b")]
    [TestCase("b: 5", "b: 5, count: 2", "8: grid is not random")]
    [TestCase("3..4", "4..3", "8: a must be a number such as 0.5 or a range")]
    [TestCase("3..4", "1..2000000000", "8: a sample must have from 1 to 1,000,000 graphs")]
    [TestCase("p: 0.2", "p: 2", "6: gnp: p ")]
    [TestCase("n: [20, 30], p: 0.2, count: 3", "n: 10000, p: 1, count: 999", "6: a study may generate at most")]
    [TestCase("trials: 600", "include: [missing.yaml]", "2: there is no file 'missing.yaml'")]
    [TestCase("version: 1", "```yaml\nversion: 1", "1: ``` is Markdown")]
    [TestCase("version: 1", "version:\u00A01", "1: column 9 holds a no-break space (U+00A0)")]
    [TestCase("trials: 600", "title: 5\u00A0km\ntrials:\u00A0600", "3: column 8 holds a no-break space")]
    [TestCase("  - id: grids", "\u00A0\u00A0- id: grids", "7: column 1 holds a no-break space")]
    [TestCase("- id: grids", "-\u2009id: grids", "7: column 4 holds an unusual space (U+2009)")]
    [TestCase("GIC, LR", "GIC,\u00A0LR", "; column 18 holds a no-break space")]
    [TestCase("b: 5", "b:\u00A05", "holds a no-break space")]
    [TestCase("trials: 600", "title: 5\u00A0km\ntrials: 0", "3: trials must be from 1 to")]
    [TestCase("version: 1", "Here it is:\n\n```\nversion: 1", "3: ``` is Markdown")]
    [TestCase("trials: 600", "trials: 1.5", "2: trials must be a whole number")]
    [TestCase("trials: 600", "trials: 1.000", "2: trials must be a whole number")]
    [TestCase("trials: 600", "trials: 15e-1", "2: trials must be a whole number")]
    [TestCase("trials: 600", "trials: 1e999999999", "2: trials must be a whole number")]
    [TestCase("trials: 600", "seed: 1e20", "2: seed must be a whole number")]
    [TestCase("id: grids", "id: grids\n    <<: [3]", "8: << must consist of 'key: value' pairs")]
    [TestCase("id: grids", "id: grids\n    <<: {titel: x}", "8: unknown key 'titel'")]
    [TestCase("trials: 600", "trails: &t 600", "2: unknown key 'trails'")]
    public void A_mistake_is_reported_with_its_line_and_the_choices(string right, string wrong, string message) =>
        Assert.That(Fault(Studies.Small.Replace(right, wrong)), Does.StartWith("study.yaml:").And.Contain(message));

    [TestCase("tables: [{id: t, kind: pie}]", "unknown kind 'pie'; choose from error-range, mean-size")]
    [TestCase("tables: [{id: t, kind: rank, samples: [nope]}]", "unknown sample 'nope'; choose from random, grids")]
    [TestCase("tables: [{id: t, kind: path-ratio, samples: grids}]", "this kind needs a sample of generated paths")]
    [TestCase("figures: [{id: f, kind: pie}]", "unknown kind 'pie'; choose from box-plot, drawing")]
    [TestCase("figures: [{id: f, kind: histogram, sample: grids}]", "'algorithm' is missing")]
    [TestCase("figures: [{id: f, kind: drawing, graph: {family: path, n: 999}}]",
        "a drawing may have at most 200 vertices")]
    [TestCase("claims: [{id: c, kind: mean-ratio, algorithm: LR, at_most: 2, samples: grids, only: gird}]",
        "unknown family 'gird'")]
    [TestCase("tables: [{id: t, kind: rank, samples: [grids, grids]}]", "'grids' is named twice")]
    [TestCase("figures: [{id: f, kind: ranks, samples: grids, worst_case: [[GIC, ED]]}]", "worst_case needs at least")]
    [TestCase("claims: [{id: c, kind: error-bound, algorithm: LR, samples: grids}]", "give at_least or at_most")]
    [TestCase("programs: [{id: gic, command: [sh]}]", "'gic' is the id of a built-in algorithm")]
    public void A_mistake_in_an_item_is_reported_too(string line, string message) =>
        Assert.That(Fault(Studies.Small + line), Does.StartWith($"study.yaml:9: {message}"));

    [TestCase("files: *.gr", "*.gr")]
    [TestCase("files: **/*.gr", "**/*.gr")]
    [TestCase("files: *", "*")]
    [TestCase("files: [a.gr, *.gr]", "*.gr")]
    [TestCase("{files: *.gr}", "*.gr")]
    [TestCase("{files: g[123].gr}", "g[123].gr")]
    [TestCase("files: [ab]*.gr", "[ab]*.gr")]
    [TestCase("files: {a,b}.gr", "{a,b}.gr")]
    [TestCase("files: @home.gr", "@home.gr")]
    [TestCase("files: Graphs: large ones", "Graphs: large ones")]
    public void Text_that_needs_quotes_is_found_and_shown_with_them(string entry, string text) => Assert.That(
        Fault($"{Studies.Small}  - id: own\n    graphs:\n      - {entry}\ntitle: last\n"),
        Does.StartWith("study.yaml:11: ").And.EndWith($"quote it: \"{text}\""));

    [Test]
    public void Runaway_nesting_and_aliases_are_refused()
    {
        Assert.That(Fault($"version: 1\ntitle: {new string('[', 100_000)}"), Does.StartWith("study.yaml:2: "));
        string many = string.Join(", ", Enumerable.Repeat("*a", 2000));
        Assert.That(
            Fault(
                $"{Studies.Small}figures: [{{id: f, kind: ranks, samples: &a [{many.Replace("*a", "x")}], "
                + $"worst_case: [{many}]}}]"),
            Does.Contain("expands to more than"));
    }

    [Test]
    public void A_damaged_spec_gives_a_study_or_a_clear_error()
    {
        var random = new Engine.Statistics.Rng(1);
        const string Symbols = "[]{}:,-&*!|>'\"#%@ \n\t0aé.";
        int refused = 0;
        for (int i = 0; i < 1500; i++)
        {
            int at = random.Below(Studies.Small.Length - 3);
            string damaged =
                Studies.Small.Remove(at, random.Below(3)).Insert(at, $"{Symbols[random.Below(Symbols.Length)]}");
            try
            {
                Studies.Parse(damaged);
            }
            catch (InputException fault)
            {
                Assert.That(fault.Message, Does.Match(@"^study\.yaml:\d+: "), damaged);
                refused++;
            }
        }
        Assert.That(refused, Is.InRange(500, 1499));
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("iso-8859-1")]
    public void A_spec_reads_the_same_however_it_was_saved(string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder["s.yaml"],
            $"{Studies.Small}title: Rényi\n".ReplaceLineEndings("\r\n"),
            Encoding.GetEncoding(encoding));
        Assert.That(Study.Load(folder["s.yaml"]).Title, Is.EqualTo("Rényi"));
    }

    [Test]
    public void A_mistake_in_an_included_file_names_that_file_and_nothing_is_written()
    {
        using var folder = new TempFolder();
        folder.Write("study.yaml", $"{Studies.Small}include: more/tables.yaml");
        folder.Write(
            "more/tables.yaml", "version: 1\ntables:\n  - id: t\n    kind: rank\n    algorithms: [GIC, nope]\n");
        var result = Tool.Run(folder.Root, "run", "study.yaml");
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(
            result.Error,
            Does.Match(@"^error: more.tables\.yaml:5: unknown algorithm 'nope'; choose from GIC.*\s$"));
        Assert.That(folder["reports"], Does.Not.Exist);
    }

    private static string Fault(string yaml) => Assert.Throws<InputException>(() => Studies.Parse(yaml)).Message;
}
