using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Looks for a transversal of a partition into cliques: an independent set with one vertex of each. The other vertices
/// are then a minimum cover. If there is none, every cover is larger than the partition's bound. This is a
/// satisfiability problem with one clause a clique, and the method is conflict-driven clause learning.
/// </summary>
internal sealed class TransversalSearch
{
    private const int ConflictsPerRestart = 100;

    // Learned clauses are halved when they hold this many literals. It bounds their memory and the cost of watching.
    private const int MaxLearnedLiterals = 30_000;

    // Each conflict adds this many times as much activity as the one before.
    private const double BumpGrowth = 1.05, MaxBump = 1e100;

    private readonly Budget budget;
    private readonly Propagator propagator;
    private readonly ConflictAnalysis analysis;
    private readonly List<Literal[]> cliqueClauses = [], learned = [];

    // The next decision is about the open vertex most active in conflicts, and repeats what last held for it.
    private readonly double[] activity;
    private readonly MinTree byActivity;
    private readonly bool[] wasChosen;
    private double bump = 1;
    private int learnedLiterals, conflictsSinceRestart;

    public TransversalSearch(Graph graph, CliquePartition partition, Budget budget)
    {
        int n = graph.VertexCount;
        this.budget = budget;
        PartitionBound = partition.Lower;
        propagator = new(graph, budget);
        analysis = new(propagator, n, budget);
        activity = new double[n];
        byActivity = new(n, budget);
        wasChosen = new bool[n];
        for (int v = 0; v < n; v++)
        {
            activity[v] = graph.Degree(v) / (graph.MaxDegree + 1.0);
            Offer(v);
        }
        foreach (var clique in partition.Cliques())
        {
            Literal[] clause = [.. clique.Select(Literal.Chosen)];
            propagator.Add(clause, impliesFirst: clause.Length == 1);
            cliqueClauses.Add(clause);
        }
        budget.Spend(100L * n);
    }

    /// <summary>The size of the cover that is sought.</summary>
    public int PartitionBound { get; }

    /// <summary>Whether it has shown that there is no transversal.</summary>
    public bool IsRefuted { get; private set; }

    /// <summary>Searches until step <paramref name="end"/>, a refutation, or a best cover of the size sought.</summary>
    public void Run(BestCover best, long end)
    {
        // Starting from the best cover leaves only its flaws to mend.
        BacktrackTo(0);
        for (int v = 0; v < wasChosen.Length; v++)
            wasChosen[v] = !best.Flags[v];

        while (!IsRefuted && best.Size > PartitionBound && budget.Allows(end))
        {
            var conflict = propagator.Propagate();
            if (conflict is not null && propagator.Level == 0)
                IsRefuted = true;
            else if (conflict is not null)
                Learn(analysis.Explain(conflict));
            else if (propagator.Trail.Length == wasChosen.Length)
                Record(best);
            else if (conflictsSinceRestart >= ConflictsPerRestart)
                Restart();
            else
                Decide();
        }
    }

    private void Record(BestCover best)
    {
        foreach (var literal in propagator.Trail)
            best.Set(literal.Vertex, inCover: !literal.IsChoice);
    }

    // Vertices that propagation has settled are still on offer, and are dropped here.
    private void Decide()
    {
        int vertex = byActivity.Least();
        byActivity.Raise(vertex, MinTree.Absent);
        if (propagator.IsOpen(Literal.Chosen(vertex)))
            propagator.Decide(wasChosen[vertex] ? Literal.Chosen(vertex) : Literal.Barred(vertex));
    }

    // Goes back to the lowest level at which the clause implies its first literal.
    private void Learn(Literal[] clause)
    {
        foreach (int vertex in analysis.Involved)
            activity[vertex] += bump;
        bump *= BumpGrowth;
        if (bump > MaxBump)
            Rescale();

        BacktrackTo(clause.Length > 1 ? propagator.LevelOf(clause[1]) : 0);
        propagator.Add(clause, impliesFirst: true);
        learned.Add(clause);
        learnedLiterals += clause.Length;
        conflictsSinceRestart++;
    }

    private void Restart()
    {
        BacktrackTo(0);
        conflictsSinceRestart = 0;
        if (learnedLiterals > MaxLearnedLiterals)
            ForgetLongClauses();
    }

    private void ForgetLongClauses()
    {
        // Among clauses of one length, the newest come first.
        Literal[][] shortestFirst = [.. Enumerable.Reverse(learned).OrderBy(clause => clause.Length)];
        learned.Clear();
        learnedLiterals = 0;
        foreach (var clause in shortestFirst)
        {
            if (learnedLiterals > MaxLearnedLiterals / 2)
                break;
            learned.Add(clause);
            learnedLiterals += clause.Length;
        }
        propagator.ClearClauses();
        foreach (var clause in cliqueClauses.Concat(learned))
            propagator.Add(clause, impliesFirst: false);
        budget.Spend(100L * (shortestFirst.Length + cliqueClauses.Count));
    }

    private void BacktrackTo(int level)
    {
        foreach (var literal in propagator.Above(level))
        {
            wasChosen[literal.Vertex] = literal.IsChoice;
            Offer(literal.Vertex);
        }
        propagator.BacktrackTo(level);
    }

    private void Rescale()
    {
        bump /= MaxBump;
        for (int v = 0; v < activity.Length; v++)
        {
            activity[v] /= MaxBump;
            Offer(v);
        }
        budget.Spend(4L * activity.Length);
    }

    // The bits of numbers that are not negative are in the same order as the numbers.
    private void Offer(int vertex) => byActivity.Set(vertex, -BitConverter.DoubleToInt64Bits(activity[vertex]));
}
