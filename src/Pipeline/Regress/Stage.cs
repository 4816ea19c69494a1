using VcRepro.Pipeline.Diff;

namespace VcRepro.Pipeline.Regress;

/// <summary>One run of the working tree, to hold against the base.</summary>
/// <param name="FalseAlarmRate">Its share of <see cref="RunDiff.FalseAlarmRate"/>, which covers all the stages.</param>
/// <param name="UncheckedKernels">The algorithms that run their edited kernels.</param>
/// <param name="FewTrials">The trials of an early stage, or null for the full count.</param>
internal sealed record Stage(double FalseAlarmRate, string[] UncheckedKernels, int? FewTrials = null)
{
    // So the early stage adds a sixteenth to the wait, and takes next to nothing from the later ones' power.
    private const int EarlyDivisor = 16, FewestEarlyTrials = 10;
    private const double EarlyShare = 0.1;

    /// <summary>The stages, in order. Between them they run every version that was edited.</summary>
    /// <param name="trials">The full count.</param>
    /// <param name="readable">The algorithms whose slow, readable version must run.</param>
    /// <param name="kernels">The algorithms whose kernels were edited.</param>
    /// <param name="mayStopEarly">Whether to begin with few trials.</param>
    public static List<Stage> Plan(int trials, string[] readable, string[] kernels, bool mayStopEarly)
    {
        string[] kernelsAlone = [.. kernels.Except(readable)];
        double rate = RunDiff.FalseAlarmRate;
        List<Stage> stages = [];
        if (mayStopEarly && readable is not [] && trials / EarlyDivisor >= FewestEarlyTrials)
        {
            stages.Add(new(rate * EarlyShare, kernelsAlone, trials / EarlyDivisor));
            rate *= 1 - EarlyShare;
        }
        bool hasBothEdited = kernelsAlone.Length < kernels.Length;
        if (hasBothEdited)
        {
            rate /= 2;
            stages.Add(new(rate, kernels));
        }
        stages.Add(new(rate, kernelsAlone));
        return stages;
    }
}
