using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>
/// Writes types. Lib::X is a type of the framework or the runtime, and Api::X a generated one:
/// <see cref="SourceWriter"/> shortens each as far as the names in scope allow.
/// </summary>
internal static class TypeCode
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Of(TypePlan type) =>
        type switch
        {
            ScalarType scalar => Of(scalar.Primitive),
            NamedType named => Of(named.Name),
            AnyType => "Lib::JsonElement",
            CollectionType { Collection: Collection.List } list => $"Lib::IReadOnlyList<{Of(list.Item)}>",
            CollectionType { Collection: Collection.Map } map => $"Lib::IReadOnlyDictionary<string, {Of(map.Item)}>",
            CollectionType sequence => $"Lib::IAsyncEnumerable<{Of(sequence.Item)}>",
            FileType file => file.WithHeaders is { } name ? Of(name) : "Lib::FilePart",
            PartsType parts => Of(parts.Erased),
            PartReaderType => "Lib::PartReader",
            UserType user => Code.UserType(user.Name),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    public static string Of(ValuePlan value) => value.Nullable ? Of(value.Type) + "?" : Of(value.Type);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Of(MemberPlan member) =>
        member.Presence switch
        {
            Presence.Nullable => Of(member.Type) + "?",
            Presence.Optional => $"Lib::Optional<{Of(member.Type)}?>",
            _ => Of(member.Type),
        };

    public static string Of(TypeName name) => name.ExternalNamespace is { } space ? Qualified(space, name.Name) : "Api::" + name.Name;

    /// <summary>For an expression, where a member of the same name could hide the type.</summary>
    public static string Qualified(string space, string name) => $"global::{Code.Namespace(space)}.{name}";

    static string Of(Primitive primitive) =>
        primitive switch
        {
            Primitive.Boolean => "bool",
            Primitive.Int32 => "int",
            Primitive.Int64 => "long",
            Primitive.UInt64 => "ulong",
            Primitive.Single => "float",
            Primitive.Double => "double",
            Primitive.Decimal => "decimal",
            Primitive.String => "string",
            Primitive.Uuid => "Lib::Guid",
            Primitive.Date => "Lib::DateOnly",
            Primitive.DateTime => "Lib::DateTimeOffset",
            Primitive.Bytes or Primitive.UrlSafeBytes => "byte[]",
            _ => throw new ArgumentOutOfRangeException(nameof(primitive)),
        };
}
