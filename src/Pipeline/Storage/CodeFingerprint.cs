using System.Collections;
using System.Globalization;
using System.IO.Hashing;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using VcRepro.Engine.Graphs;

namespace VcRepro.Pipeline.Storage;

/// <summary>
/// A hash of all the code that some delegates can run, and of the values they captured. Our own types and members are
/// numbered in the order they are met, so names, comments, versions and unrelated code do not count. A library's
/// members count by name and library version. It cannot see code that is found by reflection, nor a static field that
/// unrelated code assigns.
/// </summary>
internal sealed class CodeFingerprint
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Assembly Engine = typeof(Graph).Assembly;

    private readonly XxHash128 hash = new();
    private readonly Dictionary<Assembly, string?> libraries = [];
    private readonly Dictionary<(Module, int Token), int> members = [];
    private readonly Dictionary<object, int> objects = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<Action> pending = [];

    private CodeFingerprint() { }

    public static UInt128 Of(params Delegate?[] roots)
    {
        var fingerprint = new CodeFingerprint();
        foreach (var root in roots)
            fingerprint.AddValue(root);
        while (fingerprint.pending.TryDequeue(out var addNext))
            addNext();
        return fingerprint.hash.GetCurrentHashAsUInt128();
    }

    // Lengths keep "ab", "c" apart from "a", "bc".
    private void Add(string text)
    {
        hash.Append(BitConverter.GetBytes(text.Length));
        hash.Append(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    private void AddValue(object? value)
    {
        if (value is null or MemberInfo)
            Add(Name(value as MemberInfo));
        else if (value is string or Enum || value.GetType().IsPrimitive)
            Add($"{Name(value.GetType())} {Convert.ToString(value, CultureInfo.InvariantCulture)}");
        else
        {
            if (objects.TryAdd(value, objects.Count))
                pending.Enqueue(() => AddObject(value));
            Add($"object {objects[value]}");
        }
    }

    private void AddObject(object value)
    {
        Add(Name(value.GetType()));
        if (value is Delegate calls)
            foreach (var call in calls.GetInvocationList())
            {
                Add(Name(call.Method));
                AddValue(call.Target);
            }
        else if (value is Array || value is IEnumerable && !IsOurs(value.GetType()))
            foreach (object? item in (IEnumerable)value)
                AddValue(item);
        else
            for (var type = value.GetType(); type is not null; type = type.BaseType)
                foreach (var field in Fields(type))
                {
                    Add(Name(field));
                    AddValue(field.GetValue(value));
                }
    }

    /// <summary>What stands for a member in the hash. Naming one of ours is what queues its definition.</summary>
    private string Name(MemberInfo? member) => member switch
    {
        null => "null",
        Type { IsGenericParameter: true } type =>
            $"{(type.IsGenericMethodParameter ? "!!" : "!")}{type.GenericParameterPosition}",
        Type { IsFunctionPointer: true } => "function pointer",
        Type { HasElementType: true } type =>
            Name(type.GetElementType()) + type.Name[type.GetElementType()!.Name.Length..],
        Type { IsConstructedGenericType: true } type =>
            Name(type.GetGenericTypeDefinition()) + Names(type.GenericTypeArguments),
        Type type => IsOurs(type) ? Number(type) : $"{type.FullName} {Library(type.Assembly)}",
        { DeclaringType: null } => throw new NotSupportedException($"{member.Name} is generated at run time."),
        MethodInfo { IsConstructedGenericMethod: true } method =>
            Name(method.GetGenericMethodDefinition()) + Names(method.GetGenericArguments()),
        _ when IsOurs(member.DeclaringType) => $"{Name(member.DeclaringType)}.{Number(member)}",
        MethodBase method => $"{Name(method.DeclaringType)}.{method.Name}{Signature(method)}",
        _ => $"{Name(member.DeclaringType)}.{member.Name}",
    };

    private string Names(IEnumerable<MemberInfo?> list) => $"({string.Join(',', list.Select(Name))})";

    private string Signature(MethodBase method) =>
        Names(method.GetParameters().Select(parameter => parameter.ParameterType))
        + Name((method as MethodInfo)?.ReturnType);

    private string Number(MemberInfo member)
    {
        // All instantiations of a generic member share the token of its definition.
        var key = (member.Module, member.MetadataToken);
        if (members.TryAdd(key, members.Count))
            pending.Enqueue(() => AddDefinition(member.Module.ResolveMember(member.MetadataToken)!));
        return $"#{members[key]}";
    }

    private bool IsOurs(Type type) => !type.IsArray && Library(type.Assembly) is null;

    /// <summary>A library's version, or null for the engine and whatever is built on it.</summary>
    private string? Library(Assembly assembly)
    {
        if (!libraries.TryGetValue(assembly, out string? version))
        {
            bool ours = assembly == Engine
                || assembly.GetReferencedAssemblies().Any(used => used.Name == Engine.GetName().Name);
            version = ours ? null : $"{assembly.GetName().Version}";
            libraries[assembly] = version;
        }
        return version;
    }

    private void AddDefinition(MemberInfo member)
    {
        Add(Number(member));
        if (member is Type type)
            AddType(type);
        else if (member is FieldInfo field)
            AddField(field);
        else
            AddMethod((MethodBase)member);
    }

    private void AddType(Type type)
    {
        Add(Name(type.BaseType));
        if (type.IsEnum)
            Add(string.Join(',', Enum.GetNames(type).Zip(Enum.GetValuesAsUnderlyingType(type).Cast<object>())));
        if (type.IsValueType)
            Add($"{Names(Fields(type))} {type.StructLayoutAttribute?.Value} {type.StructLayoutAttribute?.Size} "
                + $"{type.StructLayoutAttribute?.Pack} {type.GetCustomAttribute<InlineArrayAttribute>()?.Length}");
        if (!type.Attributes.HasFlag(TypeAttributes.BeforeFieldInit))
            Add(Name(type.TypeInitializer));
        if (type.IsInterface)
            return;

        // Constructors count even where no call is in sight: they made the objects that are passed in.
        Add(Names(Sorted(type.GetConstructors(Declared))));
        foreach (var method in Sorted(type.GetMethods(Declared).Where(method => method.IsVirtual)))
            Add(Names([method.GetBaseDefinition(), method]));
        foreach (var map in Sorted(type.GetInterfaces()).Select(type.GetInterfaceMap))
            Add(Name(map.InterfaceType) + Names(map.InterfaceMethods) + Names(map.TargetMethods));
    }

    private void AddField(FieldInfo field)
    {
        Add($"{Name(field.FieldType)} {field.GetCustomAttribute<FieldOffsetAttribute>()?.Value}");
        if (field.IsStatic)
            Add($"{Name(field.DeclaringType!.TypeInitializer)} {field.IsDefined(typeof(ThreadStaticAttribute))}");
        if (field.Attributes.HasFlag(FieldAttributes.HasFieldRVA))
        {
            // The contents of an array or span literal.
            byte[] data = new byte[RuntimeHelpers.SizeOf(field.FieldType.TypeHandle)];
            RuntimeHelpers.InitializeArray(data, field.FieldHandle);
            hash.Append(data);
        }
    }

    private void AddMethod(MethodBase method)
    {
        Add(Signature(method));
        if (method.GetMethodBody() is not { } body)
        {
            Add(method.IsAbstract ? "abstract" : method.Name);
            return;
        }
        Add($"{body.InitLocals} {Names(body.LocalVariables.Select(local => local.LocalType))}");
        foreach (var clause in body.ExceptionHandlingClauses)
            Add($"{clause.Flags} {clause.TryOffset} {clause.TryLength} {clause.HandlerOffset} {clause.HandlerLength} "
                + Name(clause.Flags == ExceptionHandlingClauseOptions.Clause ? clause.CatchType : null));
        foreach (var (code, operand) in IlDecoder.Instructions(method, body.GetILAsByteArray()!))
            Add($"{code.Name} {(operand is MemberInfo member ? Name(member) : operand)}");
    }

    // Reflection promises no order.
    private static IEnumerable<FieldInfo> Fields(Type type) =>
        type.GetFields(Declared).OrderBy(field => field.MetadataToken);

    private static IEnumerable<T> Sorted<T>(IEnumerable<T> list) where T : MemberInfo =>
        list.OrderBy(member => member.ToString(), StringComparer.Ordinal);
}
