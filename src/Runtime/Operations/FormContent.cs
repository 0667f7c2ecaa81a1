using System.Net;
using System.Text.Json.Serialization.Metadata;

namespace MultipartGen;

/// <summary>A multipart body that streams its files, knows its length when they do, and never closes a caller's stream.</summary>
public sealed class FormContent : HttpContent
{
    bool measured,
        hasParts;

    /// <summary>Starts an empty body.</summary>
    /// <param name="mediaType"><c>multipart/form-data</c>, <c>multipart/related</c> or <c>multipart/mixed</c>, with no boundary.</param>
    public FormContent(string mediaType = MediaTypes.FormData)
        : this(new MultipartWriter(Checked(mediaType))) { }

    internal FormContent(MultipartWriter writer)
    {
        Writer = writer;
        Headers.TryAddWithoutValidation("Content-Type", writer.ContentType);
    }

    internal MultipartWriter Writer { get; }

    /// <summary>A generated model as multipart/form-data. More parts can be added.</summary>
    public static FormContent From<T>(T model)
        where T : class, IModel<T> =>
        new(
            BodyWriter.Multipart(new(MediaTypes.FormData, BodyFormat.Multipart, new(Codecs.Model<T>())), Slot.Of(model), Direction.Request)
        );

    /// <summary>The multipart body of a generated request, with all that its operation says of the encoding.</summary>
    /// <exception cref="ArgumentException">The request has no multipart body.</exception>
    public static FormContent FromRequest<T>(T request)
        where T : class, IRequest<T>
    {
        var operation = Operation.Of<T>();
        var row = new Slot[operation.SlotCount];
        T.Split(request, new(row));
        var (media, body) = operation.ChooseBody(row, BodyFormat.Multipart);
        return media?.Format == BodyFormat.Multipart
            ? new(BodyWriter.Multipart(media, body, operation.RequestDirection))
            : throw new ArgumentException("The request has no multipart body.", nameof(request));
    }

    /// <summary>Adds text.</summary>
    public FormContent Add(string name, string value, string? contentType = null) =>
        AddField(name, Encoding.UTF8.GetBytes(value), contentType);

    /// <summary>Adds <c>true</c> or <c>false</c>.</summary>
    public FormContent Add(string name, bool value) => Add(name, Codecs.FormatInvariant(value));

    /// <summary>Adds a number, a date or the like, whatever the current culture. Dates are RFC 3339.</summary>
    public FormContent Add(string name, IFormattable value) => Add(name, Codecs.FormatInvariant(value));

    /// <summary>Adds a file.</summary>
    public FormContent Add(string name, FilePart file)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(file);
        Writer.AddFile(FileParts.Outgoing(name, file));
        return Changed();
    }

    /// <summary>Adds a dictionary as <c>name[key]</c> fields, or under its own keys when the name is empty.</summary>
    public FormContent Add(string name, IEnumerable<KeyValuePair<string, string>> values)
    {
        foreach (var (key, value) in values)
            Add(name.Length == 0 ? key : $"{name}[{key}]", value);
        return this;
    }

    /// <summary>Adds a JSON part.</summary>
    public FormContent AddJson(string name, JsonElement value) => Add(name, value.GetRawText(), MediaTypes.Json);

    /// <summary>Adds a value of your own as a JSON part.</summary>
    public FormContent AddJson<T>(string name, T value, JsonTypeInfo<T> typeInfo) =>
        AddField(name, JsonSerializer.SerializeToUtf8Bytes(value, typeInfo), MediaTypes.Json);

    /// <summary>Adds a generated model as a JSON part.</summary>
    public FormContent AddJson<T>(string name, T model)
        where T : class, IModel<T> => AddJson(name, JsonText.ToElement(Codecs.Model<T>(), Slot.Of(model)));

    /// <inheritdoc/>
    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        Writer.WriteAsync(stream, CancellationToken.None);

    /// <inheritdoc/>
    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Writer.WriteAsync(stream, cancellationToken);

    /// <inheritdoc/>
    protected override void SerializeToStream(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        Task.Run(() => Writer.WriteAsync(stream, cancellationToken), cancellationToken).GetAwaiter().GetResult();

    /// <inheritdoc/>
    protected override bool TryComputeLength(out long length)
    {
        var known = Writer.Length;
        length = known ?? 0;
        measured = true;
        return known is not null;
    }

    static string Checked(string mediaType) =>
        MediaTypes.IsMultipart(mediaType) && MediaTypes.Parameter(mediaType, "boundary") is null
            ? HeaderText.CheckValue("Content-Type", mediaType)
            : throw new ArgumentException("Expected a multipart media type with no boundary.", nameof(mediaType));

    FormContent AddField(string name, ReadOnlySpan<byte> content, string? contentType)
    {
        ArgumentNullException.ThrowIfNull(name);
        Writer.AddField(name, content, contentType);
        return Changed();
    }

    FormContent Changed()
    {
        // HttpContent remembers a length once it was asked for, and multipart/related names its first part's type.
        if (measured)
            Headers.ContentLength = Writer.Length;
        if (!hasParts && Writer.NamesRootType && Headers.Remove("Content-Type"))
            Headers.TryAddWithoutValidation("Content-Type", Writer.ContentType);
        hasParts = true;
        return this;
    }
}
