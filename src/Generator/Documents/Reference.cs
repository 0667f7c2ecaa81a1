namespace MultipartGen.Generator.Documents;

/// <summary>The two halves of <c>address#fragment</c>, as written.</summary>
internal readonly record struct Reference(string Address, string Fragment)
{
    /// <summary>Whether the address has a host or a scheme. One letter before a colon is a Windows drive.</summary>
    public bool IsRemote =>
        Address.StartsWith("//", StringComparison.Ordinal)
        || (Address.IndexOf(':') is > 1 and var colon && Uri.CheckSchemeName(Address[..colon]));

    public static Reference Parse(string text) =>
        text.IndexOf('#') is >= 0 and var hash ? new(text[..hash], text[(hash + 1)..]) : new(text, "");
}
