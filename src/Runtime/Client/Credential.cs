namespace MultipartGen;

/// <summary>The secret for one security scheme. It is sent only to the operations that ask for the scheme.</summary>
public sealed class Credential
{
    readonly Func<IReadOnlyList<string>, CancellationToken, ValueTask<string>> provide;

    Credential(Func<IReadOnlyList<string>, CancellationToken, ValueTask<string>> provide) => this.provide = provide;

    /// <summary>An API key, or a bearer or OAuth token.</summary>
    public static Credential FromToken(string token)
    {
        ArgumentNullException.ThrowIfNull(token);
        return new((_, _) => new(token));
    }

    /// <summary>A user name and a password, for basic authentication.</summary>
    public static Credential FromPassword(string userName, string password) =>
        userName.Contains(':', StringComparison.Ordinal)
            ? throw new ArgumentException("Basic authentication cannot carry a colon in a user name.", nameof(userName))
            : FromToken(Convert.ToBase64String(Encoding.UTF8.GetBytes($"{userName}:{password}")));

    /// <summary>A token that is fetched for each call, given the scopes that the operation needs.</summary>
    public static Credential FromProvider(Func<IReadOnlyList<string>, CancellationToken, ValueTask<string>> provider) => new(provider);

    internal ValueTask<string> GetAsync(IReadOnlyList<string> scopes, CancellationToken cancellationToken) =>
        provide(scopes, cancellationToken);
}
