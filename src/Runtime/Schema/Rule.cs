namespace MultipartGen.CompilerServices;

/// <summary>A JSON Schema, checked against a JSON value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Rule
{
    // A check this short is as cheap to repeat as to remember.
    const int FewestStepsToRemember = 8;

    readonly JsonElement schema;
    readonly RuleSet set;
    readonly bool isShared,
        takesNull;
    Assertion[]? assertions;
    Coverage? coverage;

    /// <param name="schema">The schema.</param>
    /// <param name="set">The rules that it can refer to.</param>
    /// <param name="isShared">Whether a <c>$ref</c> can name it, so that one value may reach it in many ways.</param>
    internal Rule(JsonElement schema, RuleSet set, bool isShared = false)
    {
        this.schema = schema;
        this.set = set;
        this.isShared = isShared;
        takesNull = schema.ValueKind == JsonValueKind.Object && schema.TryGetProperty("nullable"u8, out _);
    }

    /// <summary>Null for a schema that is only true or false, which evaluates nothing.</summary>
    internal Coverage? Coverage => schema.ValueKind == JsonValueKind.Object ? coverage ??= new(new(schema, set)) : null;

    /// <summary>Checks a value that came as text, a form or XML, by its JSON.</summary>
    internal bool Check(Codec codec, in Slot slot, CodecContext context)
    {
        using var json = new ByteBuffer();
        // Writing strictly leaves stand-ins for files, which a rule must not use up.
        using (var writing = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = true }))
            JsonText.Write(json, codec, slot, writing);
        return Check(json.Memory, context);
    }

    /// <summary>Checks the value that the text begins with.</summary>
    internal bool Check(ReadOnlyMemory<byte> json, CodecContext context)
    {
        using var tree = new JsonTree(json, context);
        return Check(tree.Root, context);
    }

    /// <summary>Without the verdicts that this keeps, a schema that refers to itself twice would take exponential time.</summary>
    internal bool Check(TreeValue value, CodecContext context)
    {
        if (!isShared)
            return Apply(value, context);
        var verdict = value.Tree.Recall(this, value.Row);
        context.MissedFormat |= verdict == Verdict.HoldsButForFormat;
        if (verdict is Verdict.Holds or Verdict.HoldsButForFormat)
            return true;
        if (verdict == Verdict.Reported || (verdict == Verdict.Fails && context.GivesUp))
            return false;

        var before = context.Steps;
        var missedBefore = context.MissedFormat;
        context.MissedFormat = false;
        var valid = Apply(value, context);
        if (context.Steps - before >= FewestStepsToRemember)
            value.Tree.Remember(this, value.Row, VerdictOf(valid, context));
        context.MissedFormat |= missedBefore;
        return valid;
    }

    /// <summary>Checks without recording faults.</summary>
    internal bool Matches(TreeValue value, CodecContext context) => Try(value, context) != Fit.None;

    /// <inheritdoc cref="Matches"/>
    internal Fit Try(TreeValue value, CodecContext context)
    {
        var missedBefore = context.MissedFormat;
        context.MissedFormat = false;
        context.Probing++;
        var valid = Check(value, context);
        context.Probing--;
        var fit = context.MissedFormat ? Fit.ButForFormat : Fit.Full;
        context.MissedFormat = missedBefore;
        return valid ? fit : Fit.None;
    }

    /// <summary>Checks a member's value or its name, and puts the faults under that name.</summary>
    internal bool CheckMember(TreeValue name, TreeValue value, CodecContext context)
    {
        var mark = context.Mark;
        return Check(value, context) || (mark < context.Mark && context.Under(mark, name.GetString()));
    }

    internal bool CheckItem(int index, TreeValue value, CodecContext context)
    {
        var mark = context.Mark;
        return Check(value, context) || context.Under(mark, index);
    }

    static Verdict VerdictOf(bool valid, CodecContext context)
    {
        if (valid)
            return context.MissedFormat ? Verdict.HoldsButForFormat : Verdict.Holds;
        return context.Probing > 0 ? Verdict.Fails : Verdict.Reported;
    }

    bool Apply(TreeValue value, CodecContext context)
    {
        context.Spend(1);
        if (schema.ValueKind != JsonValueKind.Object)
            return schema.ValueKind == JsonValueKind.True || context.Fail("The schema allows no value here.");
        if (takesNull && value.Kind == JsonValueKind.Null)
            return true;
        var frame = context.Push(0);
        var valid = true;
        foreach (var assertion in assertions ??= Keywords.Compile(schema, set))
        {
            valid &= assertion(value, context);
            if (!valid && context.GivesUp)
                break;
        }

        context.Pop(frame);
        return valid;
    }
}
