using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Tests.Graphs;

public sealed class VertexSetTests
{
    [Test]
    public void Every_vertex_of_a_list_counts([Range(0, 6)] int length)
    {
        int[] vertices = [.. Enumerable.Range(1, length)];
        var set = new bool[8];
        set.AddAll(vertices);
        Assert.That(Enumerable.Range(0, set.Length).Where(v => set[v]), Is.EqualTo(vertices));
        Assert.That(set.HasAll(vertices));
        foreach (int missing in vertices)
        {
            set[missing] = false;
            Assert.That(set.HasAll(vertices), Is.False);
            set[missing] = true;
        }
    }
}
