namespace VcRepro.Pipeline.Results;

/// <summary>What one start of a program took. Its times are for one trial, and NaN is what was not measured.</summary>
internal sealed record StartCost(int Trials, double WallSeconds, double CpuSeconds, double PeakMebibytes);

/// <summary>How a measure varies between starts. The deviation of one start is NaN, as is all of none.</summary>
internal sealed record Spread(double Mean, double Deviation, double Min, double Max)
{
    /// <summary>The mean weighs each start by its trials. The deviation is the sample's, of the starts.</summary>
    public static Spread Of(IEnumerable<StartCost> starts, Func<StartCost, double> measure)
    {
        var measured = starts.Where(start => !double.IsNaN(measure(start))).ToList();
        if (measured is [])
            return new(double.NaN, double.NaN, double.NaN, double.NaN);
        double mean = measured.Sum(start => measure(start) * start.Trials) / measured.Sum(start => start.Trials);
        double centre = measured.Average(measure);
        double squares = measured.Sum(start => Math.Pow(measure(start) - centre, 2));
        return new(mean, Math.Sqrt(squares / (measured.Count - 1)), measured.Min(measure), measured.Max(measure));
    }
}

/// <summary>A program's starts on one graph.</summary>
/// <param name="Count">How many there were.</param>
/// <param name="WallSeconds">For one trial.</param>
/// <param name="CpuSeconds">For one trial.</param>
/// <param name="PeakMebibytes">For a whole start.</param>
/// <param name="GaveOneCover">Whether all its trials gave the very same vertices.</param>
internal sealed record ProgramStarts(
    int Count, Spread WallSeconds, Spread CpuSeconds, Spread PeakMebibytes, bool GaveOneCover)
{
    public static ProgramStarts Of(IReadOnlyList<StartCost> starts, bool gaveOneCover) => new(
        starts.Count,
        Spread.Of(starts, start => start.WallSeconds),
        Spread.Of(starts, start => start.CpuSeconds),
        Spread.Of(starts, start => start.PeakMebibytes),
        gaveOneCover);
}
