namespace VcRepro.Pipeline.Specs;

/// <summary>The figures of a study that names none, and its tables if it names none of those either.</summary>
internal static class DefaultItems
{
    // Quartiles and shares of fewer graphs say nothing that the mean and its range do not.
    private const int GraphsForADistribution = 5;

    // With more samples, as when each of many files is one, a small sample gets only its figure of errors.
    private const int FewSamples = 10;

    public static List<ItemSpec> For(Study study, bool withTables)
    {
        List<ItemSpec> items = withTables ? [.. Tables(study.Samples)] : [];
        foreach (var sample in study.Samples)
            items.AddRange(Figures(study, sample));
        foreach (var item in items)
        {
            item.File = study.Root.File;
            item.Line = study.Root.Line;
        }
        return items;
    }

    private static IEnumerable<TableSpec> Tables(IReadOnlyList<SampleSpec> samples)
    {
        // Samples share their tables if they run the same algorithms.
        var groups = samples.GroupBy(sample => string.Join(' ', sample.Algorithms), sample => sample.Id);
        foreach (var (i, ids) in groups.Index())
        {
            string suffix = i == 0 ? "" : $"-{ids.First()}";
            TableSpec Table(string name, string title, TableKind kind) =>
                new() { Id = name + suffix, Title = title, Kind = kind, Samples = [.. ids] };

            yield return Table("summary", "Cover size and percentage of error", TableKind.Summary);
            yield return Table("rank", "Rank in each sample", TableKind.Rank);
        }
    }

    private static IEnumerable<FigureSpec> Figures(Study study, SampleSpec sample)
    {
        int graphsForMore = study.Samples.Count <= FewSamples ? 1 : GraphsForADistribution;
        yield return new MeanErrorFigure
        {
            Id = $"error-{sample.Id}",
            Title = $"Percentage of error: {sample.Label}",
            Kind = "mean-error",
            Sample = sample.Id,
            Headline = sample == study.Samples[0],
        };
        foreach (string x in SweptProperties(sample))
            yield return new SweepFigure
            {
                Id = $"sweep-{sample.Id}-{x}",
                Title = $"Error against {x}: {sample.Label}",
                Kind = "sweep",
                Sample = sample.Id,
                X = x,
                FewestGraphs = graphsForMore,
            };
        yield return new ProfileFigure
        {
            Id = $"profile-{sample.Id}",
            Title = $"Performance profile: {sample.Label}",
            Kind = "performance-profile",
            Sample = sample.Id,
            FewestGraphs = GraphsForADistribution,
        };
        yield return new BoxFigure
        {
            Id = $"box-{sample.Id}",
            Title = $"Quartiles of the error: {sample.Label}",
            Kind = "box-plot",
            Sample = sample.Id,
            FewestGraphs = GraphsForADistribution,
        };
        yield return new ErrorTimeFigure
        {
            Id = $"time-{sample.Id}",
            Title = $"Error against time: {sample.Label}",
            Kind = "error-time",
            Sample = sample.Id,
            FewestGraphs = graphsForMore,
        };
    }

    // The same letter means different things in different families, so a mixed sample is swept by size.
    private static string[] SweptProperties(SampleSpec sample)
    {
        if (sample.Graphs[0] is FamilySpec first
            && sample.Graphs.All(graphs => graphs is FamilySpec other && other.Family == first.Family))
            return [.. first.Parameters.Keys];
        return [SweepFigure.Vertices];
    }
}
