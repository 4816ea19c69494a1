using System.IO.Compression;

namespace VcRepro.Engine.Formats;

/// <summary>
/// Decompresses gzip, and fails on a file that is cut short, which <see cref="GZipStream"/> takes for a whole one. The
/// file is followed by two bytes of padding: a finished decoder stops at them, and an unfinished one asks for more.
/// </summary>
internal sealed class CheckedGzip(Input packed) : ForwardStream
{
    private readonly GZipStream gzip = new(new Padded(packed), CompressionMode.Decompress);

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return gzip.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw packed.Error(0, $"the gzip data is damaged or cut short");
        }
    }

    protected override void Dispose(bool disposing)
    {
        gzip.Dispose();
        base.Dispose(disposing);
    }

    private sealed class Padded(Stream source) : ForwardStream
    {
        private bool padded;

        public override int Read(Span<byte> buffer)
        {
            int count = source.Read(buffer);
            if (count > 0)
                return count;
            if (padded)
                throw new InvalidDataException();
            padded = true;
            buffer[..2].Fill(0xFF);
            return 2;
        }
    }
}
