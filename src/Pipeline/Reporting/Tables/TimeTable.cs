using System.ComponentModel;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Specs;

namespace VcRepro.Pipeline.Reporting.Tables;

[When("kind", "time")]
[Description("The mean and the largest time a trial over a sample's graphs, which depend on the machine.")]
internal sealed class TimeTable : StatisticsTable
{
    protected override Statistic[] Statistics => [Statistic.TimeMean, Statistic.TimeMax];

    internal override IEnumerable<string> JudgedStatistics => [];

    internal override bool ReadsOptima => false;

    public override string HowToRead(RunView run)
    {
        string unit = BestOf is int k ? $"for {k.WithNoun("trial")}" : "a trial";
        return $"Milliseconds {unit}, over the sample's graphs. {TimingNote.For(Algorithms)}";
    }
}
