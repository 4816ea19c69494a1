using System.CommandLine;
using VcRepro.Engine;
using VcRepro.Pipeline.Commands;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Tests.Specs;

/// <summary>Ways to write a spec that other YAML tools take too.</summary>
[Category("Slow")]
public class SpecSpellingTests
{
    [TestCase("1e3", 1000UL)]
    [TestCase("1.5E+3", 1500UL)]
    [TestCase("10_000", 10_000UL)]
    [TestCase("12.0", 12UL)]
    [TestCase("1.8446744073709551615e19", ulong.MaxValue)]
    public void A_whole_number_is_exact_in_a_spec_and_in_an_option(string text, ulong value)
    {
        Assert.That(Studies.Parse($"{Studies.Small}seed: {text}").Root.Seed, Is.EqualTo(value));
        var options = new StudyOptions();
        var command = new RootCommand();
        Array.ForEach(options.All, command.Add);
        var read = options.Read(command.Parse($"--seed {text} --graph-seed={text} --trials 2e3"));
        Assert.That((read.Seed, read.GraphSeed, read.Trials), Is.EqualTo((value, value, 2000)));
        Assert.That(command.Parse("--trials 1.5").Errors.Single().Message, Does.Contain("whole number"));
    }

    [Test]
    public void Merged_keys_give_way_to_a_mappings_own_and_to_those_merged_earlier()
    {
        var study = Studies.Parse("""
            <<: {version: 1, trials: 7}
            base: &base {family: gnp, n: 10, p: 0.5, count: 2}
            x-more: {large: &large {<<: *base, n: 30}, often: &often {count: 5, p: 0.1}}
            samples:
              - id: s
                graphs: [{p: 0.9, <<: *large}, {<<: [*often, *large]}, &self {<<: [*self, *base]}]
            """);
        var families = study.Samples[0].Graphs.Cast<FamilySpec>()
            .Select(family => $"{family.Parameters["n"][0]} {family.Parameters["p"][0]} {family.Count}");
        Assert.That(families, Is.EqualTo(new[] { "30 0.9 2", "30 0.1 5", "10 0.5 2" }));
        Assert.That(study.Root.Trials, Is.EqualTo(7));
    }

    [Test]
    public void Merges_count_towards_the_limit_on_size()
    {
        var chain = Enumerable.Range(1, 1500).Select(i => $"  - &s{i} {{<<: [*s{i - 1}, *s{i - 1}], id: s{i}}}\n");
        string yaml = $"{Studies.Small}  - &s0 {{id: s0, graphs: {{family: path, n: 2}}}}\n{string.Concat(chain)}";
        Assert.That(() => Studies.Parse(yaml), Throws.TypeOf<InputException>().With.Message.Contains("expands to"));
    }

    [TestCase("figures: []", true, false)]
    [TestCase("tables: []", false, true)]
    [TestCase("tables: []\nfigures: []", false, false)]
    public void An_empty_list_asks_for_none(string keys, bool hasTables, bool hasFigures)
    {
        var items = Studies.Parse(Studies.Small + keys).Items;
        Assert.That(items.OfType<TableSpec>().Any(), Is.EqualTo(hasTables));
        Assert.That(items.OfType<FigureSpec>().Any(), Is.EqualTo(hasFigures));
    }

    [Test]
    public void In_a_clone_the_papers_study_is_read_from_the_users_own_files() =>
        Assert.That(Study.PaperPath, Is.EqualTo(TestPaths.Repo("experiments", "paper.yaml")));

    [Test, Platform(Exclude = "Win")]
    public void A_tilde_is_the_home_folder_and_a_merge_does_without_that_folder()
    {
        using var home = new TempFolder();
        using var work = new TempFolder();
        home.Write("graphs/g1.gr", "p td 3 2\n1 2\n2 3\n");
        home.Write("graphs/optima.csv", "graph,optimum,source\ng1,1,My notes\n");
        home.Write("more/tables.yaml", "version: 1\ninclude: ../none.yaml\ntables: {id: own, kind: summary}");
        home.Write("none.yaml", "version: 1\nfigures: []");
        home.Write("bin/middle.sh", "echo 2");
        work.Write("study.yaml", """
            version: 1
            algorithms: middle
            include: ~/more/tables.yaml
            programs: {id: middle, command: [sh, ~/bin/middle.sh], trials: 1, depends_on: ~/bin}
            samples: {id: s, graphs: {files: ~/graphs/*.gr, optima: ~/graphs/optima.csv}}
            """);
        void Run(string homeFolder, params string[] arguments)
        {
            var start = Tool.StartInfo(work.Root, arguments);
            start.Environment["HOME"] = homeFolder;
            var result = Tool.Run(start);
            Assert.That(result.ExitCode, Is.Zero, result.Error);
        }

        Run(home.Root, "run", "--shard=0/1", "--out=~/part");
        Run(work.Root, "merge", home["part"], "--out", "~/whole");
        Assert.That(work.Read("whole/results.csv"), Does.Contain("s,~/graphs/g1.gr,3,2,1,1,middle,1,1,"));
        Assert.That(work["whole/tables/own.csv"], Does.Exist);
        Assert.That(work["whole/figures"], Does.Not.Exist);
        Assert.That(work["~"], Does.Not.Exist);
    }
}
