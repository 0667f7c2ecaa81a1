namespace MultipartGen.Schema;

/// <summary>Takes passwords, credentials and writeOnly values out of the messages of faults, which reach callers and logs.</summary>
static class Secrets
{
    // Every message that quotes its input does so last, after one of these.
    static readonly string[] QuoteMarks = [", but got ", ", but '"];

    /// <summary>Conceals among the faults of one value.</summary>
    public static void Conceal(List<Fault>? faults, Field root) => Conceal(faults, path => Touches(root, path, []));

    /// <summary>Conceals among the faults of parameters or headers.</summary>
    public static void ConcealNamed(List<Fault>? faults, Field[] fields) => Conceal(faults, path => TouchesMember(fields, path, []));

    static void Conceal(List<Fault>? faults, Func<string, bool> touchesSecret)
    {
        for (var index = 0; index < faults?.Count; index++)
        {
            var fault = faults[index];
            var quote = QuoteMarks.Select(mark => fault.Message.IndexOf(mark, StringComparison.Ordinal)).Where(at => at >= 0).ToList();
            if (quote.Count > 0 && touchesSecret(fault.Path))
                faults[index] = fault with { Message = fault.Message[..quote.Min()] + "." };
        }
    }

    /// <summary>Whether the value at a path is a secret, lies within one or holds one.</summary>
    /// <param name="field">Where the path starts.</param>
    /// <param name="path">Steps such as <c>.users[0].password</c>. An empty one looks at all that is below.</param>
    /// <param name="seen">Keeps a schema that refers to itself from being walked for ever.</param>
    static bool Touches(Field field, string path, HashSet<(Codec, int)> seen)
    {
        if (field.Secret || field.WriteOnly)
            return true;
        if (!seen.Add((field.Codec, path.Length)))
            return false;
        return field.Codec switch
        {
            UnionCodec union => Array.Exists(union.Variants, variant => Touches(variant, path, seen)),
            ListCodec list => Touches(list.Items, path.StartsWith('[') ? path[(path.IndexOf(']') + 1)..] : path, seen),
            // A map's names may hold dots and brackets themselves, so any secret among its values counts.
            ObjectCodec model => TouchesMember(model.Schema.Fields.All, path, seen) || Touches(model.Others.Values, "", seen),
            _ => false,
        };
    }

    static bool TouchesMember(Field[] members, string path, HashSet<(Codec, int)> seen) =>
        Array.Exists(members, member => After(member.Name, path) is { } rest && Touches(member, rest, seen));

    /// <summary>The rest of a path that leads through a member, else null.</summary>
    static string? After(string name, string path)
    {
        if (path.Length == 0)
            return path;
        if (!path.StartsWith("." + name, StringComparison.Ordinal))
            return null;
        var rest = path[(name.Length + 1)..];
        return rest is "" or ['.' or '[', ..] ? rest : null;
    }
}
