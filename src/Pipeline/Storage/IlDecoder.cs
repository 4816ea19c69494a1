using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace VcRepro.Pipeline.Storage;

/// <summary>Decodes a method's IL (ECMA-335, partition III).</summary>
internal static class IlDecoder
{
    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    /// <summary>
    /// Each instruction with its operand: a member, or text that owes nothing to the metadata's numbering.
    /// </summary>
    public static IEnumerable<(OpCode Code, object Operand)> Instructions(MethodBase method, byte[] il)
    {
        for (int at = 0; at < il.Length;)
        {
            var code = Codes[il[at] == TwoBytePrefix ? BinaryPrimitives.ReadInt16BigEndian(il.AsSpan(at)) : il[at]];
            at += code.Size;
            int length = OperandLength(code.OperandType, il.AsSpan(at));
            yield return (code, Resolve(method, code.OperandType, il.AsSpan(at, length)));
            at += length;
        }
    }

    private static int OperandLength(OperandType type, ReadOnlySpan<byte> rest) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * Int32(rest),
        _ => 4,
    };

    private static object Resolve(MethodBase method, OperandType type, ReadOnlySpan<byte> operand) => type switch
    {
        OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok =>
            method.Module.ResolveMember(
                Int32(operand), method.DeclaringType!.GetGenericArguments(),
                method.IsGenericMethod ? method.GetGenericArguments() : null)!,
        OperandType.InlineString => method.Module.ResolveString(Int32(operand)),
        // The calling convention and the number of parameters. The rest holds tokens, and repeats what the callee says.
        OperandType.InlineSig => Convert.ToHexString(method.Module.ResolveSignature(Int32(operand)), 0, 2),
        _ => Convert.ToHexString(operand),
    };

    private static int Int32(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadInt32LittleEndian(bytes);
}
