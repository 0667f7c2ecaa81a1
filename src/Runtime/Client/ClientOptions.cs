namespace MultipartGen;

/// <summary>What holds for every call of a client. The generated subclass adds the spec's credentials. The limits apply to responses.</summary>
public class ClientOptions : BodyOptions
{
    /// <summary>Changes each request just before it is sent.</summary>
    public Func<HttpRequestMessage, CancellationToken, ValueTask>? EditRequest { get; set; }

    /// <summary>Whether a form's arrays are written as <c>image[]</c>, for servers that want that and specs that do not say so.</summary>
    public bool BracketArrays { get; set; }

    /// <summary>Whether each file that can be read twice is sent with its SHA-256, as a Content-Digest.</summary>
    public bool SendDigests { get; set; }

    /// <summary>
    /// Hears of each place where a response departs from its spec. With it, every well-formed body is read, and what cannot be
    /// takes its type's empty value or stays unset. Without it, such a response throws <see cref="ApiException"/>.
    /// </summary>
    public Action<Deviation>? OnDeviation { get; set; }

    /// <summary>The credential for a security scheme, by its name in the spec.</summary>
    protected virtual Credential? CredentialFor(string scheme) => null;

    internal Credential? Find(Requirement requirement) => CredentialFor(requirement.Scheme);
}
