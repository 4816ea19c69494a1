namespace VcRepro.Engine.Generators;

/// <summary>A number that a <see cref="GraphFamily"/> needs.</summary>
/// <param name="Name">Its name in specs and commands, such as <c>n</c>.</param>
/// <param name="Description">What it means.</param>
/// <param name="Min">The smallest value allowed.</param>
/// <param name="Max">The largest value allowed.</param>
/// <param name="IsInteger">Whether it must be a whole number.</param>
public sealed record FamilyParameter(string Name, string Description, double Min, double Max, bool IsInteger)
{
    internal string? Problem(double value)
    {
        bool inRange = value >= Min && value <= Max;
        if (inRange && (!IsInteger || double.IsInteger(value)))
            return null;
        string kind = IsInteger ? "whole number" : "number";
        return FormattableString.Invariant($"{Name} must be a {kind} from {Min:N0} to {Max:N0}, not {value}");
    }
}
