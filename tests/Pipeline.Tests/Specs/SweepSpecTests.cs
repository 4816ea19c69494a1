using VcRepro.Engine;

namespace VcRepro.Pipeline.Tests.Specs;

public class SweepSpecTests
{
    [TestCase("n: 30, p: 0.1..0.9 by 0.1", "n: 30, p: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]")]
    [TestCase("n: 10..20 by 4, p: [0..0.07 by 0.035, 1]", "n: [10, 14, 18], p: [0, 0.035, 0.07, 1]")]
    [TestCase("n: 3 .. 4, p: 1e-5..3e-5 by 1e-5", "n: [3, 4], p: [0.00001, 0.00002, 0.00003]")]
    public void A_range_gives_the_very_graphs_of_its_list(string range, string list)
    {
        Assert.That(Graphs(range), Is.EqualTo(Graphs(list)));

        static IEnumerable<object> Graphs(string keys) =>
            Studies.Load(Studies.Parse(Spec(keys)).Samples).Graphs["s"].Select(graph => graph.Facts);
    }

    [TestCase("n: 5, p: 0.1..0.9", "", "0.1..0.9 by 0.1, not '0.1..0.9'")]
    [TestCase("n: 5, p: 0.0..1.0", "", "not '0.0..1.0'")]
    [TestCase("n: 5, p: 0..1 by 0", "", "not '0..1 by 0'")]
    [TestCase("n: 5, p: 1..0 by -0.5", "", "not '1..0 by -0.5'")]
    [TestCase("n: 1..7e28 by 7e28, p: 1", "", "not '1..7e28 by 7e28'")]
    [TestCase("n: 5, p: 0..1 by 1e-20", "", "from 1 to 1,000,000 graphs")]
    [TestCase("n: 5..6 by 0.5, p: 1", "", "n must be a whole number")]
    [TestCase("n: 5, p: 1", "kind: sweep, x: d", "unknown x 'd'; choose from n, p, vertices, edges, density")]
    [TestCase("n: 5, p: 1}, {family: path, n: 3", "kind: sweep, x: p", "choose from n, vertices")]
    [TestCase("n: 5, p: 1", "kind: leafy-ratio", "needs a sample of leafy-bipartite graphs")]
    public void A_mistake_is_named_with_its_line(string keys, string figure, string message)
    {
        string yaml = figure is "" ? Spec(keys) : $"{Spec(keys)}figures: [{{id: f, sample: s, {figure}}}]";
        Assert.That(() => Studies.Parse(yaml), Throws.TypeOf<InputException>()
            .With.Message.Contains(message).And.Message.StartWith(figure is "" ? "study.yaml:2" : "study.yaml:3"));
    }

    private static string Spec(string keys) => $"version: 1\nsamples: [{{id: s, graphs: [{{family: gnp, {keys}}}]}}]\n";
}
