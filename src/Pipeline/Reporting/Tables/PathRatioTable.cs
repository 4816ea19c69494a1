using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "path-ratio")]
[Description("The ratio to the optimum on a sample's longest path: simulated, exact and in the limit.")]
internal sealed class PathRatioTable : StatisticsTable
{
    protected override Statistic[] Statistics =>
        [Statistic.RatioLimit, Statistic.RatioExact, Statistic.RatioSimulated, Statistic.RatioMargin];

    internal override IEnumerable<string> JudgedStatistics => [Statistic.RatioLimit.Id];

    // A formula is about the algorithm that it names.
    internal override bool AllowsSwaps => false;

    internal override bool TakesBestOf => false;

    public override string HowToRead(RunView run)
    {
        var limits = Algorithms.Select(id => $"{Statistic.OnPaths(id).LimitText} ({id})");
        var sizes = Samples.Select(sample => LongestPath(run, sample).Grouped());
        return $"The limits are {string.Join(", ", limits)}. The other rows are for n = {string.Join(" and ", sizes)}.";
    }

    internal override void Check(Study study)
    {
        base.Check(study);
        StudyCheck.RequirePaths(this, study);
    }

    private int LongestPath(RunView run, string sample)
    {
        var finished = run.Common(this, sample).All.Take(1).SelectMany(own => own.Results);
        return finished.Select(result => result.Graph.Vertices).DefaultIfEmpty().Max();
    }
}
