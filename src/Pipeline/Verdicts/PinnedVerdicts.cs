using VcRepro.Engine;

namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Compares a run's verdicts with the recorded ones, its pins. A verdict that rests on stand-in data says nothing
/// either way, so one set of pins serves runs with and without the real files.
/// </summary>
internal sealed class PinnedVerdicts
{
    private static readonly string[] KeyColumns = ["id", "sample", "algorithm", "statistic"];

    // Files from earlier releases lack some of these.
    private static readonly string[] MarkColumns = ["loose", "reconstruction_agrees", "reconstruction_loose", "grade"];

    private readonly string pinsPath;
    private readonly string[] runMarks, sharedMarks;
    private readonly OrderedDictionary<string, CsvRow> current, pinned;

    /// <param name="verdictsPath">The run's verdicts.</param>
    /// <param name="pinsPath">The pins, which need not exist yet.</param>
    /// <param name="only">The items that the run was limited to, if any. The pins of the others are left alone.</param>
    public PinnedVerdicts(string verdictsPath, string pinsPath, IReadOnlyList<string> only)
    {
        this.pinsPath = pinsPath;
        (current, runMarks) = Read(verdictsPath, "doubt");
        (pinned, string[] pinnedMarks) = File.Exists(pinsPath) ? Read(pinsPath) : ([], runMarks);
        sharedMarks = [.. runMarks.Intersect(pinnedMarks)];
        UnsharedMarks = [.. runMarks.Union(pinnedMarks).Except(sharedMarks)];

        foreach (var (key, row) in current.UnionBy(pinned, verdict => verdict.Key))
        {
            string before = Describe(pinned.GetValueOrDefault(key));
            string now = Describe(current.GetValueOrDefault(key));
            if (only is not [] && !only.Contains(row["id"]))
                LeftOut.Add(row);
            else if (current.ContainsKey(key) && row["doubt"] == Verdict.StandInDoubt)
                OnStandIns.Add(row);
            else if (before == now && row["verdict"] is "inconclusive")
                NeverJudged.Add(row);
            else
            {
                Compared.Add(row);
                if (before != now)
                    Changes.Add($"{key}: was {before}, is {now}");
            }
        }
    }

    /// <summary>Each verdict of the run or of the pins is in one of these four lists.</summary>
    public List<CsvRow> Compared { get; } = [];

    public List<CsvRow> OnStandIns { get; } = [];

    public List<CsvRow> LeftOut { get; } = [];

    /// <summary>Inconclusive both in the run and in the pins, which no fault could change.</summary>
    public List<CsvRow> NeverJudged { get; } = [];

    public List<string> Changes { get; } = [];

    /// <summary>The columns that only the run or only the pins have, and that are therefore not compared.</summary>
    public string[] UnsharedMarks { get; }

    /// <summary>Such as "286 numbers and 14 claims". A claim has a verdict on each of its samples.</summary>
    public static string Count(List<CsvRow> rows)
    {
        var byKind = rows.ToLookup(row => Verdict.IsNumber(row["statistic"]));
        int claims = byKind[false].DistinctBy(row => row["id"]).Count();
        return $"{byKind[true].Count().WithNoun("number")} and {claims.WithNoun("claim")}";
    }

    /// <summary>Pins the run's verdicts, and keeps the pins that the run says nothing about.</summary>
    public void Accept()
    {
        var kept = OnStandIns.Concat(LeftOut).Select(Key).ToHashSet();
        var rows = current.Keys.Union(pinned.Keys)
            .Select(key => (kept.Contains(key) ? pinned : current).GetValueOrDefault(key))
            .OfType<CsvRow>();
        string[] columns = [.. KeyColumns, "verdict", .. kept.Any(pinned.ContainsKey) ? sharedMarks : runMarks];
        var cells = rows.Select(row => Array.ConvertAll(columns, name => row[name]));
        File.WriteAllText(pinsPath, Csv.Write(columns, cells));
    }

    private static (OrderedDictionary<string, CsvRow> Rows, string[] Marks) Read(string path, params string[] more)
    {
        string text = File.ReadAllText(path);
        string[] marks = [.. MarkColumns.Intersect(Csv.FindHeader(text, "verdict").Names)];
        var rows = new OrderedDictionary<string, CsvRow>();
        foreach (var row in Csv.Read(path, text, [.. KeyColumns, "verdict", .. marks, .. more]))
            if (!rows.TryAdd(Key(row), row))
                throw new InputException(path, row.Line, $"the verdict on {Key(row)} is given twice");
        return (rows, marks);
    }

    private static string Key(CsvRow row) => string.Join(' ', KeyColumns.Select(row.Optional).OfType<string>());

    /// <summary>Such as "reproduced (loose, reconstruction_agrees)", or "differs (off by rounding)".</summary>
    private string Describe(CsvRow? row)
    {
        if (row is null)
            return "absent";
        var set = sharedMarks.Where(mark => row[mark] is not ("no" or ""));
        string marks = string.Join(", ", set.Select(mark => row[mark] is "yes" ? mark : row[mark]));
        return marks is "" ? row["verdict"] : $"{row["verdict"]} ({marks})";
    }
}
