namespace MultipartGen.Schema;

/// <summary>The keywords that apply to objects, and let every other value pass.</summary>
static class ObjectKeywords
{
    public const int MembersPerStep = 8;

    public static Assertion Count(Constraints limits) =>
        OnObjects((value, context) => limits.CheckCount(CountMembers(value, context), "members", context));

    public static Assertion Required(string[] names, string condition) =>
        Keywords.All([.. names.Select(name => When(name, null, Missing(name, $"Required{condition}, but missing.")))]);

    /// <summary>Applies one assertion to an object that has a member, and another to one that lacks it.</summary>
    public static Assertion When(string name, Assertion? then, Assertion? otherwise = null)
    {
        var wanted = Encoding.UTF8.GetBytes(name);
        return OnObjects((value, context) =>
        {
            CountMembers(value, context);
            return (value.HasMember(wanted) ? then : otherwise)?.Invoke(value, context) ?? true;
        });
    }

    public static Assertion Properties(string[] names, Rule[] rules)
    {
        var table = TableOf(names);
        return OnMembers((member, context) =>
        {
            var index = table.IndexOf(member.Name.Text);
            return index < 0 || rules[index].CheckMember(member.Name, member, context);
        });
    }

    public static Assertion Matching(Pattern pattern, Rule rule) =>
        OnMembers((member, context) => !pattern.IsMatch(member.Name.GetString(), context) || rule.CheckMember(member.Name, member, context));

    public static Assertion Additional(string[] names, Pattern[] patterns, Rule rule)
    {
        var table = TableOf(names);
        return OnMembers((member, context) =>
            table.IndexOf(member.Name.Text) >= 0
            || Array.Exists(patterns, pattern => pattern.IsMatch(member.Name.GetString(), context))
            || rule.CheckMember(member.Name, member, context)
        );
    }

    public static Assertion Names(Rule rule) => OnMembers((member, context) => rule.CheckMember(member.Name, member.Name, context));

    static Assertion Missing(string name, string message) => (_, context) => context.FailAt(name, message, isMissing: true);

    static NameTable TableOf(string[] names) => new([.. names.Select(Encoding.UTF8.GetBytes)]);

    /// <summary>A walk over the members is work too, though no rule is applied to them.</summary>
    static int CountMembers(TreeValue value, CodecContext context)
    {
        var count = value.Members.Count();
        context.Spend(count / MembersPerStep);
        return count;
    }

    static Assertion OnMembers(Assertion check) =>
        OnObjects((value, context) =>
        {
            CountMembers(value, context);
            var valid = true;
            foreach (var member in value.Members)
            {
                valid &= check(member, context);
                if (!valid && context.GivesUp)
                    break;
            }

            return valid;
        });

    static Assertion OnObjects(Assertion assertion) => (value, context) => value.Kind != JsonValueKind.Object || assertion(value, context);
}
