using VcRepro.Engine.Algorithms;

namespace VcRepro.Engine.Tests.Generators;

public sealed class TrapTests
{
    [Test]
    public void Each_trap_forces_its_stated_size([Values(4, 7, 30, 34)] int n)
    {
        int verticesInC = Enumerable.Range(3, n - 2).Sum(degree => n / degree);
        (string Family, string Victim, int Size)[] traps =
        [
            ("prow", "SLL", n * (n + 1)),
            ("modified-prow", "SLR", n * (n + 1)),
            ("prow-u-last", "SLL", n * (n + 1)),
            ("modified-prow-u-last", "SLR", n * (n + 1)),
            ("avis-imamura", "GIC", n * n),
            ("anti-mdg", "MDG", n + verticesInC),
            ("complete-bipartite", "ED", 2 * n),
        ];
        foreach (var (family, victim, size) in traps)
        {
            var graph = TestGraphs.Generate(family, n).Graph;
            var sizes = Simulation.Run(graph, AlgorithmRegistry.Get(victim), trials: 100, seed: 1);
            Assert.That(sizes.ToString(), Is.EqualTo($"{size}:100"), family);
        }
    }

    [TestCase("prow", 3, "F1 0-3, V1 3-6, U 6-12, V2 12-15, F2 15-18")]
    [TestCase("modified-prow", 3, "F1 0-3, V1 3-6, U 6-12, V2 12-15, F2 15-18")]
    [TestCase("prow-u-last", 3, "F1 0-3, V1 6-9, U 12-18, V2 9-12, F2 3-6")]
    [TestCase("avis-imamura", 3, "top 0-3, middle 3-12, bottom 12-15")]
    [TestCase("anti-mdg", 6, "A 0-6, B 6-12, C 12-17")]
    [TestCase("path", 3, "")]
    public void The_layers_are_listed_from_top_to_bottom(string family, int n, string layers) => Assert.That(
        string.Join(
            ", ", TestGraphs.Generate(family, n).Layers.Select(layer => $"{layer.Name} {layer.First}-{layer.End}")),
        Is.EqualTo(layers));
}
