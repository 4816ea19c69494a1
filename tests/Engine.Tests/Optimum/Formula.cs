using Google.OrTools.Sat;
using VcRepro.Engine.Graphs;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Tests.Optimum;

/// <summary>
/// A random 3-SAT formula and its graph (Garey and Johnson, 1979): an edge for each variable, a triangle for each
/// clause, and an edge from each corner to the opposite of its literal. Some independent set meets every one of these
/// cliques exactly when the formula is satisfiable.
/// </summary>
internal sealed class Formula
{
    private readonly int variables;

    // Literal 2x says that x is true, and 2x + 1 that it is false. Three in a row make a clause.
    private readonly int[] literals;

    public Formula(int seed, int variables, int clauses)
    {
        var rng = new Rng((ulong)seed);
        this.variables = variables;
        literals = [.. Enumerable.Range(0, 3 * clauses).Select(_ => rng.Below(2 * variables))];

        var edges = new List<(int, int)>();
        int firstCorner = 2 * variables;
        for (int x = 0; x < variables; x++)
            edges.Add((2 * x, 2 * x + 1));
        for (int i = 0; i < literals.Length; i++)
        {
            int nextInClause = i - i % 3 + (i + 1) % 3;
            edges.Add((firstCorner + i, firstCorner + nextInClause));
            edges.Add((firstCorner + i, literals[i] ^ 1));
        }
        Graph = Reference.Join(firstCorner + literals.Length, edges);
        CliqueBound = variables + 2 * clauses;
    }

    /// <summary>Its vertices are numbered clique by clique.</summary>
    public Graph Graph { get; }

    public int CliqueBound { get; }

    /// <summary>The size of a minimum cover: each clause that must fail costs one more vertex.</summary>
    public int Optimum() => CliqueBound + Enumerable.Range(0, literals.Length).First(CanSatisfyAllBut);

    /// <summary>By OR-Tools.</summary>
    public bool CanSatisfyAllBut(int clauses)
    {
        var model = new CpModel();
        BoolVar[] isTrue = [.. Enumerable.Range(0, variables).Select(_ => model.NewBoolVar(""))];
        var failures = new List<BoolVar>();
        foreach (int[] clause in literals.Chunk(3))
        {
            var fails = model.NewBoolVar("");
            failures.Add(fails);
            model.AddBoolOr([fails, .. clause.Select(l => l % 2 == 0 ? isTrue[l / 2] : isTrue[l / 2].Not())]);
        }
        model.Add(LinearExpr.Sum(failures) <= clauses);
        using var solver = new CpSolver { StringParameters = "num_workers:1 linearization_level:0" };
        var status = solver.Solve(model);
        Assert.That(status, Is.AnyOf(CpSolverStatus.Optimal, CpSolverStatus.Infeasible));
        return status == CpSolverStatus.Optimal;
    }
}
