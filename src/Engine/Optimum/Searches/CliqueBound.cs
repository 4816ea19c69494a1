using System.Numerics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Bounds independent sets: k cliques hold at most k of their vertices. A further vertex is absorbed, at no cost to
/// the bound, if choosing it leaves some of the cliques unable to give one vertex each. Unit propagation finds such
/// cliques, as in MaxSAT solvers, and each serves only once.
/// </summary>
internal sealed class CliqueBound(BitMatrix adjacency, int vertexCount, Budget budget)
{
    private const int None = -1;

    // The vertices that fit the clique being built; those of cliques that have not served yet; and those among the
    // latter that no choice has closed, by being their neighbour.
    private readonly ulong[] joinable = new ulong[adjacency.Words], unused = new ulong[adjacency.Words];
    private readonly ulong[] open = new ulong[adjacency.Words];

    // Clique c is members[starts[c]..starts[c + 1]].
    private readonly int[] members = new int[vertexCount], starts = new int[vertexCount + 1];
    private readonly int[] cliqueOf = new int[vertexCount], sizes = new int[vertexCount];
    private readonly int[] openCount = new int[vertexCount], closedBy = new int[vertexCount];
    private readonly int[] queue = new int[vertexCount + 1];
    private int cliqueCount;

    /// <summary>Removes from a set as much as it can show to hold no more than so many independent vertices.</summary>
    public void RemoveBounded(Span<ulong> set, int bound)
    {
        set.CopyTo(unused);
        RemoveCliques(set, bound);
        for (int w = 0; w < set.Length; w++)
            unused[w] &= ~set[w];
        for (int w = 0; w < set.Length; w++)
            for (ulong rest = set[w]; rest != 0; rest &= rest - 1)
            {
                int v = Bits.Lowest(w, rest);
                int emptied = Propagate(v);
                if (emptied == None)
                    continue;
                UseUp(emptied);
                set.Flip(v);
            }
    }

    private void RemoveCliques(Span<ulong> set, int count)
    {
        Span<ulong> joinable = this.joinable;
        int placed = 0;
        for (cliqueCount = 0; cliqueCount < count; cliqueCount++)
        {
            set.CopyTo(joinable);
            for (int w = 0; w < joinable.Length; w++)
                while (joinable[w] != 0)
                {
                    int v = Bits.Lowest(w, joinable[w]);
                    set.Flip(v);
                    cliqueOf[v] = cliqueCount;
                    members[placed] = v;
                    placed++;
                    var neighbours = adjacency[v];
                    for (int i = w; i < joinable.Length; i++)
                        joinable[i] &= neighbours[i];
                }
            starts[cliqueCount + 1] = placed;
            sizes[cliqueCount] = placed - starts[cliqueCount];
            if (sizes[cliqueCount] == 0)
                break;
        }
        budget.Spend((placed + cliqueCount + 4) * (set.Length + 2));
    }

    // Chooses the vertex, then the last open vertex of any clique. Returns a clique left with none, if any.
    private int Propagate(int vertex)
    {
        Span<ulong> open = this.open;
        unused.CopyTo(open);
        sizes.AsSpan(0, cliqueCount).CopyTo(openCount);
        int chooser = None, tail = 0;
        for (int head = 0; ; head++)
        {
            var neighbours = adjacency[vertex];
            budget.Spend(open.Length + 8);
            for (int w = 0; w < open.Length; w++)
            {
                ulong closed = open[w] & neighbours[w];
                open[w] ^= closed;
                budget.Spend(2 * BitOperations.PopCount(closed));
                for (; closed != 0; closed &= closed - 1)
                {
                    int v = Bits.Lowest(w, closed);
                    int clique = cliqueOf[v];
                    int left = openCount[clique] - 1;
                    openCount[clique] = left;
                    closedBy[v] = chooser;
                    if (left == 0)
                        return clique;

                    // The clique stays in the queue only if one vertex is left. A branch here is hard to predict.
                    queue[tail] = clique;
                    tail += left == 1 ? 1 : 0;
                }
            }
            if (head == tail)
                return None;
            chooser = queue[head];
            vertex = OpenMember(chooser);
        }
    }

    private int OpenMember(int clique)
    {
        int i = starts[clique];
        while (!open.AsSpan().Has(members[i]))
            i++;
        return members[i];
    }

    // Retires the emptied clique and, in turn, the cliques whose choices emptied it.
    private void UseUp(int emptied)
    {
        sizes[emptied] = 0;
        queue[0] = emptied;
        int tail = 1;
        for (int head = 0; head < tail; head++)
            foreach (int v in Members(queue[head]))
            {
                budget.Spend(3);
                unused.AsSpan().Flip(v);
                int cause = closedBy[v];
                if (open.AsSpan().Has(v) || cause == None || sizes[cause] == 0)
                    continue;
                sizes[cause] = 0;
                queue[tail] = cause;
                tail++;
            }
    }

    private Span<int> Members(int clique) => members.AsSpan(starts[clique]..starts[clique + 1]);
}
