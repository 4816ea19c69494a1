using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "rank")]
[Description("Each algorithm's rank on each sample.")]
internal sealed class RankTable : StatisticsTable
{
    protected override Statistic[] Statistics => [Statistic.Rank];

    public override string HowToRead(RunView run) =>
        "A beats B if its mean is the lower on more graphs. A rank is 1 + the number of algorithms that beat it.";

    internal override IReadOnlyList<string> AlgorithmsBehindCellOf(string algorithm) => Algorithms;
}
