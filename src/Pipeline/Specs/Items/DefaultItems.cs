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
        List<ItemSpec> items = withTables ? [.. Tables(study)] : [];
        foreach (var sample in study.Samples)
            items.AddRange(Figures(study, sample));
        foreach (var item in items)
        {
            item.File = study.Root.File;
            item.Line = study.Root.Line;
        }
        return items;
    }

    private static IEnumerable<TableSpec> Tables(Study study)
    {
        // Samples share their tables if they run the same algorithms.
        var groups = study.Samples.GroupBy(sample => string.Join(' ', sample.Algorithms), sample => sample.Id);
        foreach (var (i, ids) in groups.Index())
        {
            string suffix = i == 0 ? "" : $"-{ids.First()}";
            yield return Table("summary", suffix, "Cover size and percentage of error", ids);
            yield return Table("rank", suffix, "Rank in each sample", ids);
            if (study.CommonAlgorithms(ids).Count < 2)
                continue;
            var pairwise = Table("pairwise", suffix, "Each algorithm against each other, graph by graph", ids);
            pairwise.FewestGraphs = 2;
            yield return pairwise;
        }
    }

    private static TableSpec Table(string kind, string suffix, string title, IEnumerable<string> samples)
    {
        var table = OfKind<TableSpec>(kind);
        table.Id = kind + suffix;
        table.Title = title;
        table.Kind = kind;
        table.Samples = [.. samples];
        return table;
    }

    private static IEnumerable<FigureSpec> Figures(Study study, SampleSpec sample)
    {
        ComparisonFigure Figure(string kind, string id, string title, int? fewestGraphs)
        {
            var figure = OfKind<ComparisonFigure>(kind);
            figure.Id = id;
            figure.Title = $"{title}: {sample.Label}";
            figure.Kind = kind;
            figure.Sample = sample.Id;
            figure.FewestGraphs = fewestGraphs;
            return figure;
        }

        int graphsForMore = study.Samples.Count <= FewSamples ? 1 : GraphsForADistribution;
        var errors = Figure("mean-error", $"error-{sample.Id}", "Percentage of error", fewestGraphs: null);
        errors.Headline = sample == study.Samples[0];
        yield return errors;
        foreach (string x in SweptProperties(sample))
        {
            var sweep = (SweepFigure)Figure("sweep", $"sweep-{sample.Id}-{x}", $"Error against {x}", graphsForMore);
            sweep.X = x;
            yield return sweep;
        }
        yield return Profile(sample);
        yield return Figure("box-plot", $"box-{sample.Id}", "Quartiles of the error", GraphsForADistribution);
        yield return Figure("error-time", $"time-{sample.Id}", "Error against time", graphsForMore);
    }

    private static ProfileFigure Profile(SampleSpec sample)
    {
        var profile = OfKind<ProfileFigure>("performance-profile");
        profile.Id = $"profile-{sample.Id}";
        profile.Title = $"Performance profile: {sample.Label}";
        profile.Kind = "performance-profile";
        profile.Sample = sample.Id;
        profile.FewestGraphs = GraphsForADistribution;
        return profile;
    }

    // Kinds are found by name, as when a spec names them.
    private static T OfKind<T>(string name) where T : ItemSpec
    {
        var type = SpecShape.Kinds(typeof(T)).First(kind => kind.When.Value == name).Type;
        return (T)(Activator.CreateInstance(type) ?? throw new InvalidOperationException(name));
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
