namespace MultipartGen;

/// <summary>What holds for every call of a client. The generated subclass adds the spec's credentials. The limits apply to responses.</summary>
public class ClientOptions : BodyOptions
{
    /// <summary>Changes each request just before it is sent.</summary>
    public Func<HttpRequestMessage, CancellationToken, ValueTask>? EditRequest { get; set; }

    /// <summary>Whether a form's arrays are written as <c>image[]</c>, for servers that want that and specs that do not say so.</summary>
    public bool BracketArrays { get; set; }

    /// <summary>The credential for a security scheme, by its name in the spec.</summary>
    protected virtual Credential? CredentialFor(string scheme) => null;

    internal Credential? Find(Requirement requirement) => CredentialFor(requirement.Scheme);
}
