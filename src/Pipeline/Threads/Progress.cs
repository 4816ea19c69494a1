using System.Diagnostics;

namespace VcRepro.Pipeline.Threads;

/// <summary>
/// Shows how far a stage is: one line redrawn on a terminal, and otherwise a plain line now and then.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly bool OnTerminal = !Console.IsErrorRedirected;
    private static readonly TimeSpan BeforeFirstLine = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenLines = TimeSpan.FromSeconds(OnTerminal ? 0.25 : 5);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly string stage;
    private readonly double total;
    private readonly Func<string?> status;
    private readonly Timer timer;
    private double done, secondsLeft;
    private string? lastLine;
    private bool hasEnded;

    /// <param name="stage">Starts each line.</param>
    /// <param name="total">The estimated cost of all the work.</param>
    /// <param name="status">What to say in place of the time left, when there is work that has no estimate.</param>
    public Progress(string stage, double total, Func<string?> status)
    {
        this.stage = stage;
        this.total = total;
        this.status = status;
        // By the clock, since one piece of work may take long.
        timer = new(_ => Update(), state: null, BeforeFirstLine, BetweenLines);
    }

    public static string Duration(double seconds) => seconds switch
    {
        < 120 => $"{Math.Ceiling(seconds)} s",
        < 7200 => $"{Math.Round(seconds / 60)} min",
        _ => $"{(seconds / 3600).Fixed(1)} h",
    };

    public void Advance(double amount)
    {
        lock (clock)
        {
            done += amount;
            if (done > 0)
                secondsLeft = Math.Max(0, total - done) / done * clock.Elapsed.TotalSeconds;
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (clock)
        {
            hasEnded = true;
            if (lastLine is not null)
                Show($"{stage}: {Math.Round(100 * done / total)}% in {Duration(clock.Elapsed.TotalSeconds)}");
        }
    }

    private void Update()
    {
        lock (clock)
        {
            string? outlook = status() ?? (done > 0 ? $"about {Duration(secondsLeft)} left" : null);
            string line = $"{stage}: {Math.Floor(100 * done / total)}%, {outlook}";
            if (!hasEnded && outlook is not null && line != lastLine)
                Show(line);
        }
    }

    private void Show(string line)
    {
        lastLine = line;
        string redrawn = OnTerminal ? $"\r{line,-56}" : line;
        bool endsLine = hasEnded || !OnTerminal;
        Console.Error.Write(endsLine ? $"{redrawn}\n" : redrawn);
    }
}
