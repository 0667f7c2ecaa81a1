using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace MultipartGen.CompilerServices;

/// <summary>The codec of each C# type that a schema can become.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1720", Justification = "Each member is named for the type that it reads.")]
public static class Codecs
{
    /// <summary>Reads <see cref="string"/>.</summary>
    public static Codec String { get; } = StringCodec.Instance;

    /// <summary>Reads <see cref="bool"/>.</summary>
    public static Codec Boolean { get; } = new BooleanCodec();

    /// <summary>Reads <see cref="int"/>.</summary>
    public static Codec Int32 { get; } = new NumberCodec<int>("a 32-bit integer");

    /// <summary>Reads <see cref="long"/>.</summary>
    public static Codec Int64 { get; } = new NumberCodec<long>("a 64-bit integer");

    /// <summary>Reads <see cref="ulong"/>.</summary>
    public static Codec UInt64 { get; } = new NumberCodec<ulong>("an unsigned 64-bit integer");

    /// <summary>Reads <see cref="float"/>.</summary>
    public static Codec Single { get; } = new NumberCodec<float>("a number such as 4.25");

    /// <summary>Reads <see cref="double"/>.</summary>
    public static Codec Double { get; } = new NumberCodec<double>("a number such as 4.25");

    /// <summary>Reads <see cref="decimal"/>.</summary>
    public static Codec Decimal { get; } = new NumberCodec<decimal>("a number such as 4.25");

    /// <summary>Reads <see cref="Guid"/>.</summary>
    public static Codec Uuid { get; } = new UuidCodec();

    /// <summary>Reads <see cref="DateOnly"/>.</summary>
    public static Codec Date { get; } = new DateCodec();

    /// <summary>Reads <see cref="DateTimeOffset"/>.</summary>
    public static Codec DateTime { get; } = new DateTimeCodec();

    /// <summary>Reads bytes from base64.</summary>
    public static Codec Bytes { get; } = BytesCodec.Standard;

    /// <summary>Reads bytes from base64, and writes its URL-safe alphabet.</summary>
    public static Codec UrlSafeBytes { get; } = new BytesCodec(urlSafe: true);

    /// <summary>Reads <see cref="FilePart"/>.</summary>
    public static Codec File { get; } = new FileCodec();

    /// <summary>Reads <see cref="JsonElement"/>.</summary>
    public static Codec Any { get; } = AnyCodec.Instance;

    /// <summary>Reads <see cref="System.Uri"/>.</summary>
    public static Codec Uri { get; } =
        new ParsedCodec<Uri>(
            (ScalarCodec)String,
            text => (System.Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var uri), uri),
            uri => uri.OriginalString
        );

    /// <summary>Reads all the parts of a form, untyped, as a list of <see cref="FilePart"/>.</summary>
    public static Codec Parts { get; } = new PartsCodec(PartsKind.List);

    /// <summary>Reads all the parts of a form, untyped, as they arrive.</summary>
    public static Codec LiveParts { get; } = new PartsCodec(PartsKind.Sequence);

    /// <summary>Reads <see cref="MultipartGen.PartReader"/>.</summary>
    public static Codec PartReader { get; } = new PartsCodec(PartsKind.Reader);

    /// <summary>Reads a number that JSON may also hold as a string.</summary>
    public static Codec NumberOrText<T>(Codec number)
        where T : struct, System.Numerics.INumber<T> => new NumberCodec<T>(number.Expected, orText: true);

    /// <summary>Reads a generated model.</summary>
    public static Codec Model<T>()
        where T : class, IModel<T> => ModelCodec<T>.Instance;

    /// <summary>Reads a generated union.</summary>
    public static Codec Union<T>()
        where T : class, IUnion<T> => UnionCodec<T>.Instance;

    /// <summary>Reads a generated file type that has typed headers.</summary>
    public static Codec FileWithHeaders<T>()
        where T : FilePart, IModel<T> => TypedFileCodec<T>.Instance;

    /// <summary>Reads an enum of strings.</summary>
    public static Codec Enum<T, TValues>()
        where T : struct, Enum
        where TValues : IEnumValues => EnumTable<TValues>.Entry<T>.Codec;

    /// <summary>Reads an enum of strings that another spec generates.</summary>
    public static Codec Enum<T>(string[] values)
        where T : struct, Enum => new EnumCodec<T>(values);

    /// <summary>Reads an enum of integers.</summary>
    public static Codec IntegerEnum<T>()
        where T : struct, Enum => IntegerEnumCodec<T>.Instance;

    /// <summary>Reads an array.</summary>
    public static Codec List<T>(Field items) => new ListCodec<T, PlainAccess<T>>(items);

    /// <summary>Reads an array of nullable values.</summary>
    public static Codec NullableList<T>(Field items)
        where T : struct => new ListCodec<T?, NullableAccess<T>>(items);

    /// <summary>Reads a map.</summary>
    public static Codec Map<T>(Field values) => new MapCodec<T, PlainAccess<T>>(values);

    /// <summary>Reads a map of nullable values.</summary>
    public static Codec NullableMap<T>(Field values)
        where T : struct => new MapCodec<T?, NullableAccess<T>>(values);

    /// <summary>Reads items as they arrive.</summary>
    public static Codec Sequence<T>(Field items) => new SequenceCodec<T, PlainAccess<T>>(items);

    /// <summary>Reads nullable values as they arrive.</summary>
    public static Codec NullableSequence<T>(Field items)
        where T : struct => new SequenceCodec<T?, NullableAccess<T>>(items);

    /// <summary>Reads a user's type from the text of a scalar.</summary>
    public static Codec Parsed<T>(Codec wire)
        where T : IParsable<T> =>
        new ParsedCodec<T>(
            (ScalarCodec)wire,
            text => (T.TryParse(text, CultureInfo.InvariantCulture, out var value), value),
            value => FormatInvariant(value)
        );

    /// <summary>Reads a user's type with the user's converter.</summary>
    public static Codec Converted<T>(JsonConverter<T> converter) => new ConvertedCodec<T>(converter);

    /// <summary>The text of a scalar on the wire.</summary>
    public static string Format<T>(Codec codec, T value) => ((ScalarCodec)codec).Format(Slot.Of(value));

    /// <summary>The text of an enum of strings on the wire.</summary>
    public static string FormatEnum<T, TValues>(T value)
        where T : struct, Enum
        where TValues : IEnumValues => Format(Enum<T, TValues>(), value);

    internal static string FormatInvariant(object value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            DateTimeOffset time => Format(DateTime, time),
            // The general format of these loses precision, and is not RFC 3339.
            System.DateTime or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString() ?? "",
        };
}
