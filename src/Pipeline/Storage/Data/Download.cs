using System.Net;
using VcRepro.Engine;

namespace VcRepro.Pipeline.Storage;

/// <summary>The tool's only use of the network. A failure that may pass is waited out.</summary>
internal sealed class Download(HttpMessageHandler handler, Action<TimeSpan> pause)
{
    private const int Attempts = 5, MaxBytes = 256 << 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public byte[] Get(string url)
    {
        using var client = new HttpClient(handler, disposeHandler: false);
        client.MaxResponseContentBufferSize = MaxBytes;
        client.Timeout = Patience;
        for (int attempt = 1; ; attempt++)
        {
            TimeSpan? asked = null;
            try
            {
                using var reply = client.GetAsync(url).GetAwaiter().GetResult();
                // A date is by the server's clock, which may not be ours.
                var retry = reply.Headers.RetryAfter;
                asked = retry?.Delta ?? retry?.Date - (reply.Headers.Date ?? DateTimeOffset.UtcNow);
                return reply.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync().GetAwaiter().GetResult();
            }
            catch (Exception fault) when (fault is HttpRequestException or IOException or TaskCanceledException)
            {
                string failure = $"{url}: the download failed: {fault.GetBaseException().Message.TrimEnd('.')}";
                double seconds = Math.Ceiling(Math.Max(1 << attempt, asked?.TotalSeconds ?? 0));
                if (asked > Patience)
                    throw new InputException($"{failure}; the server asks for a wait of {seconds} s");
                if (attempt == Attempts || (asked is null && IsLasting(fault)))
                    throw new InputException(failure);
                Terminal.Warn($"{failure}; trying again in {seconds} s");
                pause(TimeSpan.FromSeconds(seconds));
            }
        }
    }

    private static bool IsLasting(Exception fault) => fault is
        HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded }
        or HttpRequestException
        {
            StatusCode: < HttpStatusCode.InternalServerError
                and not (HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests),
        };
}
