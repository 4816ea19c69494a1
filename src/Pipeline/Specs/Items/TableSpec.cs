using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace VcRepro.Pipeline.Specs;

/// <summary>The keys that all tables have. Each kind is a subclass among the report's tables.</summary>
internal abstract class TableSpec : ItemSpec
{
    public required string Kind { get; set; }

    [Description("Default: all that run the study's algorithms.")]
    public List<string> Samples { get; set; } = [];

    [Description("Default: those that run on all of its samples.")]
    public List<string> Algorithms { get; set; } = [];

    [Description("Compare the expected best of this many trials, in place of the mean.")]
    [Range(1, StudySpec.MaxTrials)]
    public int? BestOf { get; init; }

    [Description("The points that it may take across in LaTeX: 229 for one of two columns. Default: 345, a page.")]
    [Range(150, 2000)]
    public int? Width { get; init; }

    internal override IReadOnlyList<string> SampleIds => Samples;

    internal override IReadOnlyList<string> AlgorithmIds => Algorithms;

    internal override int? TrialsForBest => BestOf;

    /// <summary>Whether <see cref="BestOf"/> means anything for its numbers.</summary>
    internal virtual bool TakesBestOf => false;

    /// <summary>Those of its statistics that have a rule for comparing them with a published value.</summary>
    internal virtual IEnumerable<string> JudgedStatistics => [];

    /// <summary>Whether a variant may put another algorithm behind its published numbers.</summary>
    internal virtual bool AllowsSwaps => true;

    /// <summary>The algorithms whose results a cell reads.</summary>
    internal virtual IReadOnlyList<string> AlgorithmsBehindCellOf(string algorithm) => [algorithm];

    internal override void Check(Study study)
    {
        if (BestOf is not null && !TakesBestOf)
            throw Fault("best_of", $"a table of kind {Kind} cannot have best_of");
        if (BestOf is not null && study.Published?.Covers(this) is true)
            throw Fault("best_of", "a table with published values cannot have best_of");
    }

    internal override void Default(Study study)
    {
        if (Samples is [])
            Samples = UsualSamples(study);
        if (Algorithms is [])
            Algorithms = study.CommonAlgorithms(Samples);
    }
}
