using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Graphs;

namespace VcRepro.Pipeline.Planning;

/// <summary>Runs the trials of one algorithm, whether it is built in or a program.</summary>
/// <param name="Id">Its name in results.</param>
/// <param name="Trials">How often it runs on each graph.</param>
/// <param name="Code">Changes whenever its behaviour may have.</param>
internal abstract record AlgorithmRunner(string Id, int Trials, UInt128 Code)
{
    public virtual Guarantees Guarantees => new();

    /// <summary>
    /// A rough cost of one trial in nanoseconds, from the graph's size alone so that every machine agrees on it.
    /// </summary>
    public abstract long Cost(GraphSize graph);

    public double Cost(GraphSize graph, int trials) => (double)Cost(graph) * trials;

    /// <summary>How many trials to run and store at a time. It has no effect on the results.</summary>
    public abstract int PartSize(Graph graph);

    /// <summary>Whether a stored outcome is within today's limits.</summary>
    public virtual bool Allows(Outcome stored) => true;

    public abstract Outcome Run(Graph graph, int firstTrial, int trials, ulong seed, CancellationToken cancellation);
}
