using System.Diagnostics;

namespace VcRepro.Pipeline.Threads;

/// <summary>
/// Shows how far a stage is: one line redrawn on a terminal, and otherwise a plain line now and then.
/// </summary>
internal sealed class Progress(string stage, double total) : IDisposable
{
    private static readonly bool OnTerminal = !Console.IsErrorRedirected;
    private static readonly double SecondsBetweenLines = OnTerminal ? 0.25 : 5;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double done, nextLine = 1;
    private bool shown;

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
            double seconds = clock.Elapsed.TotalSeconds;
            if (seconds < nextLine || done == 0)
                return;
            nextLine = seconds + SecondsBetweenLines;
            shown = true;
            double left = Math.Max(0, total - done) / done * seconds;
            Show($"{stage}: {Math.Floor(100 * done / total)}%, about {Duration(left)} left", last: false);
        }
    }

    public void Dispose()
    {
        if (shown)
            Show($"{stage}: {Math.Round(100 * done / total)}% in {Duration(clock.Elapsed.TotalSeconds)}", last: true);
    }

    private static void Show(string line, bool last)
    {
        string redrawn = OnTerminal ? $"\r{line,-48}" : line;
        bool endsLine = last || !OnTerminal;
        Console.Error.Write(endsLine ? $"{redrawn}\n" : redrawn);
    }
}
