using System.CommandLine;
using System.CommandLine.Parsing;
using System.Numerics;
using VcRepro.Pipeline.Storage;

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

    public static Option<ulong> Seed(string description) => new("--seed")
    {
        Description = description,
        DefaultValueFactory = _ => 1,
        CustomParser = result => Whole(result, ulong.MinValue, ulong.MaxValue),
    };

    public static Option<ulong?> OptionalSeed(string name, string description) => new(name)
    {
        Description = description,
        CustomParser = result => Whole(result, ulong.MinValue, ulong.MaxValue),
    };

    /// <summary>A whole number from 1 to <paramref name="max"/>.</summary>
    public static Option<int?> Count(string name, string description, int max) =>
        new(name) { Description = description, CustomParser = result => Whole(result, 1, max) };

    /// <summary>Reads each of an option's values as a whole number, and reports those that are not in range.</summary>
    public static T[] Wholes<T>(ArgumentResult result, T min, T max) where T : struct, IBinaryInteger<T>
    {
        T Read(Token token)
        {
            if (WrittenNumber.PlainWhole<T>(token.Value) is { } value && value >= min && value <= max)
                return value;
            string name = (result.Parent as OptionResult)?.Option.Name ?? result.Argument.Name;
            result.AddError(FormattableString.Invariant(
                $"{name} must be a whole number from {min:N0} to {max:N0}, not '{token.Value}'"));
            return min;
        }
        return [.. result.Tokens.Select(Read)];
    }

    /// <summary>A list that may be given by repeating the option, or with commas.</summary>
    public static string[] Split(IEnumerable<string>? values)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return [.. (values ?? []).SelectMany(value => value.Split(',', Tidy)).Distinct()];
    }

    private static T Whole<T>(ArgumentResult result, T min, T max) where T : struct, IBinaryInteger<T> =>
        Wholes(result, min, max)[^1];
}
