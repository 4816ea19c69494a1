using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "summary")]
[Description("The mean cover size with its margin, the best and the worst trial, and the error.")]
internal sealed class SummaryTable : StatisticsTable
{
    protected override Statistic[] Statistics =>
        [Statistic.MeanSize, Statistic.MeanMargin, Statistic.Best, Statistic.Worst, Statistic.ErrorMean];

    internal override IEnumerable<string> JudgedStatistics => [Statistic.MeanSize.Id];

    public override string HowToRead(RunView run) =>
        "Each row is a mean over the sample's graphs. The interval covers trial noise only.";
}
