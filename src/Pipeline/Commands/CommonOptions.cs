using System.CommandLine;
using VcRepro.Pipeline.Planning;

namespace VcRepro.Pipeline.Commands;

/// <summary>Options that mean the same in several commands.</summary>
internal static class CommonOptions
{
    public static Option<int?> Threads() => Count("--threads", "Threads to use. Default: one for each core.", 512);

    public static Option<string> Data() => new("--data")
    {
        Description = $"The folder of published graph files. Default: ${DataFolder.Variable}, "
            + $"then {DataFolder.Default}/.",
    };

    public static Option<bool> NoOptimum() =>
        new("--no-optimum") { Description = "Do not search for optima. Errors are then wide ranges." };

    public static Option<ulong> Seed(string description) =>
        new("--seed") { Description = description, DefaultValueFactory = _ => 1 };

    /// <summary>A whole number from 1 to <paramref name="max"/>.</summary>
    public static Option<int?> Count(string name, string description, int max) => new(name)
    {
        Description = description,
        Validators =
        {
            result =>
            {
                if (result.Tokens is not [var token])
                    return;
                if (!int.TryParse(token.Value, out int value) || value < 1 || value > max)
                    result.AddError($"{name} must be a whole number from 1 to {max.Grouped()}, not '{token.Value}'");
            },
        },
    };

    /// <summary>A list that may be given by repeating the option, or with commas.</summary>
    public static string[] Split(IEnumerable<string>? values)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return [.. (values ?? []).SelectMany(value => value.Split(',', Tidy)).Distinct()];
    }
}
