namespace VcRepro.Pipeline.Running;

/// <summary>
/// Counts a run's searches for optima. Most end at once and some take seconds, and a graph's size does not tell which.
/// So once one has been slow, the time that the run still needs cannot be estimated until all have ended.
/// </summary>
internal sealed class SearchTally(int searches, TimeProvider clock)
{
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(1);

    private readonly List<long> starts = [];
    private int left = searches;
    private bool oneWasSlow;

    /// <summary>What to say in place of the time left, or null while an estimate can be trusted.</summary>
    public string? Status()
    {
        lock (starts)
        {
            bool isOpenEnded = left > 0 && (oneWasSlow || starts.Exists(IsLongAgo));
            return isOpenEnded ? $"the solver has {left.WithNoun("graph")} left" : null;
        }
    }

    public T Count<T>(Func<T> search)
    {
        long start = clock.GetTimestamp();
        lock (starts)
            starts.Add(start);
        var found = search();
        lock (starts)
        {
            starts.Remove(start);
            oneWasSlow |= IsLongAgo(start);
            left--;
        }
        return found;
    }

    private bool IsLongAgo(long start) => clock.GetElapsedTime(start) >= Slow;
}
