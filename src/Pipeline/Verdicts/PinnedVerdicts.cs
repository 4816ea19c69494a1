namespace VcRepro.Pipeline.Verdicts;

/// <summary>
/// Compares a run's verdicts with stored ones. A verdict that rests on stand-in data says nothing either way, so one
/// set of pins serves runs with and without the real files.
/// </summary>
/// <param name="verdictsPath">The run's verdicts.</param>
/// <param name="pinsPath">The stored ones.</param>
/// <param name="only">The items that the run was limited to, if any. The pins of the others are left alone.</param>
internal sealed class PinnedVerdicts(string verdictsPath, string pinsPath, IReadOnlyList<string> only)
{
    private static readonly string[] Columns = ["id", "sample", "algorithm", "statistic", "verdict"];

    private readonly List<CsvRow> current =
        Csv.Read(verdictsPath, File.ReadAllText(verdictsPath), [.. Columns, "doubt"]);
    private readonly List<CsvRow> pinned =
        File.Exists(pinsPath) ? Csv.Read(pinsPath, File.ReadAllText(pinsPath), Columns) : [];

    public int Compared => current.Count(row => !IsStandIn(row));

    /// <summary>How many pins cannot be checked, because the run's verdicts on them rest on stand-ins.</summary>
    public int OnStandIns => pinned.Select(Key).Intersect(current.Where(IsStandIn).Select(Key)).Count();

    /// <summary>How many pins cannot be checked, because the run left their items out.</summary>
    public int LeftOut => pinned.Count(row => !WasRun(row));

    public IEnumerable<string> Changes()
    {
        var now = current.ToLookup(Key);
        var before = pinned.ToLookup(Key);
        foreach (string key in current.Concat(pinned.Where(WasRun)).Select(Key).Distinct())
            if (!now[key].Any(IsStandIn) && Word(before[key]) != Word(now[key]))
                yield return $"{key}: was {Word(before[key])}, is {Word(now[key])}";
    }

    public void Accept()
    {
        var before = pinned.ToLookup(Key);
        var rows = current.SelectMany(row => IsStandIn(row) ? before[Key(row)] : [row])
            .Concat(pinned.Where(row => !WasRun(row)));
        File.WriteAllText(pinsPath, Csv.Write(Columns, rows.Select(row => row.Cells[..Columns.Length])));
    }

    private bool WasRun(CsvRow row) => only is [] || only.Contains(row["id"]);

    private static string Key(CsvRow row) => string.Join(' ', row.Cells[..4].Where(cell => cell is not ""));

    private static string Word(IEnumerable<CsvRow> rows) => rows.FirstOrDefault()?["verdict"] ?? "absent";

    private static bool IsStandIn(CsvRow row) => row["doubt"] == Verdict.StandInDoubt;
}
