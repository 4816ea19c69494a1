using System.Diagnostics;
using System.Globalization;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>
/// Asks the system what processes use. Its account of one that has ended is exact, but leaves out descendants that it
/// did not wait for, and has the memory of only the largest. A look at those that run fills these gaps.
/// </summary>
internal static class ProcessUsage
{
    private const double Kibi = 1024, TicksInSecond = 100;

    // The kernel's counts of memory lag by some pages for each core.
    private const double SlackMebibytes = 8;

    /// <param name="account">The <c>rusage</c> of a child that has ended.</param>
    public static Resources OfEnded(nint[] account)
    {
        double user = account[0] + (int)account[1] / 1e6;
        double system = account[2] + (int)account[3] / 1e6;
        if (!OperatingSystem.IsLinux())
            return new(user + system, account[4] / Kibi / Kibi);

        // On Linux a child's peak starts at its parent's, so only a higher one is the child's own.
        var ours = new nint[Posix.AccountLength];
        _ = Posix.getrusage(Posix.Self, ours);
        double peak = account[4] / Kibi;
        return new(user + system, peak > ours[4] / Kibi + SlackMebibytes ? peak : double.NaN);
    }

    public static Resources OfRunning(List<int> ids)
    {
        if (!OperatingSystem.IsLinux())
            return new(double.NaN, Positive(ids.Sum(WorkingSet) / Kibi / Kibi));

        double largest = ids.Select(id => Mebibytes(id, "status", "VmHWM:")).DefaultIfEmpty().Max();
        // Pss divides a shared page among its users. It is slow to get, and a lone process does not need it.
        double together = ids.Count > 1 ? ids.Sum(id => Mebibytes(id, "smaps_rollup", "Pss:")) : 0;
        return new(ids.Sum(CpuSeconds), Positive(Math.Max(largest, together)));
    }

    private static double Positive(double value) => value > 0 ? value : double.NaN;

    private static double Mebibytes(int id, string file, string label)
    {
        string[] words = Read(id, file).Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);
        int place = Array.LastIndexOf(words, label);
        return place < 0 ? 0 : Number(words[place + 1]) / Kibi;
    }

    // Fields 14 to 17 are its own user and system time, and those of the children that it has waited for.
    private static double CpuSeconds(int id)
    {
        const int FirstAfterName = 3;
        string[] fields = Read(id, "stat").Split(") ")[^1].Split(' ');
        return fields.Skip(14 - FirstAfterName).Take(4).Sum(Number) / TicksInSecond;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Read(int id, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/{file}");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return ""; // It has ended, or is another user's.
        }
    }

    private static long WorkingSet(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.WorkingSet64;
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            return 0;
        }
    }
}
