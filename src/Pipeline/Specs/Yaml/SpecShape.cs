using System.Reflection;
using System.Text.Json;

namespace VcRepro.Pipeline.Specs;

/// <summary>
/// How the spec classes map to YAML. The reader and the JSON Schema both follow it, so they cannot drift apart.
/// </summary>
internal static class SpecShape
{
    /// <summary>A class's keys, those of its base classes first.</summary>
    public static IEnumerable<(string Key, PropertyInfo Property)> Keys(Type type) =>
        type.GetProperties()
            .OrderBy(property => Depth(property.DeclaringType)).ThenBy(property => property.MetadataToken)
            .Select(property => (JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name), property));

    // By name, because ScottPlot exports a second type with this name.
    public static bool IsRequired(PropertyInfo property) =>
        property.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "RequiredMemberAttribute");

    /// <summary>The subclasses that can stand for an abstract class.</summary>
    public static IEnumerable<(WhenAttribute When, Type Type)> Kinds(Type type) =>
        from kind in type.Assembly.GetTypes()
        where kind.IsSubclassOf(type)
        from when in kind.GetCustomAttributes<WhenAttribute>()
        orderby when.Value, kind.Name
        select (when, kind);

    /// <summary>An enum's values by their names in a spec.</summary>
    public static Dictionary<string, object> Words(Type type) =>
        Enum.GetValues(type).Cast<object>()
            .ToDictionary(value => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}"));

    public static Type? ItemType(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>) ? type.GenericTypeArguments[0] : null;

    /// <summary>For a mapping whose keys the user chooses, the type of its values.</summary>
    public static Type? ValueType(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Dictionary<,>)
            ? type.GenericTypeArguments[1]
            : null;

    private static int Depth(Type? type) => type is null ? 0 : 1 + Depth(type.BaseType);
}
