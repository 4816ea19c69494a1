using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "summary")]
[Description("The mean cover size with its margin, the best and the worst trial, and the error.")]
internal sealed class SummaryTable : StatisticsTable
{
    // The margin is that of a mean.
    protected override Statistic[] Statistics => BestOf is null
        ? [Statistic.MeanSize, Statistic.MeanMargin, Statistic.Best, Statistic.Worst, Statistic.ErrorMean]
        : [Statistic.MeanSize, Statistic.Best, Statistic.Worst, Statistic.ErrorMean];

    internal override IEnumerable<string> JudgedStatistics => [Statistic.MeanSize.Id];

    public override string HowToRead(RunView run) => Names.Sentences(
        "Each row is a mean over the sample's graphs.",
        BestOf is null ? "The interval covers trial noise only." : null);
}
