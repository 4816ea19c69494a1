using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Nodes;
using VcRepro.Engine.Algorithms;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Generators;

namespace VcRepro.Pipeline.Specs;

/// <summary>The JSON Schema with which editors complete and check specs, derived from the spec classes.</summary>
internal static class SpecSchema
{
    public static string Text()
    {
        var schema = Of(typeof(StudySpec));
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "VcRepro study");
        schema["patternProperties"] = new JsonObject
        {
            ["^x-"] = new JsonObject { ["description"] = "Settings to share, through an anchor and '<<'." },
        };
        return JsonText.Write(schema);
    }

    private static JsonObject Of(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (SpecShape.ItemType(type) is { } item)
            return item.IsSubclassOf(typeof(SpecPart)) ? ListOf(Of(item)) : OneOrMany(Of(item));
        if (type.IsEnum)
            return new() { ["enum"] = Texts(SpecShape.Words(type).Keys) };
        if (type.IsAbstract)
            return new() { ["anyOf"] = new JsonArray([.. SpecShape.Kinds(type).Select(kind => Of(kind.Type))]) };
        if (type.IsSubclassOf(typeof(SpecPart)))
            return OfPart(type);
        if (SpecShape.ValueType(type) is { } value)
            return new() { ["type"] = "object", ["additionalProperties"] = Of(value) };
        string name = Type.GetTypeCode(type) switch
        {
            TypeCode.String => "string",
            TypeCode.Boolean => "boolean",
            TypeCode.Double => "number",
            _ => "integer",
        };
        return new() { ["type"] = name };
    }

    private static JsonObject OfPart(Type type)
    {
        var keys = SpecShape.Keys(type).ToList();
        var properties = new JsonObject(
            keys.Select(key => KeyValuePair.Create(key.Key, (JsonNode?)OfProperty(key.Property))));
        if (type.GetCustomAttribute<WhenAttribute>() is { Value: { } kind } when)
            properties[when.Key] = new JsonObject { ["const"] = kind };
        if (type == typeof(FamilySpec))
            AddFamilies(properties);
        return new()
        {
            ["type"] = "object",
            ["description"] = type.GetCustomAttribute<DescriptionAttribute>()?.Description,
            ["required"] = Texts(keys.Where(key => SpecShape.IsRequired(key.Property)).Select(key => key.Key)),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };
    }

    private static JsonObject OfProperty(PropertyInfo property)
    {
        var schema = Of(property.PropertyType);
        if (property.GetCustomAttribute<DescriptionAttribute>() is { } description)
            schema["description"] = description.Description;
        if (property.GetCustomAttribute<RangeAttribute>() is { } range)
            (schema["minimum"], schema["maximum"]) = (JsonValue.Create(range.Minimum), JsonValue.Create(range.Maximum));
        if (property.GetCustomAttribute<RegularExpressionAttribute>() is { } pattern)
            schema["pattern"] = pattern.Pattern;
        // Examples, not an enum: a program's id is valid too, and registering an algorithm must not outdate the schema.
        if (property.Name is nameof(StudySpec.Algorithms) or nameof(HistogramFigure.Algorithm))
            (schema["items"] ?? schema)["examples"] =
                Texts(AlgorithmRegistry.Standard.Select(algorithm => algorithm.Id));
        if (property.Name is nameof(FilesSpec.Format))
            schema["examples"] = Texts(FormatNames.Choices.Split(", "));
        // These are read as text, but most are written as numbers.
        if (property.Name is nameof(ProgramSpec.MemoryLimit))
            schema["type"] = Texts(["number", "string"]);
        if (property.Name is nameof(ProgramSpec.Parameters))
            schema["additionalProperties"] = OneOrMany(new() { ["type"] = Texts(["number", "string", "boolean"]) });
        return schema;
    }

    private static void AddFamilies(JsonObject properties)
    {
        properties["family"] = new JsonObject { ["enum"] = Texts(GraphFamily.All.Select(family => family.Name)) };
        var familiesByParameter =
            from family in GraphFamily.All
            from parameter in family.Parameters
            group family.Name by parameter.Name;
        foreach (var families in familiesByParameter)
        {
            var schema = OneOrMany(new() { ["type"] = Texts(["number", "string"]) });
            schema["description"] = $"A parameter of {string.Join(", ", families)}: "
                + "a number, a range such as 2..20 or 0.1..0.9 by 0.1, or a list of those.";
            properties[families.Key] = schema;
        }
    }

    private static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    private static JsonObject OneOrMany(JsonObject item)
    {
        var types = item["type"] is JsonArray several ? several.GetValues<string>() : [$"{item["type"]}"];
        return new() { ["type"] = Texts([.. types, "array"]), ["items"] = item };
    }

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Distinct().Select(text => (JsonNode)text)];
}
