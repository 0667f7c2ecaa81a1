namespace MultipartGen.Schema;

/// <summary>A model or a map. Readers fill a row of slots (the fields, then other members, then streamed files) and finish it here.</summary>
abstract class ObjectCodec : Codec
{
    public const string SentTwice = "Expected one value, but it was sent more than once.";
    public const string NotAllowed = "The schema does not allow this name.";

    ObjectSchema? schema;

    public ObjectSchema Schema => schema ??= Describe();

    /// <summary>Collects the members that the schema does not name.</summary>
    public MapCodec Others => (MapCodec?)Schema.Additional ?? MapCodec.Untyped;

    public int SlotCount => Schema.Fields.All.Length + ModelRow.Extra;

    internal override string Expected => "an object";

    public static ref Slot OthersIn(Span<Slot> row) => ref row[^(ModelRow.Extra - ModelRow.Others)];

    public static ref Slot FilesIn(Span<Slot> row) => ref row[^(ModelRow.Extra - ModelRow.Files)];

    public abstract void Split(object value, Span<Slot> row);

    /// <summary>Checks the row as a whole, settles what is absent, and makes the object.</summary>
    public bool Finish(Span<Slot> row, bool valid, Field field, ref Slot slot, CodecContext context, bool ruleIsChecked = false)
    {
        var schema = Schema;
        var fields = schema.Fields.All;
        if (field.Limits is { } limits && context.Mode.Strict)
            valid &= limits.CheckCount(CountMembers(row), "members", context);
        if (schema.Rule is not null && valid && !ruleIsChecked && context.Mode.Strict)
            valid = schema.Rule.Check(new RowCodec(this), Slot.Of(row.ToArray()), context);
        for (var index = 0; index < fields.Length; index++)
        {
            if (row[index].State != SlotState.Absent)
                continue;
            var absent = fields[index];
            if ((absent.Required || absent.Default is not null) && !(schema.StreamsFiles && absent.IsFiles))
                valid &= absent.Settle(ref row[index], context);
        }

        if (!valid && !context.Repairs)
            return false;
        context.Keep(Weights.Model(row.Length));
        slot.Set(Create(row));
        return valid;
    }

    public bool AddOther(Span<Slot> row, string name, in Slot value, CodecContext context) =>
        Others.TryAdd(ref OthersIn(row), name, value) || !context.Mode.Strict || context.FailAt(name, SentTwice);

    /// <summary>Settles another member that failed to read: what was repaired of it is kept, and else it is left out. Always false.</summary>
    public bool FailOther(Span<Slot> row, string name, in Slot value, int mark, CodecContext context)
    {
        if (context.Repairs && value.HasValue)
            AddOther(row, name, value, context);
        return context.Under(mark, name);
    }

    internal override bool Accepts(JsonTokenType token) => token == JsonTokenType.StartObject;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
            return Mismatch(ref reader, context);
        return Schema.Rule is not null && context.Mode.Strict
            ? ReadWithRule(ref reader, field, ref slot, context)
            : ReadMembers(ref reader, field, ref slot, context);
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        WriteJson(writer, slot, context, tag: null);

    /// <summary>Writes the object, with its discriminator where the model does not carry one.</summary>
    public void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context, (string Name, string Value)? tag)
    {
        var row = context.Push(SlotCount);
        Split(slot.Reference!, row);
        writer.WriteStartObject();
        if (tag is var (name, value) && !Writes(row, name, context.Mode.Direction))
            writer.WriteString(name, value);
        WriteMembers(writer, row, context);
        writer.WriteEndObject();
        context.Pop(row);
    }

    /// <summary>Whether a member goes out with the others. A discriminator that is readOnly does not, yet the receiver needs it.</summary>
    public bool Writes(Span<Slot> row, string name, Direction direction) =>
        Schema.Fields.IndexOf(name) is >= 0 and var index
            ? row[index].HasValue && Schema.Fields.All[index].IsWritten(row[index], direction)
            : OtherMembers(row).Any(member => member.Key == name);

    /// <summary>The other members, but for any that would repeat a field's name.</summary>
    public IEnumerable<KeyValuePair<string, Slot>> OtherMembers(Span<Slot> row) =>
        Others.Count(OthersIn(row)) == 0 ? [] : WithoutFields(Others.Members(OthersIn(row)));

    protected abstract ObjectSchema Describe();

    protected abstract object Create(Span<Slot> row);

    IEnumerable<KeyValuePair<string, Slot>> WithoutFields(IEnumerable<KeyValuePair<string, Slot>> members) =>
        Schema.Fields.All.Length == 0 ? members : members.Where(member => Schema.Fields.IndexOf(member.Key) < 0);

    bool ReadWithRule(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        var ruled = new RuledValue(reader, context);
        var valid = ReadMembers(ref reader, field, ref slot, context);
        return ruled.Check(Schema.Rule!, reader, valid, hasRightShape: true);
    }

    bool ReadMembers(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        var names = Schema.Fields;
        var fields = names.All;
        var row = context.Push(fields.Length + ModelRow.Extra);
        var valid = true;
        var next = 0;
        var others = new OtherMembersReader(this, field, context);
        while ((valid || !context.GivesUp) && reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            // Members mostly come in the order of the schema.
            var name = JsonText.Unescaped(ref reader);
            var index = next < fields.Length && name.SequenceEqual(fields[next].Utf8Name) ? next : names.IndexOf(name);
            reader.Read();
            if (index < 0)
            {
                valid &= others.Read(ref reader, name, row);
                continue;
            }

            next = index + 1;
            valid &= ReadMember(ref reader, fields[index], ref row[index], context);
        }

        valid &= others.Finish(row, isWanted: valid || !context.GivesUp);
        valid = (valid || !context.GivesUp) && !others.AreTooMany && Finish(row, valid, field, ref slot, context, ruleIsChecked: true);
        context.Pop(row);
        return valid;
    }

    static bool ReadMember(ref Utf8JsonReader reader, Field member, ref Slot slot, CodecContext context)
    {
        if (slot.State != SlotState.Absent && context.Mode.Strict)
        {
            reader.Skip();
            return context.FailAt(member.Name, SentTwice);
        }

        if (reader.TokenType == JsonTokenType.Null && !context.Mode.Strict && !member.ReadsNull && !member.Codec.Accepts(JsonTokenType.Null))
            return Tolerance.ReadNull(member, ref slot, context);
        var mark = context.Mark;
        if (member.ReadJson(ref reader, ref slot, context))
            return true;
        Tolerance.MendMember(member, ref slot, context);
        return context.Under(mark, member.Name);
    }

    void WriteMembers(Utf8JsonWriter writer, Span<Slot> row, CodecContext context)
    {
        var fields = Schema.Fields.All;
        for (var index = 0; index < fields.Length; index++)
        {
            var member = fields[index];
            if (row[index].State == SlotState.Absent || !member.IsWritten(row[index], context.Mode.Direction))
                continue;
            writer.WritePropertyName(member.JsonName);
            member.WriteJson(writer, row[index], context);
        }

        if (Others.Count(OthersIn(row)) == 0)
            return;
        foreach (var (name, value) in OtherMembers(row))
        {
            writer.WritePropertyName(name);
            Others.Values.WriteJson(writer, value, context);
        }
    }

    public int CountMembers(Span<Slot> row)
    {
        var count = Others.Count(OthersIn(row));
        foreach (ref var member in row[..^ModelRow.Extra])
            count += member.State == SlotState.Absent ? 0 : 1;
        return count;
    }

    /// <summary>Shows a rule the members as they were sent, before defaults are filled in.</summary>
    sealed class RowCodec(ObjectCodec owner) : AnyCodec
    {
        internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
        {
            writer.WriteStartObject();
            owner.WriteMembers(writer, slot.Get<Slot[]>(), context);
            writer.WriteEndObject();
        }
    }
}
