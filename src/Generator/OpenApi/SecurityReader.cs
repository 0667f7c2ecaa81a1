using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads security schemes and requirements. A flaw never makes an operation less secured.</summary>
internal sealed class SecurityReader
{
    readonly Reading reading;

    public SecurityReader(Reading reading)
    {
        this.reading = reading;
        Schemes =
        [
            .. reading.Entries(reading.Root["securityDefinitions"] ?? reading.Root["components"]?["securitySchemes"]).Select(ReadScheme),
        ];
    }

    public List<SecurityScheme> Schemes { get; }

    public IReadOnlyList<IReadOnlyList<Requirement>> Requirements(Node operation)
    {
        var security = operation["security"] is { Kind: not NodeKind.Null } own ? own : reading.Root["security"];
        if (security is null or { Kind: NodeKind.Null })
            return [];
        if (security.Kind != NodeKind.Sequence || security.Children.Any(alternative => alternative.Kind != NodeKind.Mapping))
            reading.Report(Problems.Malformed, security, "Expected 'security' to be a list of mappings, such as [{bearerAuth: []}].");
        List<IReadOnlyList<Requirement>> alternatives =
        [
            .. security.Children.Select(alternative =>
                alternative.Children.Select(entry => new Requirement(Find(entry), reading.Texts(entry))).ToList()
            ),
        ];
        return alternatives.TrueForAll(alternative => alternative.Count == 0) ? [] : alternatives;
    }

    SecurityScheme Find(Node entry)
    {
        if (Schemes.Find(scheme => scheme.Name == entry.Key) is not { } scheme)
            scheme = AddUndefined(entry);
        // An undefined scheme is reported once, but concerns every operation that asks for it.
        reading.Problems.Subjects.Use(scheme);
        return scheme;
    }

    SecurityScheme AddUndefined(Node entry)
    {
        var undefined = new SecurityScheme(entry.Key, CredentialKind.Authorization, "Bearer", null, entry.Position);
        using var subject = reading.Problems.Subjects.Enter(undefined);
        var hint = Spelling.Closest(entry.Key, Schemes.Select(scheme => scheme.Name)) is { } near
            ? $"Did you mean '{near}'?"
            : "Define it among the security schemes.";
        reading.Report(
            Problems.UnknownScheme,
            entry,
            $"The security scheme '{entry.Key}' is not defined. It is still enforced, and the client sends it as a bearer token. {hint}"
        );
        Schemes.Add(undefined);
        return undefined;
    }

    SecurityScheme ReadScheme(Node entry)
    {
        var node = reading.Follow(entry, "a security scheme");
        var name = reading.Text(node?["name"]);
        var word = reading.Text(node?["scheme"]);
        var (kind, key) = (reading.Text(node?["type"]), reading.Text(node?["in"])) switch
        {
            ("apiKey", "header") => (CredentialKind.Header, name),
            ("apiKey", "query") => (CredentialKind.Query, name),
            ("apiKey", "cookie") => (CredentialKind.Cookie, name),
            ("basic", _) => (CredentialKind.Authorization, "Basic"),
            ("http", _) => (CredentialKind.Authorization, word is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : null),
            ("oauth2" or "openIdConnect", _) => (CredentialKind.Authorization, "Bearer"),
            ("mutualTLS", _) => (CredentialKind.Certificate, ""),
            _ => (CredentialKind.Authorization, null),
        };
        if (key is null)
            reading.Report(
                Problems.UnknownScheme,
                entry,
                $"The security scheme '{entry.Key}' is incomplete. It is still enforced, and the client sends it as a bearer token. Give its 'type', with 'scheme' or with 'in' and 'name'."
            );
        return new(
            entry.Key,
            key is null ? CredentialKind.Authorization : kind,
            key ?? "Bearer",
            reading.Text(node?["description"]),
            entry.Position
        );
    }
}
