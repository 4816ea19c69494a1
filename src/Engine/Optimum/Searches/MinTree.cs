using System.Numerics;
using System.Runtime.CompilerServices;

namespace VcRepro.Engine.Optimum;

/// <summary>
/// Keys that change far more often than the least is asked for. They are the leaves of a wide tree, in which no node
/// is larger than its children. Raising a key leaves the nodes above it too small, until a query runs into them.
/// </summary>
internal sealed class MinTree
{
    /// <summary>The key that every item starts with. It is larger than any other.</summary>
    public const long Absent = long.MaxValue;

    private const int WidthBits = 5, Width = 1 << WidthBits;

    private readonly Budget budget;
    private readonly long[] keys;

    // Level 0 holds the keys, and the last level holds one block of nodes.
    private readonly long[][] levels;

    public MinTree(int count, Budget budget)
    {
        var built = new List<long[]>();
        do
        {
            count = (count + Width - 1) / Width;
            var level = new long[count * Width];
            level.AsSpan().Fill(Absent);
            built.Add(level);
        }
        while (count > 1);
        this.budget = budget;
        levels = [.. built];
        keys = levels[0];
    }

    public long this[int item] => keys[item];

    /// <summary>Sets a key that is no smaller than before.</summary>
    public void Raise(int item, long key) => keys[item] = key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int item, long key)
    {
        int node = item;
        keys[node] = key;
        for (int level = 1; level < levels.Length; level++)
        {
            node >>= WidthBits;
            if (levels[level][node] <= key)
                break;
            levels[level][node] = key;
        }
    }

    /// <summary>An item with the least key. At least one must not be absent.</summary>
    public int Least()
    {
        int top = levels.Length - 1, level = top, parent = 0;
        while (level >= 0)
        {
            budget.Spend(10);
            var children = levels[level].AsSpan(parent * Width, Width);
            long least = Min(children);
            if (level < top && levels[level + 1][parent] < least)
            {
                // The parent was too small. Correct it, and choose again among its siblings.
                level++;
                levels[level][parent] = least;
                parent /= Width;
            }
            else
            {
                level--;
                parent = parent * Width + children.IndexOf(least);
            }
        }
        return parent;
    }

    private static long Min(Span<long> block)
    {
        var lanes = new Vector<long>(block);
        for (int i = Vector<long>.Count; i < Width; i += Vector<long>.Count)
            lanes = Vector.Min(lanes, new(block[i..]));
        long least = lanes[0];
        for (int i = 1; i < Vector<long>.Count; i++)
            least = Math.Min(least, lanes[i]);
        return least;
    }
}
