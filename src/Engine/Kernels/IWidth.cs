namespace VcRepro.Engine.Kernels;

/// <summary>
/// How many words or vectors a row has. As a type argument, it lets the compiler unroll the small cases.
/// </summary>
internal interface IWidth
{
    static abstract int Of(int actual);
}

internal readonly struct One : IWidth
{
    public static int Of(int actual) => 1;
}

internal readonly struct Two : IWidth
{
    public static int Of(int actual) => 2;
}

internal readonly struct Many : IWidth
{
    public static int Of(int actual) => actual;
}
