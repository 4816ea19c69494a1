using VcRepro.Engine;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

public class DownloadTests
{
    private const string Noon = "Date: Sat, 01 Jan 2000 12:00:00 GMT";

    private static readonly byte[] Body = [1, 2, 3];

    [TestCase("429 Too Many Requests", 2)]
    [TestCase("408 Request Timeout", 2)]
    [TestCase("502 Bad Gateway", 2)]
    [TestCase(LoopbackServer.Truncated, 2)]
    [TestCase("429 Too Many Requests|Retry-After: 90", 90)]
    [TestCase("403 Forbidden|Retry-After: 60", 60)]
    [TestCase("503 Unavailable|Retry-After: soon", 2)]
    [TestCase($"503 Unavailable|{Noon}|Retry-After: Sat, 01 Jan 2000 12:00:45 GMT", 45)]
    [TestCase($"503 Unavailable|{Noon}|Retry-After: Sat, 01 Jan 2000 11:00:00 GMT", 2)]
    public void A_failure_that_may_pass_is_waited_out(string reply, double seconds)
    {
        var pauses = new List<double>();
        Assert.That(Get(pauses, reply, "200 OK"), Is.EqualTo(Body));
        Assert.That(pauses, Is.EqualTo(new[] { seconds }));
    }

    [TestCase("404 Not Found", "404")]
    [TestCase("403 Forbidden", "403")]
    [TestCase("429 Too Many Requests|Retry-After: 3600", "3600 s")]
    public void A_lasting_failure_is_reported_at_once(string reply, string cause)
    {
        var pauses = new List<double>();
        Assert.That(() => Get(pauses, reply, "200 OK"), Throws.TypeOf<InputException>().With.Message.Contain(cause));
        Assert.That(pauses, Is.Empty);
    }

    [Test]
    public void The_pauses_double_and_the_attempts_end()
    {
        var pauses = new List<double>();
        string[] replies = [.. Enumerable.Repeat("500 Error", 5), "200 OK"];
        Assert.That(() => Get(pauses, replies), Throws.TypeOf<InputException>().With.Message.Contain("500"));
        Assert.That(pauses, Is.EqualTo(new double[] { 2, 4, 8, 16 }));
    }

    private static byte[] Get(List<double> pauses, params string[] replies)
    {
        using var server = new LoopbackServer(Body, replies);
        using var handler = new SocketsHttpHandler { UseProxy = false };
        return new Download(handler, pause => pauses.Add(pause.TotalSeconds)).Get(server.Address);
    }
}
