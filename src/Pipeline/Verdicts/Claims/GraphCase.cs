using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>A claim on one graph. The larger its badness, the nearer it is to failing, or the further past it.</summary>
internal readonly record struct GraphCase(GraphFacts Graph, double Badness, bool Fails, string Text)
{
    public bool IsExact { get; init; }

    public static GraphCase Worst(IEnumerable<GraphCase> cases) => cases.MaxBy(each => (each.Fails, each.Badness));

    /// <summary>The finding on a claim that must hold in every one of the cases.</summary>
    public static Finding All(IEnumerable<GraphCase> all)
    {
        var cases = all.ToList();
        var failing = cases.FindAll(each => each.Fails);
        var worst = Worst(cases);
        if (failing is [])
        {
            string holds = $"holds on {cases.Count.WithNoun("graph")}";
            return new(true, holds, $"{holds}; the closest is {worst}");
        }

        string fails = $"fails on {failing.Count.Grouped()} of {cases.Count.WithNoun("graph")}";
        string evidence = $"{fails}; the worst counterexample is {worst}";
        // Only exact values can tell which is the smallest, since trial noise hides the narrow ones.
        var smallest = failing.MinBy(each => each.Graph.Vertices);
        if (smallest.IsExact && smallest != worst)
            evidence += $", and the smallest is {smallest}";
        return new(false, fails, evidence) { Counterexample = smallest.Graph };
    }

    public override string ToString() => $"{Graph.Name} ({Text})";
}
