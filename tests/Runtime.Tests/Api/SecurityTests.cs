using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using MultipartGen.Tests.Vault;

namespace MultipartGen.Tests;

public sealed class SecurityTests(SecurityTests.Guarded guarded) : IClassFixture<SecurityTests.Guarded>
{
    static readonly SymmetricSecurityKey SigningKey = new(Body.Noise(32));
    static readonly Body Note = Body.Form(Body.Field("note", "a"));

    [Theory]
    [InlineData("/open", null, null, 204, "")]
    [InlineData("/inherited", null, null, 401, null)]
    [InlineData("/inherited", "forged", null, 401, null)]
    [InlineData("/inherited", "expired", null, 401, null)]
    [InlineData("/inherited", "reader", null, 403, null)]
    [InlineData("/inherited", "other read", null, 204, "token")]
    [InlineData("/inherited", null, "secret", 401, null)]
    [InlineData("/optional", null, null, 204, "")]
    [InlineData("/optional", "any", null, 204, "token")]
    [InlineData("/either", "read", null, 403, null)]
    [InlineData("/either", "read write", null, 204, "token")]
    [InlineData("/either", "read", "secret", 204, "key")]
    [InlineData("/either", null, "wrong", 401, null)]
    [InlineData("/both", "any", null, 401, null)]
    [InlineData("/both", null, "secret", 401, null)]
    [InlineData("/both", "any", "secret", 204, "token+key")]
    public async Task Requirements_decide_who_gets_in(string path, string scopes, string key, int status, string user)
    {
        string[] headers = [$"Authorization: {(scopes is null ? "" : "Bearer " + Token(scopes))}", $"X-Key: {key}"];
        var answer = (await guarded.Server.SendAsync($"GET {path}", null, headers)).Is(status);
        Assert.Equal(user, answer.Headers.GetValueOrDefault("X-User")?.Trim('<', '>'));
        if (status == 401)
            Assert.StartsWith("Bearer", answer.Headers["WWW-Authenticate"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Sec-Fetch-Site: same-origin", 100)]
    [InlineData("Origin: http://localhost", 100)]
    [InlineData("User-Agent: curl", 100)]
    [InlineData("Sec-Fetch-Site: cross-site\r\nOrigin: https://partner.example", 100)]
    [InlineData("Sec-Fetch-Site: cross-site", 403)]
    [InlineData("Sec-Fetch-Site: same-site", 403)]
    [InlineData("Origin: https://other.example", 403)]
    [InlineData("Origin: null", 403)]
    public async Task Cross_site_form_with_a_cookie_is_refused_before_its_body_is_asked_for(string headers, int status)
    {
        var cookie = (await guarded.Server.SendAsync("GET /login")).Headers["Set-Cookie"].Split(';')[0];
        (await BeginFormAsync($"Cookie: {cookie}", headers)).Is(status);
    }

    [Fact]
    public async Task Token_may_come_from_any_site_and_a_stranger_gets_401_and_no_redirect()
    {
        (await BeginFormAsync($"Authorization: Bearer {Token("any")}", "Sec-Fetch-Site: cross-site")).Is(100);
        Assert.DoesNotContain("Location", (await BeginFormAsync()).Is(401).Headers);
    }

    [Fact]
    public async Task Mapping_fails_until_each_scheme_is_tied_or_enforcement_is_off()
    {
        var exception = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            Server.StartAsync(app => app.MapVaultApi(options => options.SecuritySchemes["oauth"] = "Bearer"))
        );
        Assert.Contains("basic, bearer, key, queryKey, session.", exception.Message, StringComparison.Ordinal);

        await using var server = await Server.StartAsync(app => app.MapVaultApi(options => options.EnforceSecurity = false));
        (await server.On<BothRequest, BothResponse>(_ => new BothResponse.NoContent()).SendAsync("GET /both")).Is(204);
    }

    [Fact]
    public async Task Client_fetches_a_token_for_the_scopes_that_the_operation_needs()
    {
        var client = new VaultClient(
            guarded.Server.Http,
            new() { Oauth = Credential.FromProvider((scopes, _) => new(Token(string.Join(' ', scopes)))) }
        );
        Assert.IsType<EitherResponse.NoContent>(await client.EitherAsync(new()));
        Assert.Equal(401, (int)(await Assert.ThrowsAsync<ApiException>(() => client.BothAsync(new()))).StatusCode);
    }

    [Fact]
    public async Task Client_sends_credentials_only_where_they_are_asked_for()
    {
        var wire = new Recorder();
        using var http = new HttpClient(wire);
        var client = new VaultClient(
            http,
            new()
            {
                Bearer = Credential.FromToken("t"),
                Basic = Credential.FromPassword("zoë", "a:b"),
                Key = Credential.FromToken("k"),
                QueryKey = Credential.FromToken("q&"),
                Session = Credential.FromToken("s"),
            }
        );
        Assert.Equal("", await SentAsync(client.OpenAsync(new())));
        Assert.Equal("", await SentAsync(client.InheritedAsync(new())));
        Assert.Equal("Authorization: Bearer t", await SentAsync(client.OptionalAsync(new())));
        Assert.Equal("X-Key: k", await SentAsync(client.EitherAsync(new())));
        Assert.Equal("Authorization: Bearer t|X-Key: k", await SentAsync(client.BothAsync(new())));
        Assert.Equal("?key=q%26Authorization: Basic em/DqzphOmI=", await SentAsync(client.LegacyAsync(new())));
        Assert.Equal("Cookie: session=s", await SentAsync(client.FormAsync(new() { Body = new() })));

        async Task<string> SentAsync(Task call)
        {
            await call;
            return wire.Request.RequestUri.Query + wire.Request.Headers.ToString().Trim().ReplaceLineEndings("|");
        }
    }

    static string Token(string scopes) =>
        new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(
            new SecurityTokenDescriptor
            {
                Claims = new Dictionary<string, object>
                {
                    ["scope"] = scopes is "forged" or "expired" ? "read" : scopes,
                    [ClaimTypes.Name] = "token",
                },
                Expires = DateTime.UtcNow.AddHours(scopes == "expired" ? -1 : 1),
                SigningCredentials = new(
                    scopes == "forged" ? new SymmetricSecurityKey(Body.Noise(32, seed: 2)) : SigningKey,
                    SecurityAlgorithms.HmacSha256
                ),
            }
        );

    async Task<Answer> BeginFormAsync(params string[] headers)
    {
        using var connection = await guarded.Server.ConnectAsync();
        await connection.BeginAsync("POST /form", Note, ["Expect: 100-continue", .. headers]);
        return await connection.ReadAnswerAsync();
    }

    static ClaimsPrincipal Named(string name) => new(new ClaimsIdentity([new(ClaimTypes.Name, name)], name));

    public sealed class Guarded : IAsyncLifetime
    {
        public Server Server { get; private set; }

        public async Task InitializeAsync() =>
            Server = await Server.StartAsync(
                app =>
                {
                    app.MapGet("/login", context => context.SignInAsync("Cookies", Named("cookie")));
                    app.MapVaultApi(options =>
                    {
                        foreach (
                            var (scheme, handler) in new[]
                            {
                                ("bearer", "Bearer"),
                                ("oauth", "Bearer"),
                                ("key", "Key"),
                                ("basic", "Key"),
                                ("queryKey", "Key"),
                                ("session", "Cookies"),
                            }
                        )
                            options.SecuritySchemes[scheme] = handler;
                        options.TrustedOrigins.Add("https://partner.example");
                        options.AddFilter(
                            (context, _) =>
                            {
                                context.HttpContext.Response.Headers["X-User"] =
                                    $"<{string.Join('+', context.HttpContext.User.Identities.Select(identity => identity.Name))}>";
                                return new(Results.NoContent());
                            }
                        );
                    });
                },
                services =>
                    services
                        .AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider())
                        .AddAuthentication()
                        .AddJwtBearer(jwt =>
                            jwt.TokenValidationParameters = new()
                            {
                                IssuerSigningKey = SigningKey,
                                ValidateIssuer = false,
                                ValidateAudience = false,
                            }
                        )
                        .AddCookie(cookies => cookies.Cookie.Name = "session")
                        .AddScheme<AuthenticationSchemeOptions, KeyHandler>("Key", null)
            );

        public async Task DisposeAsync() => await Server.DisposeAsync();
    }

    sealed class KeyHandler(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
    {
        protected override Task<AuthenticateResult> HandleAuthenticateAsync() =>
            Task.FromResult(
                Request.Headers["X-Key"] == "secret"
                    ? AuthenticateResult.Success(new(Named("key"), Scheme.Name))
                    : AuthenticateResult.NoResult()
            );
    }
}
