using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A property, and the slot that its value travels in.</summary>
internal sealed record MemberPlan(string Name, TypePlan Type, int Slot, Presence Presence = Presence.Always)
{
    public Preface Preface { get; init; } = Preface.None;

    /// <summary>Whether a program must set it.</summary>
    public bool IsRequired { get; init; }
    public bool IsInherited { get; init; }
    public bool IsSecret { get; init; }
    public ConstantPlan? Initial { get; init; }

    /// <summary>What a nullable member reads as while it is unset. Its type then shows no null, and it is still sent only once set.</summary>
    public ConstantPlan? Default { get; init; }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static MemberPlan For(ValuePlan value, string name, int slot, bool required, Preface preface)
    {
        var presence = PresenceOf(value, required);
        var initial = presence == Presence.Always ? value.Constant : null;
        return new(name, value.Type, slot, presence)
        {
            Preface = preface,
            IsRequired = required && initial is null,
            IsSecret = value.Secret,
            Initial = initial,
        };
    }

    /// <summary>The value that a case is constructed with.</summary>
    public static MemberPlan OfCase(ValuePlan value, string name) =>
        For(value with { Constant = null }, name, CaseRow.Value, required: true, Preface.None);

    static Presence PresenceOf(ValuePlan value, bool required)
    {
        if (value.Nullable)
            return required ? Presence.Nullable : Presence.Optional;
        return required ? Presence.Always : Presence.Nullable;
    }
}
