using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Petstore;

sealed class ApiKeyOptions : AuthenticationSchemeOptions
{
    public string Key { get; set; } = "";
}

/// <summary>Knows a caller by the X-Api-Key header. The spec says which operations need one.</summary>
sealed class ApiKeyHandler(IOptionsMonitor<ApiKeyOptions> options, ILoggerFactory logger, UrlEncoder encoder)
    : AuthenticationHandler<ApiKeyOptions>(options, logger, encoder)
{
    public const string Name = "ApiKey";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult((string?)Request.Headers["X-Api-Key"] switch
    {
        null => AuthenticateResult.NoResult(),
        var key when IsRight(key) => AuthenticateResult.Success(new(new ClaimsPrincipal(new ClaimsIdentity(Name)), Name)),
        _ => AuthenticateResult.Fail("The API key is wrong."),
    });

    bool IsRight(string key) => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(Options.Key));
}
