using System.Runtime.InteropServices;

namespace VcRepro.Engine.Kernels;

/// <summary>
/// Zeroed memory, aligned for 512-bit vectors. A run makes tens of thousands of kernels, so it is given back at once,
/// and not left to the garbage collector.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int Alignment = 64;

    private readonly List<nint> blocks = [];

    public T* Take<T>(int count) where T : unmanaged
    {
        // The spare vector keeps a block from being empty.
        nuint length = checked((nuint)(count * sizeof(T) + Alignment));
        void* block = NativeMemory.AlignedAlloc(length, Alignment);
        blocks.Add((nint)block);
        NativeMemory.Clear(block, length);
        return (T*)block;
    }

    public T* Copy<T>(ReadOnlySpan<T> items) where T : unmanaged
    {
        T* copy = Take<T>(items.Length);
        items.CopyTo(new(copy, items.Length));
        return copy;
    }

    public void Dispose()
    {
        foreach (nint block in blocks)
            NativeMemory.AlignedFree((void*)block);
        blocks.Clear();
    }
}
