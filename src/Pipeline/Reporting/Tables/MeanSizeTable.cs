using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "mean-size")]
[Description("The mean cover size over a sample's graphs.")]
internal sealed class MeanSizeTable : StatisticsTable
{
    protected override Statistic[] Statistics => [Statistic.MeanSize];
}
