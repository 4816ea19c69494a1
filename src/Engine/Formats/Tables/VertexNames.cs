using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using VcRepro.Engine.Statistics;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Numbers vertex names in order of appearance, without making a string, and passes the edges on. Small numbers index
/// an array; other names go to a hash table with linear probing. On a large graph each look-up misses the cache, so
/// names wait in a queue and miss together.
/// </summary>
internal sealed class VertexNames(Input input, GraphBuilder builder, bool mergeLookalikes)
{
    private const int QueueLength = 256, PageLength = 1 << 14, SmallNumbers = 1 << 25;

    private const byte Left = (byte)'L', Right = (byte)'R';

    private static readonly string[] MissingValues = ["NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None", "-"];

    // Name v is text[starts[v]..starts[v + 1]], or numbers[v] if that is empty.
    private readonly List<byte> text = [];
    private readonly List<int> starts = [0];
    private readonly List<long> numbers = [];
    private readonly List<byte> queuedText = [];
    private readonly List<(Key Key, Range Text)> queue = [];
    private readonly Dictionary<string, byte[]> firstSpellings = [];

    // A place is a vertex plus one, or 0 for a name not yet seen.
    private int[]?[] pages = new int[SmallNumbers / PageLength][];
    private Slot[] slots = new Slot[16];
    private int filledSlots;

    public int Count => starts.Count - 1;

    /// <summary>Whether some name, even a queued one, is not a whole number.</summary>
    public bool HasWords { get; private set; }

    /// <summary>Whether an edge's first name and its second are different vertices even if they are equal.</summary>
    public bool IsTwoSided { get; set; }

    private string this[int vertex] => starts[vertex] == starts[vertex + 1]
        ? $"{numbers[vertex]}"
        : Encoding.UTF8.GetString(CollectionsMarshal.AsSpan(text)[starts[vertex]..starts[vertex + 1]]);

    public void QueueEdge(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to)
    {
        Queue(from, Left);
        Queue(to, Right);
        if (queue.Count == QueueLength || queuedText.Count > FileStart.Bytes)
            Flush();
    }

    public void QueueEdge(long from, long to)
    {
        queue.Add((new(from, 0), default));
        queue.Add((new(to, 0), default));
        if (queue.Count == QueueLength)
            Flush();
    }

    /// <summary>Numbers the queued names, and gives their edges to the builder.</summary>
    public void Flush()
    {
        // These reads do not wait for one another, so the processor overlaps them.
        foreach (var (key, _) in queue)
            _ = Volatile.Read(ref key.IsSmall ? ref SmallPlace(key) : ref slots[Home(key)].Place);
        var queued = CollectionsMarshal.AsSpan(queuedText);
        for (int i = 0; i < queue.Count; i += 2)
        {
            int u = Find(queue[i].Key, queued[queue[i].Text]);
            int v = Find(queue[i + 1].Key, queued[queue[i + 1].Text]);
            builder.Add(u, v);
        }
        queue.Clear();
        queuedText.Clear();
    }

    /// <summary>Numbers one name at once, as the first of an edge.</summary>
    public int AddVertex(ReadOnlySpan<byte> name)
    {
        var key = KeyOf(ref name, Left);
        return Find(key, name);
    }

    /// <summary>The value of each name, if all are whole numbers.</summary>
    public long[]? Numbers() => HasWords || IsTwoSided ? null : [.. numbers];

    /// <summary>Points out the names that may not be what the file's author meant.</summary>
    public void NoteDoubts()
    {
        if (IsTwoSided)
            builder.Note($"the two sides are named separately, so their names start with L and R, as in L1 and R1");
        if (!HasWords)
            return;
        string[] sides = IsTwoSided ? ["L", "R"] : [""];
        if (Array.Find(MissingValues, name => sides.Any(side => Contains(side + name))) is { } missing)
            builder.Note($"{missing.Quoted()} is read as a vertex; if it marks a missing value, delete its rows");
        var firstNames = Enumerable.Range(0, Math.Min(Count, 100_000)).Select(vertex => this[vertex]);
        var lookalikes = firstNames.GroupBy(Fold).FirstOrDefault(group => group.Count() > 1);
        if (lookalikes?.ToArray() is [var one, var other, ..])
            builder.Note(
                $"{one.Quoted()} and {other.Quoted()} are different vertices (--merge-names joins such names)");
    }

    /// <summary>
    /// Gives the builder its vertices, in ascending order if all names are whole numbers, and returns their names.
    /// </summary>
    /// <param name="promised">The number of vertices in the header, if any.</param>
    public Func<int, string> Finish(long promised = 0)
    {
        // The names outlive the reader, but the tables need not.
        pages = [];
        slots = [];
        long[]? values = Numbers();
        if (promised > Count && !IsTwoSided)
        {
            // When the header's count spans the numbers in use, the unused ones are isolated vertices.
            int first = values is not null && values.Contains(0) ? 0 : 1;
            if (values is not null && values.All(value => value - first < promised))
            {
                builder.SetVertexCount(promised);
                builder.Renumber(Array.ConvertAll(values, value => (int)value - first));
                return vertex => $"{vertex + first}";
            }
            builder.Note($"the header counts {promised:N0} vertices, but only the {Count:N0} with an edge are known");
        }
        builder.SetVertexCount(Count);
        if (values is null)
            return vertex => this[vertex];

        int[] order = [.. Enumerable.Range(0, Count)];
        Array.Sort(values, order);
        int[] rank = new int[Count];
        for (int i = 0; i < Count; i++)
            rank[order[i]] = i;
        builder.Renumber(rank);
        return vertex => this[order[vertex]];
    }

    private bool Contains(string word) => SlotFor(HashOf(Encoding.UTF8.GetBytes(word))).Place != 0;

    /// <summary>
    /// What is left of a name without letter case, spacing, leading zeros and Unicode's variant forms.
    /// </summary>
    private static string Fold(string name) =>
        string.Concat(UnicodeForms.Normalize(name).Split()).TrimStart('0').ToUpperInvariant();

    // Numeric libraries write 7 as 7.0 or 7.00e+00, so those are one name. 007 is another.
    private static bool IsNumber(ReadOnlySpan<byte> name, out long number)
    {
        if (name.IsWhole(out number))
            return name[0] != '0' || name.Length == 1;
        bool isWrittenAsReal = (name.EndsWith(".0"u8) || name.Contains((byte)'+')) && char.IsAsciiDigit((char)name[0]);
        if (!isWrittenAsReal || !name.IsReal(out double value))
            return false;
        number = (long)value;
        return double.IsInteger(value) && value < 1e15;
    }

    private void Queue(ReadOnlySpan<byte> name, byte side)
    {
        var key = KeyOf(ref name, side);
        queue.Add((key, queuedText.Count..(queuedText.Count + name.Length)));
        queuedText.AddRange(name);
    }

    /// <summary>The key of a name, which is changed to the spelling that the vertex goes by.</summary>
    private Key KeyOf(ref ReadOnlySpan<byte> name, byte side)
    {
        if (mergeLookalikes)
        {
            string folded = Fold(input.Text(name));
            firstSpellings.TryAdd(folded, name.ToArray());
            name = firstSpellings[folded];
        }
        bool isNumber = IsNumber(name, out long number);
        if (isNumber && !IsTwoSided)
            return new(number, 0);
        input.CheckUtf8(name);
        HasWords |= !isNumber;
        if (IsTwoSided)
            name = (byte[])[side, .. name];
        return HashOf(name);
    }

    private static Key HashOf(ReadOnlySpan<byte> name)
    {
        var hash = XxHash128.HashToUInt128(name);
        return new((long)hash | long.MinValue, (int)(hash >> 64));
    }

    private int Find(Key key, ReadOnlySpan<byte> name)
    {
        int place = key.IsSmall ? SmallPlace(key) : SlotFor(key).Place;
        return place != 0 ? place - 1 : Insert(key, name);
    }

    private int Insert(Key key, ReadOnlySpan<byte> name)
    {
        if (Count == ReadLimits.Vertices || text.Count + name.Length > ReadLimits.NameBytes)
            throw input.Error($"the names pass the limit of {ReadLimits.Vertices:N0} vertices or "
                + $"{ReadLimits.NameBytes >> 30} GiB");
        text.AddRange(name);
        starts.Add(text.Count);
        numbers.Add(key.Value);
        if (key.IsSmall)
            SmallPlace(key) = Count;
        else
            FillSlot(key);
        return Count - 1;
    }

    private void FillSlot(Key key)
    {
        SlotFor(key) = new() { Key = key, Place = Count };
        filledSlots++;
        if (filledSlots > 0.75 * slots.Length)
            Grow();
    }

    private ref int SmallPlace(Key key)
    {
        uint number = (uint)key.Value;
        int[] page = pages[number / PageLength] ?? AddPage(number / PageLength);
        return ref page[number % PageLength];
    }

    private int[] AddPage(uint index)
    {
        int[] page = new int[PageLength];
        pages[index] = page;
        return page;
    }

    private int Home(Key key) => (int)Rng.Mix((ulong)key.Value) & (slots.Length - 1);

    /// <summary>The slot that holds the key, or the empty one where it belongs.</summary>
    private ref Slot SlotFor(Key key)
    {
        int index = Home(key);
        while (slots[index].Place != 0 && slots[index].Key != key)
            index = (index + 1) & (slots.Length - 1);
        return ref slots[index];
    }

    private void Grow()
    {
        var old = slots;
        slots = new Slot[2 * old.Length];
        foreach (var slot in old)
            if (slot.Place != 0)
                SlotFor(slot.Key) = slot;
    }

    /// <summary>
    /// A number's value, or else 95 bits of the name's hash with a negative sign. Even with names up to the limit, the
    /// chance that two share a key is below 10⁻¹², so names are never compared.
    /// </summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Key(long Value, int MoreHash)
    {
        public bool IsSmall => (ulong)Value < SmallNumbers;
    }

    private struct Slot
    {
        public Key Key;
        public int Place;
    }
}
