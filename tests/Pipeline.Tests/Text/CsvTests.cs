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

    [TestCase("id,value,note\na,1,5\" disk\nb,2,\nc,3,7\" disk\n", "test:2: a quote is not closed")]
    [TestCase("id,value\na,1,5\n", "test:2: 3 cells, but the header has 2")]
    [TestCase("id,value\na,1\nb,1.000\n", "test:3: '1.000' is not a valid value")]
    [TestCase("id,size\n", "test:1: the column 'value' is missing")]
    [TestCase("", "test:1: the column 'id' is missing")]
    public void What_would_be_misread_is_refused(string text, string message) => Assert.That(
        () => Studies.Rows(text, "id", "value").Sum(row => row.Whole<int>("value")),
        Throws.TypeOf<Engine.InputException>().With.Message.StartsWith(message));
}
