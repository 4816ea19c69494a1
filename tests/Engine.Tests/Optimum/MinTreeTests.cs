using VcRepro.Engine.Optimum;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Optimum;

public class MinTreeTests
{
    [Test]
    public void Finds_the_same_least_key_as_a_scan([Values(1, 32, 33, 1024, 1025, 3000)] int count)
    {
        var rng = new Rng(1);
        var tree = new MinTree(count, Reference.Unlimited);
        var keys = new long[count];
        for (int item = 0; item < count; item++)
            tree.Set(item, 0);
        for (int round = 0; round < 5000; round++)
        {
            int least = tree.Least();
            Assert.That(keys[least], Is.EqualTo(keys.Min()));
            keys[least] += rng.Below(1000);
            tree.Raise(least, keys[least]);

            int other = rng.Below(count);
            keys[other] += rng.Below(1000) - 500;
            tree.Set(other, keys[other]);
        }
    }
}
