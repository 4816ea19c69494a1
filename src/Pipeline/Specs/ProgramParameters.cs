using System.Globalization;
using System.Text.RegularExpressions;

namespace VcRepro.Pipeline.Specs;

/// <summary>Turns a program with <c>parameters</c> into one program for each combination of their values.</summary>
internal static partial class ProgramParameters
{
    private const int MostCombinations = 1000;

    private static readonly string[] Reserved = ["seed", "trials", "graph"];
    private static readonly string[] KeysOfAlgorithmLists = ["algorithms", "also", "than"];

    /// <summary>The programs of these specs. Where they list a program's id, it becomes the combinations'.</summary>
    public static List<ProgramSpec> Expand(List<StudySpec> specs)
    {
        var programs = new List<ProgramSpec>();
        var lists = specs.SelectMany(AlgorithmLists).ToList();
        foreach (var program in specs.SelectMany(spec => spec.Programs))
        {
            var combinations = Combinations(program);
            programs.AddRange(combinations);
            foreach (var (form, id) in program.Ids.Index())
                foreach (var list in lists.Where(list => list.Contains(id)))
                {
                    int place = list.IndexOf(id);
                    list.RemoveAt(place);
                    list.InsertRange(place, combinations.Select(combination => combination.Ids[form]));
                }
        }
        return programs;
    }

    private static IEnumerable<List<string>> AlgorithmLists(StudySpec spec)
    {
        SpecPart[] parts = [spec, .. spec.Samples, .. spec.Tables, .. spec.Figures, .. spec.Claims];
        var values =
            from part in parts
            from key in SpecShape.Keys(part.GetType())
            where KeysOfAlgorithmLists.Contains(key.Key)
            select key.Property.GetValue(part);
        return values.OfType<List<string>>();
    }

    /// <summary>The first parameter varies slowest.</summary>
    private static List<ProgramSpec> Combinations(ProgramSpec program)
    {
        List<ProgramSpec> combinations = [program];
        foreach (var (name, texts) in program.Parameters)
        {
            CheckName(program, name);
            int room = MostCombinations / combinations.Count;
            var values = texts.SelectMany(Values).Take(room + 1).ToList();
            if (values.Count == 0 || values.Count > room)
                throw program.Fault(
                    "parameters", $"parameters must give from 1 to {MostCombinations.Grouped()} combinations");
            if (values.GroupBy(InId, StringComparer.OrdinalIgnoreCase).FirstOrDefault(IsShared) is { } alike)
                throw program.Fault("parameters", $"the values '{string.Join("' and '", alike.Take(2))}' of {name} "
                    + "would give the same id");
            combinations = [.. from earlier in combinations from value in values select With(earlier, name, value)];
        }
        return combinations;

        static bool IsShared(IEnumerable<string> values) => values.Count() > 1;
    }

    private static void CheckName(ProgramSpec program, string name)
    {
        if (Reserved.Contains(name) || !Name().IsMatch(name))
            throw program.Fault("parameters", $"'{name}' cannot name a parameter; use a word of letters, digits, "
                + $"_ and -, other than {string.Join(", ", Reserved)}");
        if (!program.Command.Any(Placeholder(name).IsMatch))
            throw program.Fault("parameters", $"the command has no \"{{{name}}}\", so every value would run the same");
    }

    private static IEnumerable<string> Values(string text) => NumberRange.TryParse(text) is { } range
        ? range.Values().Select(value => value.ToString(CultureInfo.InvariantCulture))
        : [text];

    private static ProgramSpec With(ProgramSpec program, string name, string value) => program.With(
        $"{program.Id}-{name}-{InId(value)}",
        program.Command.ConvertAll(word => Placeholder(name).Replace(word, _ => value)));

    private static string InId(string value) => NotInAnId().Replace(value, "_");

    // Not a shell's ${alpha}, nor the {{alpha}} that stands for the text {alpha}.
    private static Regex Placeholder(string name) => new($@"(?<![${{])\{{{name}\}}");

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_-]*\z")]
    private static partial Regex Name();

    [GeneratedRegex("[^A-Za-z0-9._-]")]
    private static partial Regex NotInAnId();
}
