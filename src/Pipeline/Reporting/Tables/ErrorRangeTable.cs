using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "error-range")]
[Description("The smallest and the largest percentage of error over a sample's graphs.")]
internal sealed class ErrorRangeTable : StatisticsTable
{
    protected override Statistic[] Statistics => [Statistic.ErrorMin, Statistic.ErrorMax];

    public override string HowToRead(RunView run) => "Percentages are rounded up.";
}
