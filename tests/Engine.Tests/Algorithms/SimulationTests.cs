using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels;
using VcRepro.Engine.Statistics;
using Trials = System.Runtime.Intrinsics.Vector512<ulong>;

namespace VcRepro.Engine.Tests.Algorithms;

public sealed class SimulationTests
{
    private const Implementation Fast = Implementation.Kernels;

    private static readonly Graph Sample = TestGraphs.Generate("gnp", 40, 0.1).Graph;

    [TestCaseSource(typeof(AlgorithmRegistry), nameof(AlgorithmRegistry.Standard))]
    public void Parts_add_up_to_the_whole_run(Algorithm algorithm)
    {
        int block = Simulation.BlockSize(Sample);
        var first = Simulation.Run(Sample, algorithm, Fast, block, seed: 1);
        var rest = Simulation.Run(Sample, algorithm, Fast, block + 7, seed: 1, firstTrial: block);
        Assert.That(rest.Merge(first), Is.EqualTo(Simulation.Run(Sample, algorithm, Fast, 2 * block + 7, seed: 1)));
        Assert.That(rest.Trials, Is.EqualTo(block + 7));
    }

    [Test]
    public void Each_seed_and_block_has_a_stream_of_its_own()
    {
        int block = Simulation.BlockSize(Sample);
        var parts =
            from seed in new ulong[] { 0, 1, 2 }
            from firstTrial in new[] { 0, block, 2 * block }
            select Simulation.Run(Sample, AlgorithmRegistry.Get("LL"), Fast, block, seed, firstTrial).ToString();
        Assert.That(parts, Is.Unique);
    }

    // If blocks shared a stream, every size would come up an even number of times.
    [Test]
    public void The_blocks_of_one_call_have_streams_of_their_own([Values] bool fast)
    {
        var version = fast ? Fast : Implementation.Readable;
        var sizes = Simulation.Run(Sample, AlgorithmRegistry.Get("LL"), version, 2 * Kernel.MaxTrials, seed: 1);
        Assert.That(sizes.Bins.Select(bin => bin.Count % 2), Has.Some.EqualTo(1));
    }

    [Test]
    public void An_invalid_cover_is_reported_with_its_edge() => Assert.That(
        () => Simulation.Run(TestGraphs.Parse(3, "12"),
            new("none", "No vertex", _ => new ConstantFinder(covered: false)), 1, seed: 1),
        Throws.TypeOf<InvalidCoverException>().With.Message.Contains("edge 2 3"));

    [Test]
    public void One_invalid_cover_among_many_is_reported([Values(0, 1, 300, 511, 512, 999)] int trial) => Assert.That(
        () => Simulation.Run(Sample, new("once", "Wrong once", _ => new WrongOnce(trial)), 1000, seed: 1),
        Throws.TypeOf<InvalidCoverException>());

    // Covers are checked together, 16 vertices at a time and then the rest.
    [Test]
    public void The_earliest_invalid_cover_is_reported([Values(0, 15, 30, 37)] int vertex) => Assert.That(
        () => Simulation.Run(
            TestGraphs.Generate("path", 40).Graph, new("late", "Wrong late", _ => new WrongLate(vertex)), 20, seed: 1),
        Throws.TypeOf<InvalidCoverException>().With.Message.Contains($"edge {vertex + 1} {vertex + 2} "));

    // The covers of a large graph are checked in another way.
    [Test]
    public void An_invalid_cover_of_a_large_graph_is_reported() => Assert.That(
        () => Simulation.Run(
            TestGraphs.Generate("path", 100_001).Graph, new("once", "Wrong once", _ => new WrongOnce(1)), 3, seed: 1),
        Throws.TypeOf<InvalidCoverException>());

    [Test]
    public void An_invalid_cover_in_any_lane_of_a_kernel_is_reported()
    {
        var path = TestGraphs.Generate("path", 40).Graph;
        for (int lane = 0; lane < Kernel.MaxTrials; lane++)
        {
            int vertex = lane % 39;
            var algorithm = new Algorithm("lane", "Wrong in a lane", _ => new ConstantFinder(covered: true))
            {
                Kernels = graph => new WrongLane(graph, lane, vertex),
            };
            Assert.That(
                () => Simulation.Run(path, algorithm, Fast, 3 * Kernel.MaxTrials, seed: 1),
                Throws.TypeOf<InvalidCoverException>().With.Message.Contains($"edge {vertex + 1} {vertex + 2} "));
        }
    }

    // In its second block, one lane leaves out a vertex and the next one.
    private sealed unsafe class WrongLane(Graph graph, int lane, int vertex) : BlockKernel(graph)
    {
        private int blocks;

        protected override void Find(ref Rng rng, Trials* covered, int trials)
        {
            blocks++;
            if (blocks != 2)
                return;
            ((ulong*)(covered + vertex))[lane / 64] ^= 1UL << lane;
            covered[vertex + 1] = covered[vertex];
        }
    }

    // Each of the first trials leaves out one end of the edge. Only the sixth leaves out both.
    private sealed class WrongLate(int vertex) : ICoverFinder
    {
        private int trial;

        public void Find(ref Rng rng, Span<bool> cover)
        {
            cover.Fill(trial != 6);
            cover[vertex + trial % 2] = false;
            if (trial == 5)
                cover[vertex] = false;
            trial++;
        }
    }

    private sealed class WrongOnce(int wrongTrial) : ICoverFinder
    {
        private int trial;

        public void Find(ref Rng rng, Span<bool> cover)
        {
            cover.Fill(trial != wrongTrial);
            trial++;
        }
    }
}
