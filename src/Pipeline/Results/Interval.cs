namespace VcRepro.Pipeline.Results;

/// <summary>The numbers from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static implicit operator Interval(double value) => new(value, value);

    public static Interval Around(double centre, double margin) => new(centre - margin, centre + margin);

    public double Width => High - Low;

    public double Middle => (Low + High) / 2;

    public Interval Negated => new(-High, -Low);

    /// <summary>All sums of a value of each.</summary>
    public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High);

    public Interval Times(double positive) => new(Low * positive, High * positive);

    public Interval Widened(double margin) => new(Low - margin, High + margin);

    public Interval Clamped(double least, double most) =>
        new(Math.Clamp(Low, least, most), Math.Clamp(High, least, most));

    public bool Contains(double value) => Low <= value && value <= High;

    /// <summary>How far outside the value lies, or 0 if it is inside.</summary>
    public double DistanceTo(double value) => Math.Max(0, Math.Max(Low - value, value - High));

    // A record's own version would print Negated, and its Negated, without end.
    public override string ToString() => FormattableString.Invariant($"{Low} to {High}");

    /// <summary>One number if both ends print the same, and otherwise "low to high".</summary>
    public string ToText(int decimals) =>
        Low.Fixed(decimals) == High.Fixed(decimals)
            ? Low.Fixed(decimals)
            : $"{Low.Fixed(decimals)} to {High.Fixed(decimals)}";
}
