using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Tests.Golden;
using YamlDotNet.RepresentationModel;

namespace VcRepro.Pipeline.Tests.Specs;

public class SpecSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(SpecSchema.Text());

    private static IEnumerable<string> ShippedSpecs =>
        Directory.GetFiles(TestPaths.Repo("experiments"), "*.yaml").Select(Path.GetFileName);

    [Test, Category("Golden")]
    public void The_shipped_schema_is_that_of_the_spec_classes()
    {
        string path = TestPaths.Repo("experiments", "schema.json");
        if (Snapshot.Accepting)
            File.WriteAllText(path, SpecSchema.Text());
        Assert.That(File.ReadAllText(path), Is.EqualTo(SpecSchema.Text()), Snapshot.HowToAccept);
    }

    [TestCaseSource(nameof(ShippedSpecs))]
    public void A_shipped_spec_is_valid(string name) =>
        Assert.That(IsValid(File.ReadAllText(TestPaths.Repo("experiments", name))));

    [TestCase("", "", true)]
    [TestCase("trials:", "trails:", false)]
    [TestCase("600", "0", false)]
    [TestCase("family: grid", "family: gird", false)]
    [TestCase("id: grids", "id: a/b", false)]
    [TestCase("trials: 600", "figures: [{id: f, kind: histogram, sample: grids}]", false)]
    public void The_schema_rejects_what_the_reader_does(string right, string wrong, bool valid) =>
        Assert.That(IsValid(right is "" ? Studies.Small : Studies.Small.Replace(right, wrong)), Is.EqualTo(valid));

    private static bool IsValid(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(new SpecFile("spec", yaml).ParseYaml()))).IsValid;

    private static JsonNode ToJson(YamlNode node) => node switch
    {
        YamlMappingNode mapping =>
            new JsonObject(mapping.Select(pair => KeyValuePair.Create($"{pair.Key}", ToJson(pair.Value)))),
        YamlSequenceNode sequence => new JsonArray([.. sequence.Select(ToJson)]),
        YamlScalarNode { Style: YamlDotNet.Core.ScalarStyle.DoubleQuoted } => $"{node}",
        _ when bool.TryParse($"{node}", out bool flag) => flag,
        _ when decimal.TryParse(
            $"{node}", NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number) => number,
        _ => $"{node}",
    };
}
