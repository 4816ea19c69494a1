using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace VcRepro.Pipeline.Tests.Storage;

/// <summary>A web server that gives its replies in turn, and then refuses connections.</summary>
internal sealed class LoopbackServer : IDisposable
{
    /// <summary>A reply that promises the whole body, and breaks off.</summary>
    public const string Truncated = "200 Truncated";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    /// <param name="body">What each reply carries.</param>
    /// <param name="replies">Each is a status, and then any headers, parted by '|'.</param>
    public LoopbackServer(byte[] body, params string[] replies)
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        Task.Run(() => Serve(body, replies));
    }

    public string Address { get; }

    /// <summary>The first line of each request.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private async Task Serve(byte[] body, string[] replies)
    {
        foreach (string reply in replies)
        {
            using var client = await listener.AcceptTcpClientAsync();
            var stream = client.GetStream();
            using var reader = new StreamReader(stream);
            Requests.Enqueue(reader.ReadLine());
            while (reader.ReadLine() is not ("" or null)) { }
            string head = $"HTTP/1.1 {reply}|Connection: close|Content-Length: {body.Length}||";
            stream.Write(Encoding.ASCII.GetBytes(head.Replace("|", "\r\n")));
            stream.Write(reply == Truncated ? body[..^1] : body);
        }
        listener.Stop();
    }
}
