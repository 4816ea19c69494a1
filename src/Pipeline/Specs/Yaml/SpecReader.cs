using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using VcRepro.Engine;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace VcRepro.Pipeline.Specs;

/// <summary>Turns YAML into spec classes. Every mistake is reported with its line and the valid choices.</summary>
internal sealed class SpecReader(SpecFile file)
{
    // Aliases can make a small file expand without bound.
    private const int MaxNodes = 1_000_000;
    private int nodes;

    public static StudySpec Read(SpecFile file)
    {
        try
        {
            return ReadAsWritten(file);
        }
        catch (InputException fault) when (IsDueToOddSpace(file, fault))
        {
            // The fault itself may show lines away from its cause.
            int line = OddSpaces.LikeliestLine(file.Text);
            throw new InputException(file.Name, line, OddSpaces.Describe(file.Text, line) ?? fault.Message);
        }
    }

    private static bool IsDueToOddSpace(SpecFile file, InputException fault)
    {
        var mended = file with { Text = OddSpaces.Mend(file.Text) };
        if (mended == file)
            return false;
        try
        {
            ReadAsWritten(mended);
            return true;
        }
        catch (InputException other)
        {
            // A message may end with a hint about the space.
            return !fault.Message.StartsWith(other.Message, StringComparison.Ordinal);
        }
    }

    private static StudySpec ReadAsWritten(SpecFile file)
    {
        var reader = new SpecReader(file);
        var root = file.ParseYaml();
        reader.RefuseNewerVersion(root);
        return (StudySpec)reader.Read(root, typeof(StudySpec), "a spec");
    }

    // The version goes first: a newer spec's other keys may well be unknown.
    private void RefuseNewerVersion(YamlNode root)
    {
        if (root is not YamlMappingNode || Value(Mapping(root, "a spec"), "version") is not { } node)
            return;
        int version = (int)Read(node, typeof(int), "version");
        if (version > StudySpec.CurrentVersion)
            throw Fault(node, $"this spec has version {version}, "
                + $"and this vcrepro reads up to {StudySpec.CurrentVersion}; upgrade vcrepro");
    }

    private object Read(YamlNode node, Type type, string key)
    {
        Count(node);
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (SpecShape.ItemType(type) is { } itemType)
        {
            var list = New<IList>(type);
            foreach (var item in Items(node))
                list.Add(Read(item, itemType, key));
            return list;
        }
        if (SpecShape.ValueType(type) is { } valueType)
        {
            var values = New<IDictionary>(type);
            foreach (var (name, value) in Mapping(node, key))
                values.Add(Text(name, key), Read(value, valueType, key));
            return values;
        }
        if (type.IsSubclassOf(typeof(SpecPart)))
            return ReadPart(node, Mapping(node, key), type);
        return ReadScalar(node, type, key);
    }

    private SpecPart ReadPart(YamlNode whole, Pairs mapping, Type type)
    {
        var part = New<SpecPart>(type.IsAbstract ? ChooseKind(whole, mapping, type) : type);
        part.File = file;
        part.Line = whole.Start.Line;
        var keys = SpecShape.Keys(part.GetType()).ToDictionary();
        foreach (var (keyNode, node) in mapping)
        {
            string key = Text(keyNode, "a key");
            if (part is StudySpec && !keys.ContainsKey(key) && HoldsSharedSettings(key, node))
                continue;
            part.Lines[key] = keyNode.Start.Line;
            foreach (var text in Items(node).OfType<YamlScalarNode>())
                part.Lines[$"{key} {text.Value}"] = text.Start.Line;

            if (keys.TryGetValue(key, out var property))
            {
                object value = Read(node, property.PropertyType, key);
                Validate(value, property, node, key);
                property.SetValue(part, value);
            }
            else if (part is FamilySpec family)
                family.Parameters[key] = (List<string>)Read(node, typeof(List<string>), key);
            else
                throw part.Unknown(key, "key", key, keys.Keys);
        }
        foreach (var (key, property) in keys)
            if (SpecShape.IsRequired(property) && !part.Lines.ContainsKey(key))
                throw Fault(whole, $"'{key}' is missing");
        return part;
    }

    // As in "x-shared: {a: &a {…}}" or "base: &base {…}", which are there only to be merged elsewhere.
    private static bool HoldsSharedSettings(string key, YamlNode node) =>
        key.StartsWith("x-", StringComparison.Ordinal) || node is YamlMappingNode { Anchor.IsEmpty: false };

    private Type ChooseKind(YamlNode whole, Pairs mapping, Type type)
    {
        var kinds = SpecShape.Kinds(type).ToList();
        foreach (var (when, kind) in kinds)
            if (Value(mapping, when.Key) is { } node && (when.Value is null || when.Value == Text(node, when.Key)))
                return kind;

        string key = kinds[0].When.Key;
        var choices = kinds.Select(kind => kind.When.Value ?? kind.When.Key);
        if (Value(mapping, key) is { } unknown)
            throw Fault(unknown, SpecPart.UnknownText(key, Text(unknown, key), choices));
        string missing = kinds[0].When.Value is null ? "a key" : $"'{key}'";
        throw Fault(whole, $"{missing} is missing; choose from {string.Join(", ", choices)}");
    }

    private object ReadScalar(YamlNode node, Type type, string key)
    {
        string text = Text(node, key);
        if (type.IsEnum)
            return SpecShape.Words(type).GetValueOrDefault(text)
                ?? throw Fault(node, SpecPart.UnknownText(key, text, SpecShape.Words(type).Keys));
        InputException IsNot(string expected) => Fault(node, $"{key} must be {expected}, not '{text}'");

        if (type == typeof(double))
            return WrittenNumber.Plain(text) is { } value && double.IsFinite(value) ? value : throw IsNot("a number");
        try
        {
            bool isWhole = type != typeof(string) && type != typeof(bool);
            string plain = isWhole ? $"{WrittenNumber.PlainWhole<Int128>(text)}" : text;
            return Convert.ChangeType(plain, type, CultureInfo.InvariantCulture);
        }
        catch (Exception fault) when (fault is FormatException or OverflowException)
        {
            throw IsNot(type == typeof(bool) ? "true or false" : "a whole number in range");
        }
    }

    private void Validate(object value, PropertyInfo property, YamlNode node, string key)
    {
        if (value is IList { Count: 0 } && SpecShape.IsRequired(property))
            throw Fault(node, $"{key} must not be empty");
        if (value is List<string> { Count: 0 } && key is "algorithms" or "samples")
            Terminal.Warn($"{file.Name}:{node.Start.Line}: {key} cannot be none, so [] is taken for the default");
        var broken = property.GetCustomAttributes<ValidationAttribute>().FirstOrDefault(rule => !rule.IsValid(value));
        if (broken is RangeAttribute range)
            throw Fault(node, FormattableString.Invariant($"{key} must be from {range.Minimum} to {range.Maximum}"));
        if (broken is not null)
            throw Fault(node, broken.FormatErrorMessage(key));
    }

    // One value may stand for a list of one.
    private static IList<YamlNode> Items(YamlNode node) =>
        node is YamlSequenceNode sequence ? sequence.Children : [node];

    private static YamlNode? Value(Pairs mapping, string key) =>
        mapping.Find(pair => pair.Key is YamlScalarNode scalar && scalar.Value == key).Value;

    private static T New<T>(Type type) =>
        (T)(Activator.CreateInstance(type) ?? throw new InvalidOperationException(type.Name));

    /// <summary>
    /// A mapping's own pairs, and then those that its <c>&lt;&lt;</c> merges in. Of two with one key, the first counts.
    /// </summary>
    private Pairs Mapping(YamlNode node, string key)
    {
        var pairs = new Pairs();
        var taken = new HashSet<string>();
        var seen = new HashSet<YamlNode>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<YamlNode>([node]);
        while (waiting.TryPop(out var next))
        {
            Count(next);
            if (next is not YamlMappingNode mapping)
                throw Fault(next, $"{(ReferenceEquals(next, node) ? key : "<<")} must consist of 'key: value' pairs");
            if (!seen.Add(mapping))
                continue;
            foreach (var pair in mapping)
            {
                if (pair.Key is YamlScalarNode { Value: "<<", Style: ScalarStyle.Plain })
                    Items(pair.Value).Reverse().ToList().ForEach(waiting.Push);
                else if (taken.Add(Text(pair.Key, "a key")))
                    pairs.Add(pair);
                else
                    Count(pair.Key);
            }
        }
        return pairs;
    }

    private void Count(YamlNode node)
    {
        nodes++;
        if (nodes > MaxNodes)
            throw Fault(node, $"the spec expands to more than {MaxNodes.Grouped()} values");
    }

    private string Text(YamlNode node, string key)
    {
        if (node is not YamlScalarNode { Value: { } text } scalar)
            throw Fault(node, $"{key} must be a single value; quote it if it holds braces or brackets");
        if (text is "" && scalar.Style is ScalarStyle.Plain)
            throw Fault(node, $"{key} has no value; quote one that starts with #, & or !");
        if (text.Contains('\0'))
            throw Fault(node, $"{key} holds a NUL character");
        return text;
    }

    private InputException Fault(YamlNode node, string cause) => new(file.Name, node.Start.Line, cause);

    private sealed class Pairs : List<KeyValuePair<YamlNode, YamlNode>>;
}
