using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Verdicts;

namespace VcRepro.Pipeline.Reporting;

/// <summary>The verdicts on the published numbers, counted in several ways.</summary>
internal sealed class Tally(RunView run)
{
    private static readonly (Cause Cause, string Label)[] CauseLabels =
    [
        (Cause.SampleSize, "The histogram counts another number of graphs than the text"),
        (Cause.Graphs, "It agrees on the reconstruction's graphs"),
        (Cause.Algorithms, "It agrees with the reconstruction's algorithms"),
        (Cause.Rounding, "It is one away from the publication's own figure, as rounding would make it"),
        (Cause.OwnFigure, "It conflicts further with the publication's own figures"),
        (Cause.Unexplained, "We cannot explain it"),
    ];

    public List<Verdict> Numbers { get; } = [.. run.Verdicts.Where(verdict => !verdict.IsOurs && !verdict.IsClaim)];

    public bool HasReconstruction => run.Study.Variants.Count > 0;

    /// <summary>Null if no number was published.</summary>
    public Grid? Agreements => Numbers is [] ? null : Count(Numbers, Numbers.Count.WithNoun("published number"));

    /// <summary>The same for the numbers that test the reconstruction, if the spec says which those are.</summary>
    public Grid? HeldOut
    {
        get
        {
            var heldOut = Numbers.FindAll(IsHeldOut);
            return heldOut is [] ? null : Count(heldOut, heldOut.Count.WithNoun("held-out number"));
        }
    }

    /// <summary>Null if no number differs.</summary>
    public Grid? Causes
    {
        get
        {
            int[] CountsOf(Cause cause) =>
                HasReconstruction ? [AsStated(cause), Reconstructed(cause)] : [AsStated(cause)];

            List<string[]> rows = [];
            foreach (var (cause, label) in CauseLabels)
                if (CountsOf(cause).Sum() > 0)
                    rows.Add([label, .. CountsOf(cause).Select(count => count.Grouped())]);
            string[] methods = HasReconstruction ? [Names.Stated, Names.Reconstruction] : [Names.Stated];
            return rows is [] ? null : new(["Why a number differs", .. methods], rows);
        }
    }

    /// <summary>The agreements under the reconstruction, by how hard they are to come by. Null for none.</summary>
    public Grid? Strengths
    {
        get
        {
            int loose = Numbers.Count(number => number.Reconstructed is Agreement.Loose);
            int Weak(Weakness weakness) => Numbers.Count(number => number.Weakness == weakness);

            (string Label, int Count)[] kinds =
            [
                ("Sharp: the range is under a tenth of all that the number could be", Sharp),
                ("Wide: the range is a tenth or more", Weak(Weakness.WideRange)),
                ("At a bound: an error of 0% or 100%, or a variance of 0", Weak(Weakness.AtBound)),
                ("Loose", loose),
            ];
            List<string[]> rows = [.. kinds.Select(kind => new[] { kind.Label, kind.Count.Grouped() })];
            string method = HasReconstruction ? Names.Reconstruction : Names.Stated;
            return kinds.All(kind => kind.Count == 0) ? null : new(["How a number agrees", method], rows);
        }
    }

    public int Sharp => Numbers.Count(number => number is { Reconstructed: Agreement.Firm, Weakness: null });

    public IEnumerable<VariantRecord> Variants => run.Study.Variants.Select(RecordOf);

    public static bool Agrees(Agreement agreement) => agreement is Agreement.Firm or Agreement.Loose;

    public int AsStated(params Cause[] causes) =>
        Numbers.Count(number => number.CauseAsStated is { } cause && causes.Contains(cause));

    public int Reconstructed(Cause cause) => Numbers.Count(number => number.CauseReconstructed == cause);

    // A variant that does not say what chose it could have been chosen by any number that it bears on.
    private static bool IsHeldOut(Verdict number) =>
        number is { HasChanges: true, HelpedChoose: [] }
        && number.Reconstruction.Method.Variants.All(variant => variant.ChosenBy is not []);

    private VariantRecord RecordOf(VariantSpec variant)
    {
        var tests = Numbers.FindAll(number => IsHeldOut(number) && number.Ruling is not Ruling.Inconclusive
            && number.Reconstruction.Method.Variants.Contains(variant));
        int before = tests.Count(number => Agrees(number.AsStated));
        int after = tests.Count(number => Agrees(number.Reconstructed));
        string? heldOut = tests is [] ? null : $"{after} of {tests.Count}, against {before} as stated.";
        string record = Names.Sentences(heldOut, variant.ThenAgreed);
        return new(variant.Name, variant.Description, variant.SuggestedBy, record);
    }

    private Grid Count(List<Verdict> numbers, string heading)
    {
        List<(Agreement Agreement, string Heading)> columns =
            [(Agreement.Firm, "Agree"), (Agreement.Loose, "Agree loosely"), (Agreement.None, "Differ")];
        if (numbers.Any(number => number.Ruling is Ruling.Inconclusive))
            columns.Add((Agreement.NotJudged, "Not judged"));

        string[] Row(string method, Func<Verdict, Agreement> under) =>
            [method, .. columns.Select(column => numbers.Count(number => under(number) == column.Agreement).Grouped())];

        List<string[]> rows = [Row(Names.Stated, number => number.AsStated)];
        if (HasReconstruction)
            rows.Add(Row(Names.Reconstruction, number => number.Reconstructed));
        return new([heading, .. columns.Select(column => column.Heading)], rows);
    }
}

/// <summary>A variant, what led to it, and how it fares on the numbers that did not.</summary>
internal sealed record VariantRecord(string Name, string Description, string? SuggestedBy, string HeldOut);
