using System.Collections.Concurrent;

namespace VcRepro.Pipeline.Threads;

internal static class ParallelWork
{
    /// <summary>
    /// Hands out the items in order and one at a time, since their costs differ by orders of magnitude.
    /// </summary>
    public static void ForEach<T>(this ParallelOptions parallel, IEnumerable<T> items, Action<T> work) =>
        Parallel.ForEach(Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering), parallel, work);
}
