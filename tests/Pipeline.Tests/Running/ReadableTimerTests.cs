using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Running;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Running;

public class ReadableTimerTests
{
    [TestCase(new[] { 0.0041, 6e-6, 1e-6, 2e-6 }, 1e-6, Description = "The first run was interrupted")]
    [TestCase(new[] { 6e-6, 0.0041, 2e-6, 1e-6 }, 1e-6, Description = "The second was")]
    [TestCase(new[] { 0.05, 0.04 }, 0.04, Description = "Slow runs are made twice")]
    [TestCase(new[] { 3.0 }, 3.0, Description = "A long one is made once")]
    public void One_measurement_does_not_decide_a_short_time(double[] seconds, double fastest)
    {
        var runs = new Queue<double>(seconds);
        Assert.That(ReadableTimer.Fastest(runs.Dequeue, mostRuns: 4), Is.EqualTo(fastest));
        Assert.That(runs, Is.Empty);
    }

    [Test]
    public void An_algorithm_that_throws_gets_no_time()
    {
        var faulty = new Algorithm("X", "Faulty", _ => throw new InvalidOperationException());
        BuiltInRunner[] runners = [new(faulty, 1), new(AlgorithmRegistry.Get("ED"), 1)];
        using var cache = new Cache(null);
        var times = new ReadableTimer(runners, 2).Measure(Graph.FromEdges(2, new Edge(0, 1)), runners, cache, false);
        Assert.That(times.Keys, Is.EqualTo(new[] { "ED" }));
    }
}
