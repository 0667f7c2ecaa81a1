using System.Text.Encodings.Web;

namespace MultipartGen.CompilerServices;

/// <summary>One place where a value stands (a member, an item, a parameter, a body) and what the spec asks of it there.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Field
{
    // A default is read once for all operations, whatever their options.
    static readonly BodySettings DefaultSettings = new() { AllowAmbiguousOneOf = true };

    /// <summary>Describes a named value.</summary>
    public Field(string name, Codec codec)
    {
        Name = name;
        Codec = codec;
        Scalar = codec as ScalarCodec;
        Utf8Name = Encoding.UTF8.GetBytes(name);
        JsonName = JsonEncodedText.Encode(Utf8Name, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
    }

    /// <summary>Describes a value with no name.</summary>
    public Field(Codec codec)
        : this("", codec) { }

    /// <summary>Whether the value must be there.</summary>
    public bool Required { get; init; }

    /// <summary>Whether the value may be null.</summary>
    public bool Nullable { get; init; }

    /// <summary>Whether null is read though it is never written, for an optional value whose type cannot tell it from absent.</summary>
    public bool TakesNull { get; init; }

    /// <summary>Whether the value belongs to responses alone.</summary>
    public bool ReadOnly { get; init; }

    /// <summary>Whether the value belongs to requests alone.</summary>
    public bool WriteOnly { get; init; }

    /// <summary>Whether the value is a password or a credential, which no message may quote. <see cref="WriteOnly"/> says so too.</summary>
    public bool Secret { get; init; }

    /// <summary>The default, as JSON.</summary>
    public string? Default { get; init; }

    /// <summary>The bounds that typed code checks.</summary>
    public Constraints? Limits { get; init; }

    /// <summary>What the schema asks beyond its type and bounds.</summary>
    public Rule? Rule { get; init; }

    /// <summary>Where a parameter travels.</summary>
    public Location In { get; init; }

    /// <summary>How a parameter or header is spelled.</summary>
    public PartEncoding? Spelling { get; init; }

    /// <summary>How the value looks in XML.</summary>
    public XmlName? Xml { get; init; }

    /// <summary>The discriminator values that choose this variant.</summary>
    public string[]? Tags { get; init; }

    internal string Name { get; }

    internal bool ReadsNull => Nullable || TakesNull;

    internal Codec Codec { get; }

    /// <summary>The codec, if it is a scalar's or a file's. Most are, and this spares them a walk up the class hierarchy.</summary>
    internal ScalarCodec? Scalar { get; }

    /// <summary>Whether the value is a file or an array of files.</summary>
    internal bool IsFiles => Codec is FileCodec or ListCodec { Items.Codec: FileCodec };

    /// <summary>Whether any JSON will do, so that many such values can be parsed in one go.</summary>
    internal bool IsUntyped => Codec == AnyCodec.Instance && Rule is null && !Nullable;

    internal byte[] Utf8Name { get; }

    internal JsonEncodedText JsonName { get; }

    /// <summary>The default once it is read. Racing threads store equal values.</summary>
    System.Runtime.CompilerServices.StrongBox<Slot>? parsedDefault;

    internal bool IsRequired(Direction direction) =>
        Required && (!ReadOnly || direction == Direction.Response) && (!WriteOnly || direction == Direction.Request);

    /// <summary>Whether a member is written. A required one that is null is the caller's bug, and is reported as such.</summary>
    internal bool IsWritten(in Slot slot, Direction direction)
    {
        if (direction == Direction.Request ? ReadOnly : direction == Direction.Response && WriteOnly)
            return false;
        if (slot.HasValue || (Nullable && slot.State == SlotState.Null))
            return true;
        return IsRequired(direction) ? throw new InvalidOperationException($"'{Name}' is required, but it is null.") : false;
    }

    /// <summary>Settles a value that did not arrive: it is a fault, its default, or just absent.</summary>
    internal bool Settle(ref Slot slot, CodecContext context)
    {
        if (IsRequired(context.Mode.Direction))
        {
            return Tolerance.ForgivesAbsence(this, ref slot, context)
                || context.FailAt(Name, $"Required, but missing. Expected {Codec.Expected}.", isMissing: true);
        }

        if (Default is not null && !ReadOnly && context.Mode.FillsDefaults)
            slot = DefaultValue();
        return true;
    }

    internal bool ReadJson(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        if (reader.TokenType == JsonTokenType.Null && ReadsNull)
        {
            slot.State = SlotState.Null;
            return true;
        }

        return Rule is null || !context.Mode.Strict
            ? Codec.ReadJson(ref reader, this, ref slot, context)
            : ReadJsonWithRule(ref reader, ref slot, context);
    }

    internal void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        if (slot.HasValue)
            Codec.WriteJson(writer, slot, context);
        else if (context.Mode.Direction == Direction.Response && !OutputCheck.AllowsNull(this))
            throw new InvalidOperationException($"Expected {Codec.Expected}, but it is null.");
        else
            writer.WriteNullValue();
    }

    /// <summary>Applies the rule to a value that came as text, a form or XML.</summary>
    internal bool CheckRule(in Slot slot, CodecContext context) =>
        Rule is null || !slot.HasValue || !context.Mode.Strict || Rule.Check(Codec, slot, context);

    bool ReadJsonWithRule(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        var hasRightShape = Codec is ListCodec or ObjectCodec && Codec.Accepts(reader.TokenType);
        var ruled = new RuledValue(reader, context);
        var valid = Codec.ReadJson(ref reader, this, ref slot, context);
        return ruled.Check(Rule!, reader, valid, hasRightShape);
    }

    Slot DefaultValue()
    {
        if (parsedDefault is { } known)
            return known.Value;
        Slot slot = default;
        // A default that breaks its own schema is no value that a handler should have to expect.
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = true, Settings = DefaultSettings });
        if (!JsonText.Read(Encoding.UTF8.GetBytes(Default!), this, ref slot, context))
            slot = default;
        // A handler could change the bytes of a shared array.
        if (slot.Reference is not byte[])
            parsedDefault = new(slot);
        return slot;
    }
}
