namespace VcRepro.Engine.Optimum;

/// <summary>
/// Turns a conflict into a clause that forbids its cause. It replaces literals by their reasons, latest first, until
/// one literal of the latest decision's level is left: the first unique implication point of SAT solvers.
/// </summary>
internal sealed class ConflictAnalysis(Propagator propagator, int vertexCount, Budget budget)
{
    private readonly bool[] isInvolved = new bool[vertexCount];
    private readonly List<int> involved = [];

    /// <summary>The vertices that took part in the last conflict.</summary>
    public List<int> Involved => involved;

    /// <summary>A false clause that follows from the others, with its literals in descending order of level.</summary>
    public Literal[] Explain(Literal[] conflict)
    {
        foreach (int vertex in involved)
            isInvolved[vertex] = false;
        involved.Clear();

        var earlier = new List<Literal>();
        var trail = propagator.Trail;
        int unresolved = Involve(conflict, earlier);
        int place = LatestInvolved(trail);
        while (unresolved > 1)
        {
            unresolved--;
            unresolved += Involve(propagator.Reason(trail[place]), earlier);
            place = LatestInvolved(trail[..place]);
        }

        earlier.RemoveAll(IsRedundant);
        budget.Spend(100 + trail.Length - place + 30L * earlier.Count);
        return [trail[place].Opposite, .. earlier.OrderByDescending(propagator.LevelOf)];
    }

    private int LatestInvolved(ReadOnlySpan<Literal> trail)
    {
        int place = trail.Length - 1;
        while (!isInvolved[trail[place].Vertex])
            place--;
        return place;
    }

    // Counts the new literals of the latest level, and collects the others.
    private int Involve(ReadOnlySpan<Literal> literals, List<Literal> earlier)
    {
        budget.Spend(10 + 4L * literals.Length);
        int latest = 0;
        foreach (var literal in literals)
        {
            var blamed = propagator.Blame(literal);
            if (IsAccountedFor(blamed))
                continue;
            isInvolved[blamed.Vertex] = true;
            involved.Add(blamed.Vertex);
            if (propagator.LevelOf(blamed) == propagator.Level)
                latest++;
            else
                earlier.Add(blamed);
        }
        return latest;
    }

    // Whether the rest of the clause already makes the literal false.
    private bool IsRedundant(Literal literal)
    {
        var reason = propagator.Reason(literal);
        budget.Spend(10 + reason.Length);
        foreach (var cause in reason)
            if (!IsAccountedFor(propagator.Blame(cause)))
                return false;
        return !reason.IsEmpty;
    }

    private bool IsAccountedFor(Literal literal) => isInvolved[literal.Vertex] || propagator.LevelOf(literal) == 0;
}
