namespace VcRepro.Pipeline.Running.Programs;

/// <summary>What a program and its descendants have used, at least. NaN is what was not measured.</summary>
internal readonly record struct Resources(double CpuSeconds, double PeakMebibytes)
{
    public static Resources Unknown => new(double.NaN, double.NaN);

    /// <summary>What two measurements of one start show together.</summary>
    public Resources With(Resources other) => new(
        double.MaxNumber(CpuSeconds, other.CpuSeconds), double.MaxNumber(PeakMebibytes, other.PeakMebibytes));
}
