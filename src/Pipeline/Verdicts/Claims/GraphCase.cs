using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A claim on one graph. The larger its badness, the nearer it is to failing, or further past.</summary>
internal readonly record struct GraphCase(GraphFacts Graph, double Badness, bool Fails, string Text)
{
    public bool IsExact { get; init; }

    /// <summary>Whether the claim is met only by some of the values that an unproven optimum could have.</summary>
    public bool NeedsOptimum { get; init; }

    /// <summary>Whether a failure is so slight that the authors' rounding would account for it.</summary>
    public bool IsWithinRounding { get; init; }

    public static GraphCase Worst(IEnumerable<GraphCase> cases) => cases.MaxBy(each => (each.Fails, each.Badness));

    /// <summary>The finding on a claim that must hold in every one of the cases.</summary>
    public static Finding All(IEnumerable<GraphCase> all, ClaimScope scope)
    {
        var cases = all.ToList();
        var failing = cases.FindAll(each => each.Fails);
        if (failing is not [])
            return Failure(failing, cases.Count, scope);
        if (cases.Any(each => each.NeedsOptimum))
            return Finding.LacksOptima;
        string holds = $"holds on {cases.Count.WithNoun("graph")}";
        return new(true, holds, $"{holds}; the closest is {Worst(cases)}");
    }

    public override string ToString() => $"{Graph.Name} ({Text})";

    private static Finding Failure(List<GraphCase> failing, int graphs, ClaimScope scope)
    {
        var gravest = failing
            .GroupBy(each => each.IsWithinRounding ? Grade.Rounding : scope.GradeOf(each.Graph))
            .OrderBy(alike => alike.Key)
            .Last();
        var worst = Worst(gravest);
        bool isWorstOfAll = worst == Worst(failing);
        string which = isWorstOfAll ? "the worst counterexample" : "the worst among the authors' own graphs";
        string fails = $"fails on {failing.Count.Grouped()} of {graphs.WithNoun("graph")}";
        string evidence = $"{fails}; {which} is {worst}";

        // Only exact values can tell which is the smallest, since trial noise hides the narrow ones.
        var smallest = gravest.MinBy(each => each.Graph.Vertices);
        if (smallest.IsExact && smallest != worst)
            evidence += $", and the smallest is {smallest}";
        return new(false, fails, evidence) { Counterexample = smallest.Graph, Grade = gravest.Key };
    }
}
