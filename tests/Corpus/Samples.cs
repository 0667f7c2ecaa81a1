using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace MultipartGen.Corpus;

/// <summary>Makes up values of generated types. Each text in them is unique, so that a lost one shows.</summary>
/// <param name="optionalDepth">How many levels down optional members are set.</param>
sealed class Samples(int optionalDepth)
{
    const int Deepest = 12;

    // HTTP itself acts on these headers, so made-up values would break the exchange.
    static readonly HashSet<string> Framing =
    [
        .. "Accept Connection ContentEncoding ContentLength ContentType Expect Host IfMatch IfNoneMatch Range TransferEncoding".Split(' '),
    ];

    /// <summary>The texts that have been handed out.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>Everything in a value as text, with its files and sequences read.</summary>
    public static async Task<string> ReadAsync(object? value)
    {
        switch (value)
        {
            case null or string or JsonElement or Enum or byte[] or IFormattable or bool:
                return $"{value} ";
            case FilePart file:
                return await file.ReadAllTextAsync() + " ";
            case IEnumerable items:
                return await ReadAllAsync(items.Cast<object?>().ToAsyncEnumerable());
            case var _ when Array.Find(value.GetType().GetInterfaces(), IsSequence) is { } sequence:
                return await (Task<string>)Call(nameof(ReadAllAsync), sequence.GenericTypeArguments[0], value);
            default:
                return await ReadAllAsync(Members(value.GetType()).Select(member => member.GetValue(value)).ToAsyncEnumerable());
        }
    }

    /// <exception cref="NoSampleException">The type has no finite value.</exception>
    public object Of(Type type, int depth = 0)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (depth > Deepest)
            throw new NoSampleException($"{type.Name} requires itself.");
        if (Scalar(type) is { } scalar)
            return scalar;
        if (type.IsGenericType)
            return Generic(type, type.GenericTypeArguments[^1], depth);
        if (type.IsAbstract)
            return Of(
                Array.Find(type.GetNestedTypes(), IsFinal) ?? throw new NoSampleException($"{type.Name} ends no request."),
                depth + 1
            );

        var constructor = type.GetConstructors()[0];
        var value = constructor.Invoke([
            .. constructor
                .GetParameters()
                .Select(parameter => parameter.Name == "statusCode" ? StatusOf(type) : Of(parameter.ParameterType, depth + 1)),
        ]);
        foreach (var member in Members(type).Where(member => member.CanWrite && IsWanted(member, value, depth)))
            member.SetValue(value, Of(member.PropertyType, depth + 1));
        return value;
    }

    static IEnumerable<PropertyInfo> Members(Type type) =>
        type.GetProperties().Where(member => member.GetIndexParameters().Length == 0 && member.DeclaringType != typeof(FilePart));

    static bool IsSequence(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>);

    static bool IsFinal(Type response) => response.Name is not ("Continue" or "Processing" or "EarlyHints" or "Status1XX");

    // A path has no room for the empty string.
    static object Member(Type type) =>
        Enum.Parse(type, Enum.GetNames(type).MinBy(name => name == "Empty") ?? throw new NoSampleException($"{type.Name} is empty."));

    static int StatusOf(Type response) => response.Name is ['S', _, _, _, _, _, var digit, ..] ? ((digit - '0') * 100) + 98 : 599;

    static object Call(string method, Type argument, object value) =>
        typeof(Samples).GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(argument).Invoke(null, [value])!;

    static async Task<string> ReadAllAsync<T>(IAsyncEnumerable<T> items)
    {
        var text = new StringBuilder();
        await foreach (var item in items)
            text.Append(await ReadAsync(item));
        return text.ToString();
    }

    static T[] ListOf<T>(T item) => [item];

    static IAsyncEnumerable<T> SequenceOf<T>(T item) => ListOf(item).ToAsyncEnumerable();

    static Dictionary<string, T> MapOf<T>(T item) => new() { ["key"] = item };

    // What has a value already is a constant, a discriminator or the additional properties.
    bool IsWanted(PropertyInfo member, object owner, int depth) =>
        member.IsDefined(typeof(RequiredMemberAttribute))
        || (depth < optionalDepth && !Framing.Contains(member.Name) && member.GetValue(owner)?.ToString() is null or "unset");

    object Generic(Type type, Type argument, int depth)
    {
        var definition = type.GetGenericTypeDefinition();
        return definition == typeof(Optional<>)
            ? Activator.CreateInstance(type, Of(argument, depth))!
            : Call(
                IsSequence(type) ? nameof(SequenceOf)
                    : definition == typeof(IReadOnlyList<>) ? nameof(ListOf)
                    : nameof(MapOf),
                argument,
                Of(argument, depth + 1)
            );
    }

    object? Scalar(Type type) =>
        type.IsEnum ? Member(type)
        : type == typeof(string) ? Text()
        : type == typeof(JsonElement) ? JsonElement.Parse($"\"{Text()}\"")
        : type == typeof(FilePart) ? File()
        : type == typeof(PartReader) ? PartReader.FromParts([File().WithName("part")])
        : type == typeof(byte[]) ? new byte[] { 251, 255 }
        : type == typeof(Guid) ? Guid.NewGuid()
        : type == typeof(DateOnly) ? new DateOnly(2020, 2, 29)
        : type == typeof(DateTimeOffset) ? DateTimeOffset.UnixEpoch
        : type.IsPrimitive || type == typeof(decimal) ? Convert.ChangeType(1, type, null)
        : null;

    FilePart File() => FilePart.FromBytes(Encoding.UTF8.GetBytes(Text()), "sample");

    string Text()
    {
        Texts.Add($"q{Texts.Count}z");
        return Texts[^1];
    }
}

sealed class NoSampleException(string message) : Exception(message);
