using VcRepro.Pipeline.Running;

namespace VcRepro.Pipeline.Tests.Running;

public class SearchTallyTests
{
    [Test]
    public void There_is_no_estimate_from_the_first_slow_search_until_the_last_search_ends()
    {
        var clock = new SetClock();
        var tally = new SearchTally(searches: 3, clock);
        string StatusAfter(int milliseconds) => tally.Count(() =>
        {
            clock.Milliseconds += milliseconds;
            return tally.Status();
        });

        Assert.That(StatusAfter(900), Is.Null);
        Assert.That(StatusAfter(1100), Is.EqualTo("the solver has 2 graphs left"));
        Assert.That(tally.Status(), Is.EqualTo("the solver has 1 graph left"));
        StatusAfter(5000);
        Assert.That(tally.Status(), Is.Null);
    }

    private sealed class SetClock : TimeProvider
    {
        public long Milliseconds { get; set; }

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Milliseconds;
    }
}
