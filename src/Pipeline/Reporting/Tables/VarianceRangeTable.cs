using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "variance-range")]
[Description("The smallest and the largest variance of the cover size over a sample's graphs.")]
internal sealed class VarianceRangeTable : StatisticsTable
{
    protected override Statistic[] Statistics => [Statistic.VarianceMin, Statistic.VarianceMax];

    internal override bool TakesBestOf => false;
}
