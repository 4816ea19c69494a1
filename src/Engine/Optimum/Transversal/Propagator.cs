using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Decisions about vertices, and all that follows from them. A chosen vertex bars its neighbours. A clause is a list of
/// literals of which one must hold, so when all but one are false it implies the last.
/// </summary>
internal sealed class Propagator(Graph graph, Budget budget)
{
    private const int None = -1;

    private readonly bool[] isTrue = new bool[2 * graph.VertexCount];
    private readonly Assignment[] assignments = new Assignment[graph.VertexCount];

    // The true literals in order, and where each decision stands among them.
    private readonly List<Literal> trail = [];
    private readonly List<int> decisions = [];
    private int propagated;

    // A clause is looked at only when one of its first two literals, which it watches, becomes false.
    private readonly List<Literal[]> clauses = [];
    private readonly List<Watch>?[] watches = new List<Watch>?[2 * graph.VertexCount];

    /// <summary>The number of decisions in force.</summary>
    public int Level => decisions.Count;

    public ReadOnlySpan<Literal> Trail => CollectionsMarshal.AsSpan(trail);

    public bool IsTrue(Literal literal) => isTrue[literal.Index];

    public bool IsOpen(Literal literal) => !IsTrue(literal) && !IsTrue(literal.Opposite);

    public int LevelOf(Literal literal) => assignments[literal.Vertex].Level;

    /// <summary>
    /// What stands for a false literal in a learned clause: itself, unless a chosen neighbour made it false. Then it
    /// is "that neighbour is barred". One choice bars many vertices, so this keeps clauses short.
    /// </summary>
    public Literal Blame(Literal literal) => assignments[literal.Vertex].Blame;

    /// <summary>The false literals of the clause that settled a vertex. Empty if no clause did.</summary>
    public ReadOnlySpan<Literal> Reason(Literal literal)
    {
        int clause = assignments[literal.Vertex].Clause;
        return clause == None ? [] : clauses[clause].AsSpan(1);
    }

    /// <summary>The literals that became true above a level.</summary>
    public ReadOnlySpan<Literal> Above(int level) => level < Level ? Trail[decisions[level]..] : [];

    public void Decide(Literal literal)
    {
        decisions.Add(trail.Count);
        Assign(literal, None, literal.Opposite);
    }

    public void BacktrackTo(int level)
    {
        var undone = Above(level);
        foreach (var literal in undone)
            isTrue[literal.Index] = false;
        CollectionsMarshal.SetCount(trail, trail.Count - undone.Length);
        CollectionsMarshal.SetCount(decisions, level);
        propagated = Math.Min(propagated, trail.Count);
    }

    /// <summary>Adds a clause, which watches its first two literals.</summary>
    /// <param name="clause">The literals. Their order changes as the watches move.</param>
    /// <param name="impliesFirst">Whether the first is open and the rest false, with the latest second.</param>
    public void Add(Literal[] clause, bool impliesFirst)
    {
        if (impliesFirst)
            Assign(clause[0], clause.Length > 1 ? clauses.Count : None, clause[0].Opposite);
        if (clause.Length == 1)
            return;
        AddWatch(clause[0], new(clauses.Count, clause[1]));
        AddWatch(clause[1], new(clauses.Count, clause[0]));
        clauses.Add(clause);
    }

    /// <summary>Drops every clause. No decision may be in force.</summary>
    public void ClearClauses()
    {
        clauses.Clear();
        Array.Clear(watches);
    }

    /// <summary>Draws every conclusion, or stops at a conflict (a clause that is all false) and returns it.</summary>
    public Literal[]? Propagate()
    {
        Literal[]? conflict = null;
        while (conflict is null && propagated < trail.Count)
        {
            var literal = trail[propagated];
            propagated++;
            if (literal.IsChoice)
                conflict = BarNeighbours(literal.Vertex);
            conflict ??= VisitWatches(literal.Opposite);
        }
        return conflict;
    }

    private Literal[]? BarNeighbours(int chosen)
    {
        budget.Spend(2L * graph.Degree(chosen));
        foreach (int neighbour in graph.Neighbours(chosen))
        {
            if (IsTrue(Literal.Chosen(neighbour)))
                return [Literal.Barred(chosen), Literal.Barred(neighbour)];
            if (!IsTrue(Literal.Barred(neighbour)))
                Assign(Literal.Barred(neighbour), None, blame: Literal.Barred(chosen));
        }
        return null;
    }

    private Literal[]? VisitWatches(Literal falsified)
    {
        if (watches[falsified.Index] is not { } list)
            return null;
        var entries = CollectionsMarshal.AsSpan(list);
        budget.Spend(2L * entries.Length);
        Literal[]? conflict = null;
        int kept = 0;
        foreach (var watch in entries)
        {
            var updated = watch;
            if (conflict is null && !IsTrue(watch.Other))
            {
                var clause = clauses[watch.Clause];
                var other = clause[0] == falsified ? clause[1] : clause[0];
                clause[0] = other;
                clause[1] = falsified;
                updated = new(watch.Clause, other);
                if (!IsTrue(other) && MoveWatch(clause, updated))
                    continue;
                if (IsTrue(other.Opposite))
                    conflict = clause;
                else if (!IsTrue(other))
                    Assign(other, watch.Clause, other.Opposite);
            }
            entries[kept] = updated;
            kept++;
        }
        CollectionsMarshal.SetCount(list, kept);
        return conflict;
    }

    // Replaces the second literal by a later one that is not false, if there is one.
    private bool MoveWatch(Literal[] clause, Watch watch)
    {
        int i = 2;
        while (i < clause.Length && IsTrue(clause[i].Opposite))
            i++;
        budget.Spend(12 + i);
        if (i == clause.Length)
            return false;
        (clause[1], clause[i]) = (clause[i], clause[1]);
        AddWatch(clause[1], watch);
        return true;
    }

    private void AddWatch(Literal literal, Watch watch)
    {
        watches[literal.Index] ??= [];
        watches[literal.Index]!.Add(watch);
    }

    private void Assign(Literal literal, int clause, Literal blame)
    {
        isTrue[literal.Index] = true;
        assignments[literal.Vertex] = new(Level, clause, blame);
        trail.Add(literal);
        budget.Spend(12);
    }

    private readonly record struct Assignment(int Level, int Clause, Literal Blame);

    // While the other literal is true, the clause need not be read.
    private readonly record struct Watch(int Clause, Literal Other);
}
