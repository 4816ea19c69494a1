using System.ComponentModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>A table, figure or claim: something that <c>--only</c> can ask for.</summary>
internal abstract class ItemSpec : SpecPart
{
    [Description("Its name in files, verdicts and --only."), Identifier]
    public required string Id { get; set; }

    [Description("Its heading. Default: the id.")]
    public string? Title { get; set; }

    [Description("A remark printed with it.")]
    public string? Note { get; init; }

    [Description("This is a result of our own, which the report shows apart from those of the publication.")]
    public bool Ours { get; init; }

    internal string Label => Title ?? Id;

    /// <summary>The samples that it reads.</summary>
    internal virtual IReadOnlyList<string> SampleIds => [];

    /// <summary>The algorithms that it reads on each of them.</summary>
    internal virtual IReadOnlyList<string> AlgorithmIds => [];

    /// <summary>Whether it shows anything that depends on an optimum, and so carries the caveats about those.</summary>
    internal virtual bool ReadsOptima => true;

    /// <summary>Whether it compares its algorithms on the graphs that all of them finished.</summary>
    internal virtual bool UsesCommonGraphs => false;

    /// <summary>If set, each size that it shows is the expected best of this many trials.</summary>
    internal virtual int? TrialsForBest => null;

    /// <summary>Set on a default item, which is left out if its samples turn out to have fewer graphs.</summary>
    internal int? FewestGraphs { get; set; }

    /// <summary>Fills in the lists that were left out, from the study's own.</summary>
    internal virtual void Default(Study study) { }

    /// <summary>Throws for a mistake that only its kind can make. Its samples and algorithms exist.</summary>
    internal virtual void Check(Study study) { }

    /// <summary>Throws if these settings give it too few trials.</summary>
    internal void CheckTrials(Study study, RunSettings settings)
    {
        foreach (string id in AlgorithmIds)
        {
            int trials = study.Programs.FirstOrDefault(program => program.Ids.Contains(id))?.Trials ?? settings.Trials;
            if (TrialsForBest > trials)
                throw Fault("best_of", $"best_of is {TrialsForBest}, but {id} runs only {trials.WithNoun("trial")} "
                    + "a graph; run more, or lower best_of");
        }
    }

    /// <summary>To take in a sample that names its own algorithms would make it run the others too.</summary>
    protected static List<string> UsualSamples(Study study)
    {
        var usual = study.Samples.Where(sample => sample.Algorithms is []).ToList();
        return [.. (usual is [] ? study.Samples : usual).Select(sample => sample.Id)];
    }
}
