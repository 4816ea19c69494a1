using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Generators;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Kernels.Choices;

namespace VcRepro.Engine.Tests.Algorithms;

[Category("Slow")]
public sealed class CheckedKernelsTests
{
    private const int Source = 1, EditedSource = 2;

    private static readonly Algorithm Ll = AlgorithmRegistry.Get("LL");

    private static readonly Lazy<string> Accepted =
        new(() => $"MDG 0 0 0\r\n{new CheckedKernels("", Source, "").Line(Ll, Probes.Run(Ll))}");

    [Test]
    public void Every_kernel_behaves_as_when_it_was_checked() => Assert.That(
        AlgorithmRegistry.WithUncheckedKernels, Is.Empty,
        "These algorithms or their kernels give other covers than before, so runs use the slower, readable version. "
        + "`dotnet cake --target=Accept` compares the two, and restores the kernels if they agree.");

    [Test]
    public void The_probes_reach_every_family() => Assert.That(
        Probes.Graphs.Select(named => named.Name.Split(' ')[0]),
        Is.SupersetOf(GraphFamily.All.Select(family => family.Name)));

    [Test]
    public void The_probes_reach_every_kernel()
    {
        var reached = AlgorithmRegistry.WithKernels.SelectMany(_ => Probes.Graphs, (algorithm, named) =>
        {
            using var kernel = algorithm.Kernels(named.Graph);
            return (algorithm.Id, kernel?.GetType());
        });
        Assert.That(KernelCase.All.Select(kernel => (kernel.Forced.Id, kernel.Type)).Except(reached), Is.Empty);
    }

    [Test]
    public void The_accepted_source_runs_no_probe_and_a_harmless_edit_runs_them_once()
    {
        using var notes = new TempFolder();
        int prepared = 0;
        ICoverFinder Counting(Graph graph)
        {
            Interlocked.Increment(ref prepared);
            return Ll.Prepare(graph);
        }

        int PreparedBy(int source)
        {
            prepared = 0;
            var record = new CheckedKernels(Accepted.Value, (UInt128)source, notes.Root);
            Assert.That(record.IsUnchecked(new("LL", "", Counting) { Kernels = Ll.Kernels }), Is.False);
            return prepared;
        }

        int[] counts = [PreparedBy(Source), PreparedBy(EditedSource), PreparedBy(EditedSource)];
        Assert.That(counts, Is.EqualTo(new[] { 0, Probes.Graphs.Count, 0 }));
    }

    [Test]
    public void An_edit_to_either_version_that_acts_on_one_probe_takes_the_kernels_off([Values] bool inKernel)
    {
        using var notes = new TempFolder();
        bool IsHit(Graph graph) => graph.VertexCount == 700;
        Algorithm edited = inKernel
            ? new("LL", "", Ll.Prepare) { Kernels = g => ListLeftKernels.For(g, sorted: IsHit(g)) }
            : new("LL", "", g => IsHit(g) ? throw new InvalidOperationException() : Ll.Prepare(g))
            {
                Kernels = Ll.Kernels,
            };

        var record = new CheckedKernels(Accepted.Value, EditedSource, notes.Root);
        Assert.That(record.Trusted(edited), Is.EqualTo(Implementation.Readable));
        Assert.That(record.Present(edited).Readable == record.Accepted(edited).Readable, Is.EqualTo(inKernel));

        var afterUndoing = new CheckedKernels(Accepted.Value, EditedSource + 1, notes.Root);
        Assert.That(afterUndoing.Trusted(Ll), Is.EqualTo(Implementation.Kernels));
    }

    [Test]
    public void Kernels_serve_only_with_a_whole_line_of_their_own([Values("", "LL 0 0", "LL 0 0 0")] string line)
    {
        using var folder = new TempFolder();
        string unwritable = Path.Combine(folder.Write("file", ""), "notes");
        Assert.That(new CheckedKernels(line, Source, unwritable).Trusted(Ll), Is.EqualTo(Implementation.Readable));
    }
}
