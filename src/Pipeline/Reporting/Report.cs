using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using VcRepro.Pipeline.Reporting.Figures;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary><c>index.html</c> and its twin <c>report.md</c>: two templates over one model.</summary>
internal sealed class Report(RunView run, Manifest manifest, IReadOnlyList<Verdict> verdicts, Summary summary)
{
    private const int MostListed = 50;

    public string ToHtml() => Render("report.html.liquid", HtmlEncoder.Create(UnicodeRanges.All));

    public string ToMarkdown() => Render("report.md.liquid", NullEncoder.Default);

    private string Render(string name, TextEncoder encoder)
    {
        static FilterDelegate Filter(Func<string, string> escape) =>
            (input, _, context) => StringValue.Create(escape(input.ToStringValue(context)));

        using var source = new StreamReader(
            typeof(Report).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException(name));
        var options = new TemplateOptionsBuilder()
            .AddFilter("md", Filter(Escape.Markdown))
            .AddFilter("code", Filter(Escape.MarkdownCode))
            .Build();
        var template = new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(source.ReadToEnd());
        return template.Render(new TemplateContext(Model(), options), encoder);
    }

    private object Model() => new
    {
        run.Study.Title,
        run.Study.Published?.Spec.Source,
        summary.Answer,
        summary.Thesis,
        Counts = summary.Counts.Select(TallyModel).ToList(),
        AnyLoose = verdicts.Any(verdict => verdict.IsLoose),
        Findings = summary.Findings.ToList(),
        Failures = Summary.Failures(run.Results.Rows).Take(MostListed).ToList(),
        FailureCount = Summary.Failures(run.Results.Rows).Count,
        Trials = run.Trials([.. run.Results.Rows.Select(row => row.Algorithm).Distinct()]),
        StandIns = run.Results.Rows.Where(row => row.Graph.StandIn).Select(row => row.Sample).Distinct()
            .Select(run.Label).ToList(),
        Headline = run.Items.OfType<FigureSpec>().Where(figure => figure.Headline).Select(ItemModel).FirstOrDefault(),
        Claims = run.Items.OfType<ClaimSpec>().Select(ItemModel).ToList(),
        Tables = run.Items.OfType<TableSpec>().Select(ItemModel).ToList(),
        Figures = run.Items.OfType<FigureSpec>().Select(ItemModel).ToList(),
        Variants = run.Study.Published?.Spec.Variants.Select(VariantModel).ToList(),
        Figure.Width,
        Figure.Height,
        Provenance = new Dictionary<string, string>
        {
            ["Version"] = manifest.Version,
            ["Commit"] = manifest.Commit,
            ["Command"] = Rebuild(run.Settings.Only),
            ["Profile"] = $"{run.Settings.Profile}, {run.Settings.Trials.WithNoun("trial")} a graph",
            ["Seed"] = $"{run.Settings.Seed} for trials, {run.Settings.GraphSeed} for graphs",
        }.Select(pair => new { pair.Key, pair.Value }).ToList(),
        Data = manifest.Data.Take(MostListed).Select(file => new { file.Key, file.Value }).ToList(),
        DataCount = manifest.Data.Count,
    };

    private object ItemModel(ItemSpec item) => new
    {
        item.Id,
        Title = item.Label,
        Notes = item is ClaimSpec ? item.Note ?? "" : string.Join(' ', run.Notes(item)),
        Spec = string.Join('/', run.Study.CopyPath(item.File).Split('/').Select(Uri.EscapeDataString)),
        item.Line,
        Command = Rebuild([item.Id]),
        Verdicts = verdicts.Where(verdict => verdict.Id == item.Id).Select(VerdictModel).ToList(),
        Table = item is TableSpec table ? TableModel(table) : null,
    };

    private object TableModel(TableSpec spec)
    {
        var table = new Table(spec, run);
        var byCell = verdicts.Where(verdict => verdict.Id == spec.Id)
            .ToLookup(verdict => (verdict.Sample, verdict.Algorithm, verdict.Statistic), VerdictModel);
        object? VerdictOn(TableRow row, string id) =>
            byCell[(run.Study.Published?.StatedSample(row.Sample) ?? "", id, row.Statistic.Id)].FirstOrDefault();

        return new
        {
            Labels = table.ToGrid().Header.SkipLast(spec.Algorithms.Count).ToList(),
            spec.Algorithms,
            Rows = table.Rows.Select(row => new
            {
                Labels = table.Labels(row),
                Cells = spec.Algorithms.Zip(row.Values, (id, value) => new
                {
                    Value = value,
                    Verdict = VerdictOn(row, id),
                }).ToList(),
            }).ToList(),
        };
    }

    private static object TallyModel(Tally tally) => new
    {
        Word = Verdict.WordFor(tally.Ruling),
        tally.Label,
        tally.IsLoose,
        Mark = Mark(tally.Ruling),
        tally.Count,
    };

    private static object VerdictModel(Verdict verdict) => new
    {
        verdict.Word,
        Label = Tally.LabelFor(verdict.Ruling, verdict.IsLoose),
        verdict.IsLoose,
        Mark = Mark(verdict.Ruling),
        verdict.Sample,
        Name = Name(verdict),
        verdict.Published,
        verdict.Evidence,
    };

    /// <summary>What a variant explains, what it leaves as it was, and what it would spoil.</summary>
    private object VariantModel(VariantSpec variant)
    {
        bool UsesIt(Attempt attempt) => attempt.Interpretation.Variants.Contains(variant);
        bool AgreesWithIt(Verdict v) => v.Attempts.Any(attempt => UsesIt(attempt) && attempt.Finding.Agrees is true);
        var tried = verdicts.Where(v => v.Ruling is not Ruling.Inconclusive && v.Attempts.Any(UsesIt)).ToList();
        object Group(string label, Func<Verdict, bool> member) =>
            new { Label = label, Names = tried.Where(member).Select(v => $"{v.Id} {Name(v)}").ToList() };

        return new
        {
            variant.Name,
            variant.Description,
            variant.SuggestedBy,
            variant.ThenAgreed,
            Groups = new[]
            {
                Group("Explains", v => v.Explanation?.Interpretation.Variants.Contains(variant) is true),
                Group("Does not explain", v => v.Ruling is Ruling.Differs),
                Group("Would spoil", v => v.Ruling is not Ruling.Differs && !AgreesWithIt(v)),
            },
        };
    }

    // `compare` has no --only: one command rebuilds all of its report.
    private string Rebuild(IReadOnlyList<string> only)
    {
        var options = manifest.Command[0] is "compare" ? [] : only.SelectMany(id => new[] { "--only", id });
        return ShellQuoting.Join(["vcrepro", .. manifest.Command, .. options]);
    }

    private static string Name(Verdict verdict) =>
        string.Join(' ', new[] { verdict.Sample, verdict.Algorithm, verdict.Statistic }.Where(part => part is not ""));

    private static string Mark(Ruling ruling) => ruling switch
    {
        Ruling.Reproduced => "✓",
        Ruling.Explained => "≈",
        Ruling.Differs => "✗",
        _ => "?",
    };
}
