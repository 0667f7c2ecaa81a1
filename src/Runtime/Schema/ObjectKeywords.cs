namespace MultipartGen.Schema;

/// <summary>The keywords that apply to objects, and let every other value pass.</summary>
static class ObjectKeywords
{
    public static Assertion Count(Constraints limits) =>
        OnObjects((value, context) => limits.CheckCount(value.EnumerateObject().Count(), "members", context));

    public static Assertion Required(string[] names, string condition) =>
        OnObjects(
            (value, context) =>
            {
                var valid = true;
                foreach (var name in names)
                    valid &=
                        value.TryGetProperty(name, out _) || context.FailAt(name, $"Required{condition}, but missing.", isMissing: true);
                return valid;
            }
        );

    public static Assertion When(string name, Assertion then) =>
        OnObjects((value, context) => !value.TryGetProperty(name, out _) || then(value, context));

    public static Assertion Properties(Dictionary<string, Rule> rules) =>
        OnMembers((name, value, context) => !rules.TryGetValue(name, out var rule) || rule.CheckMember(name, value, context));

    public static Assertion Matching(Pattern pattern, Rule rule) =>
        OnMembers((name, value, context) => !pattern.IsMatch(name, context) || rule.CheckMember(name, value, context));

    public static Assertion Additional(HashSet<string> named, Pattern[] patterns, Rule rule) =>
        OnMembers(
            (name, value, context) =>
                named.Contains(name)
                || Array.Exists(patterns, pattern => pattern.IsMatch(name, context))
                || rule.CheckMember(name, value, context)
        );

    public static Assertion Names(Rule rule) =>
        OnMembers((name, _, context) => rule.CheckMember(name, JsonText.ToElement(StringCodec.Instance, Slot.Of(name)), context));

    static Assertion OnMembers(Func<string, JsonElement, CodecContext, bool> check) =>
        OnObjects(
            (value, context) =>
            {
                var valid = true;
                foreach (var member in value.EnumerateObject())
                {
                    valid &= check(member.Name, member.Value, context);
                    if (!valid && context.GivesUp)
                        break;
                }

                return valid;
            }
        );

    static Assertion OnObjects(Assertion assertion) =>
        (value, context) => value.ValueKind != JsonValueKind.Object || assertion(value, context);
}
