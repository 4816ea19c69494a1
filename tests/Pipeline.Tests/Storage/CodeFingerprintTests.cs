using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Loader;
using VcRepro.Engine.Algorithms;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Tests.Storage;

public class CodeFingerprintTests
{
    // Each case is some code, a copy under other names and tokens, and the copy after one edit.
    private static IEnumerable<TestCaseData> Edits() =>
    [
        Edit("constant", () => 1000, () => 1000, () => 1001),
        Edit("string", () => "a", () => "a", () => "b"),
        Edit("library call", () => int.Max(1, 2), () => int.Max(1, 2), () => int.Min(1, 2)),
        Edit("vector type", () => Vector128<int>.One, () => Vector128<int>.One, () => Vector128<uint>.One),
        Edit("callee", () => Old.Value(), () => Copy.Value(), () => New.Value()),
        Edit("iterator", () => Old.Items(), () => Copy.Items(), () => New.Items()),
        Edit("static initializer", () => Old.Field, () => Copy.Field, () => New.Field),
        Edit("span literal", () => Old.Table[1], () => Copy.Table[1], () => New.Table[1]),
        Edit("caught type", () => Old.Guarded(), () => Copy.Guarded(), () => New.Guarded()),
        Edit("override", () => new Old.Text(), () => new Copy.Text(), () => new New.Text()),
        Edit("interface", () => new Old.Box<int>(), () => new Copy.Box<int>(), () => new New.Box<int>()),
        Edit("static abstract", () => Width<Old.Lanes>(), () => Width<Copy.Lanes>(), () => Width<New.Lanes>()),
        Edit("inline array", Unsafe.SizeOf<Old.Row>, Unsafe.SizeOf<Copy.Row>, Unsafe.SizeOf<New.Row>),
        Edit("layout", Unsafe.SizeOf<Old.Padded>, Unsafe.SizeOf<Copy.Padded>, Unsafe.SizeOf<New.Padded>),
        Edit("argument's constructor", (Old.Made m) => m.Value, (Copy.Made m) => m.Value, (New.Made m) => m.Value),
        Edit("captured number", Capture(0.1), Capture(0.1), Capture(Math.BitIncrement(0.1))),
        Edit("captured list", Capture<List<int>>([1, 2]), Capture<List<int>>([1, 2]), Capture<List<int>>([1, 3])),
        Edit("captured delegate", Capture(Old.Value), Capture(Copy.Value), Capture(New.Value)),
    ];

    [TestCaseSource(nameof(Edits))]
    public void An_edit_counts_and_a_renaming_does_not(Delegate old, Delegate copy, Delegate edited)
    {
        Assert.That(CodeFingerprint.Of(copy), Is.EqualTo(CodeFingerprint.Of(old)));
        Assert.That(CodeFingerprint.Of(edited), Is.Not.EqualTo(CodeFingerprint.Of(old)));
    }

    [Test]
    public void Every_algorithm_has_its_own() =>
        Assert.That(
            AlgorithmRegistry.All.Select(a => CodeFingerprint.Of(a.Prepare, a.Kernel, Simulation.RunPart)),
            Is.Unique);

    [Test]
    public void A_second_load_of_the_same_code_has_the_same()
    {
        var again = new AssemblyLoadContext("again").LoadFromAssemblyPath(typeof(Old).Assembly.Location);
        var items = again.GetType(typeof(Old).FullName)
            .GetMethod(nameof(Old.Items)).CreateDelegate<Func<IEnumerable<int>>>();
        Assert.That(CodeFingerprint.Of(items), Is.EqualTo(CodeFingerprint.Of(Old.Items)));
    }

    [Test]
    public void A_closure_may_hold_itself()
    {
        static Func<int, int> Countdown(int step)
        {
            Func<int, int> next = null;
            return next = n => n <= 0 ? n : next(n - step);
        }
        Assert.That(CodeFingerprint.Of(Countdown(1)), Is.Not.EqualTo(CodeFingerprint.Of(Countdown(2))));
    }

    [Test]
    public void Code_that_cannot_be_read_is_refused() =>
        Assert.That(() => CodeFingerprint.Of(Expression.Lambda(Expression.Constant(1)).Compile()),
            Throws.TypeOf<NotSupportedException>());

    private static TestCaseData Edit(string what, Delegate old, Delegate copy, Delegate edited) =>
        new TestCaseData(old, copy, edited).SetArgDisplayNames(what);

    private static Func<T> Capture<T>(T value) => () => value;

    private static int Width<T>() where T : ILanes => T.Width;

    private interface ILanes { static abstract int Width { get; } }

    private static class Old
    {
        public static readonly int Field = 1;
        public static ReadOnlySpan<int> Table => [1, 2, 3];
        public static int Value() => 1;
        public static IEnumerable<int> Items() { yield return 1; }
        public static int Guarded() { try { return Value(); } catch (IOException) { return 0; } }
        public sealed class Text { public override string ToString() => "1"; }
        public sealed class Box<T> : IComparable<T> { int IComparable<T>.CompareTo(T other) => 1; }
        public sealed class Made { public int Value { get; } = 1; }
        public struct Lanes : ILanes { public static int Width => 1; }
        [InlineArray(1)] public struct Row { private int first; }
        [StructLayout(LayoutKind.Sequential, Size = 10)] public struct Padded;
    }

    private static class Copy
    {
        [StructLayout(LayoutKind.Sequential, Size = 10)] public struct Padded;
        [InlineArray(1)] public struct Row { private int start; }
        public struct Lanes : ILanes { public static int Width => 1; }
        public sealed class Made { public int Value { get; } = 1; }
        public sealed class Box<T> : IComparable<T> { int IComparable<T>.CompareTo(T other) => 1; }
        public sealed class Text { public override string ToString() => "1"; }
        public static int Guarded() { try { return Value(); } catch (IOException) { return 0; } }
        public static IEnumerable<int> Items() { yield return 1; }
        public static int Value() => 1;
        public static ReadOnlySpan<int> Table => [1, 2, 3];
        public static readonly int Field = 1;
    }

    private static class New
    {
        public static readonly int Field = 2;
        public static ReadOnlySpan<int> Table => [1, 2, 4];
        public static int Value() => 2;
        public static IEnumerable<int> Items() { yield return 2; }
        public static int Guarded() { try { return Value(); } catch (FormatException) { return 0; } }
        public sealed class Text { public override string ToString() => "2"; }
        public sealed class Box<T> : IComparable<T> { int IComparable<T>.CompareTo(T other) => 2; }
        public sealed class Made { public int Value { get; } = 2; }
        public struct Lanes : ILanes { public static int Width => 2; }
        [InlineArray(2)] public struct Row { private int first; }
        [StructLayout(LayoutKind.Sequential, Size = 20)] public struct Padded;
    }
}
