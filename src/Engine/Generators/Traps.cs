namespace VcRepro.Engine.Generators;

/// <summary>Bipartite graphs on which one algorithm does badly.</summary>
internal static class Traps
{
    /// <summary>
    /// V1 and V2 are a cover, but a sorted list puts U before V1, so SLL takes N(N + 1) vertices. The modification does
    /// the same to SLR, by moving F1 ahead of V1 as well.
    /// </summary>
    /// <remarks>The order in which the layers are numbered matters only to algorithms that shuffle badly.</remarks>
    public static GeneratedGraph ProW(int n, bool modified, bool uLast)
    {
        string[] numbering = uLast ? ["F1", "F2", "V1", "V2", "U"] : ["F1", "V1", "U", "V2", "F2"];
        var layers = new Dictionary<string, Layer>();
        int vertices = 0;
        foreach (string name in numbering)
        {
            layers[name] = new(name, vertices, name == "U" ? n * (n - 1) : n);
            vertices = layers[name].End;
        }
        Layer f1 = layers["F1"], v1 = layers["V1"], u = layers["U"], v2 = layers["V2"], f2 = layers["F2"];

        var edges = new Wiring();
        edges.Deal(v1, f1, each: 1);
        edges.Deal(v1, u, each: n - 1);
        edges.Complete(v2, u);
        edges.Deal(v2, f2, each: 1);
        if (modified)
            edges.Complete(f1, v2);
        return new(edges.ToGraph(vertices), optimum: 2 * n) { Layers = [f1, v1, u, v2, f2] };
    }

    public static (double Vertices, double Edges) ProWSize(double n, bool modified) =>
        (n * (n + 3), n * (n * n + 1) + (modified ? n * n : 0));

    /// <summary>The bottom vertices have the least degree, so GIC covers all N² middle ones.</summary>
    public static GeneratedGraph AvisImamura(int n)
    {
        var top = new Layer("top", 0, n);
        var middle = top.Then("middle", n * n);
        var bottom = middle.Then("bottom", n);

        var edges = new Wiring();
        edges.Complete(top, middle);
        edges.Deal(bottom, middle, each: n);
        return new(edges.ToGraph(bottom.End), optimum: 2 * n) { Layers = [top, middle, bottom] };
    }

    public static (double Vertices, double Edges) AvisImamuraSize(double n) => (n * (n + 2), n * n * (n + 1));

    /// <summary>B is a cover, but while C lasts the greatest degree is in C, so MDG takes N + |C| vertices.</summary>
    public static GeneratedGraph AntiMdg(int n)
    {
        var a = new Layer("A", 0, n);
        var b = a.Then("B", n);

        var edges = new Wiring();
        edges.Deal(a, b, each: 1);
        int end = b.End;
        for (int degree = 3; degree <= n; degree++)
            for (int i = 0; i < n / degree; i++)
            {
                edges.Fan(end, b.First + i * degree, degree);
                end++;
            }
        return new(edges.ToGraph(end), optimum: n) { Layers = [a, b, b.Then("C", end - b.End)] };
    }

    public static (double Vertices, double Edges) AntiMdgSize(int n)
    {
        var degrees = Enumerable.Range(3, n - 2);
        return (2 * n + degrees.Sum(degree => n / degree), n + degrees.Sum(degree => n / degree * degree));
    }

    /// <summary>
    /// A and B are a cover, and none is smaller, since each of their vertices has an edge to a leaf of its own.
    /// <see cref="Theory.LeafyBipartite"/> has what LR and ED make of it.
    /// </summary>
    public static GeneratedGraph LeafyBipartite(int side, int leaves)
    {
        var leavesOfA = new Layer("leaves of A", 0, side * leaves);
        var a = leavesOfA.Then("A", side);
        var b = a.Then("B", side);
        var leavesOfB = b.Then("leaves of B", side * leaves);

        var edges = new Wiring();
        edges.Deal(a, leavesOfA, each: leaves);
        edges.Complete(a, b);
        edges.Deal(b, leavesOfB, each: leaves);
        return new(edges.ToGraph(leavesOfB.End), optimum: 2 * side) { Layers = [leavesOfA, a, b, leavesOfB] };
    }

    public static (double Vertices, double Edges) LeafyBipartiteSize(double side, double leaves) =>
        (2 * side * (leaves + 1), side * side + 2 * side * leaves);
}
