namespace VcRepro.Pipeline.Tests.Text;

public class CsvTests
{
    [TestCase("id,value\na,1.5\n")]
    [TestCase("Value, ID\r\n1.5, a\r\n\r\n")]
    [TestCase("id,value,,\na,1.5,,\n,,,\n")]
    [TestCase("sep=;\nid;value\na;1,5\n")]
    [TestCase("\nTable 3, as printed\n\"id\"\t\"value\"\n\"a\"\t1.5")]
    public void A_file_reads_the_same_however_a_spreadsheet_saved_it(string text) => Assert.That(
        Studies.Rows(text, "id", "value").Select(row => (row["id"], row.Real("value"))),
        Is.EqualTo(new[] { ("a", 1.5) }));

    [Test]
    public void What_is_written_reads_back()
    {
        string[][] rows = [["two  spaces", ""], ["5\" disk, é", "=1+1"], ["#1", "'quoted"], ["-1,2", "-3"]];
        Assert.That(Studies.Rows(Csv.Write(["a", "b"], rows), "a", "b").Select(row => row.Cells), Is.EqualTo(rows));
    }

    [TestCase(',', "1,250.00", 1250, 2)]
    [TestCase(',', "1.250,5", 1250.5, 1)]
    [TestCase(',', "1\u202F250", 1250, 0)]
    [TestCase(',', "1,250,000", 1_250_000, 0)]
    [TestCase(',', "0,125", 0.125, 3)]
    [TestCase(',', "1.250", 1.25, 3)]
    [TestCase(';', "1,250", 1.25, 3)]
    [TestCase(',', "1.25E+02", 125, 0)]
    [TestCase(';', "1,5e-3", 0.0015, 4)]
    public void A_number_keeps_its_value_and_its_precision(char separator, string text, double value, int decimals)
    {
        var row = Studies.Rows($"id{separator}value\na{separator}\"{text}\"", "id", "value").Single();
        Assert.That((row.Real("value"), WrittenNumber.Decimals(row.Digits("value"))), Is.EqualTo((value, decimals)));
    }

    [TestCase("1,250")]
    [TestCase("12,50.0")]
    [TestCase("1,250,00")]
    [TestCase("NaN")]
    public void A_number_in_doubt_is_refused(string text) => Assert.That(
        () => Studies.Rows($"id,value\na,\"{text}\"", "id", "value").Single().Real("value"),
        Throws.TypeOf<Engine.InputException>().With.Message.StartsWith($"test:2: '{text}'"));

    [TestCase("id,value,note\na,1,\"5 disk\nb,2,\nc,3,7\" disk\n", "test:2: a quote is not closed")]
    [TestCase("id,value\na,1,5\n", "test:2: 3 cells, but the header has 2")]
    [TestCase("id,value\na,1\nb,1.000\n", "test:3: '1.000' is not a valid value")]
    [TestCase("id,value\na\n", "test:2: 1 cells, but the header has 2")]
    [TestCase("id,size\n", "test:1: the column 'value' is missing")]
    [TestCase("", "test:1: the column 'id' is missing")]
    public void What_would_be_misread_is_refused(string text, string message) => Assert.That(
        () => Studies.Rows(text, "id", "value").Sum(row => row.Whole<int>("value")),
        Throws.TypeOf<Engine.InputException>().With.Message.StartsWith(message));
}
