using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using MultipartGen.Tests.Desk;
using MultipartGen.Tests.Site;

namespace MultipartGen.Tests;

/// <summary>Serves site.yaml. Each authentication scheme takes the header of its own name for the caller's role, and Staff is the default.</summary>
static class Sites
{
    public static Task<Server> StartAsync(
        Action<IServiceCollection> register = null,
        Action<WebApplication> use = null,
        Action<ApiOptions> configure = null,
        Action<IEndpointConventionBuilder> conventions = null
    ) =>
        Server.StartAsync(
            app =>
            {
                use?.Invoke(app);
                var endpoints = app.MapSiteApi(options =>
                {
                    foreach (var scheme in new[] { "oauth", "basic", "negotiate", "certificate", "queryKey" })
                        options.SecuritySchemes[scheme] = "Customer";
                    options.SecuritySchemes["key"] = "X-Key";
                    configure?.Invoke(options);
                });
                conventions?.Invoke(endpoints);
            },
            services =>
            {
                // AddAuthentication would bring data protection, which stores keys and warns of it.
                services.AddWebEncoders().AddAuthenticationCore(options => options.DefaultScheme = "Staff").AddSingleton(TimeProvider.System);
                foreach (var scheme in new[] { "Staff", "Customer", "X-Key" })
                    new AuthenticationBuilder(services).AddScheme<AuthenticationSchemeOptions, HeaderScheme>(scheme, null);
                register?.Invoke(services);
            }
        );

    public static Task<Server> StartDeskAsync(Action<IServiceCollection> register = null, Action<ApiOptions> configure = null, Action<WebApplication> use = null) =>
        StartAsync(
            register,
            app =>
            {
                use?.Invoke(app);
                app.MapGroup("/desk").MapDeskApi(options =>
                {
                    options.SecuritySchemes["key"] = "X-Key";
                    configure?.Invoke(options);
                });
            }
        );

    sealed class HeaderScheme(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
    {
        protected override async Task<AuthenticateResult> HandleAuthenticateAsync() =>
            Request.Headers[Scheme.Name] is [{ } role]
                ? AuthenticateResult.Success(new(new(new ClaimsIdentity([new(ClaimTypes.Role, role)], Scheme.Name)), Scheme.Name))
                : AuthenticateResult.NoResult();

        protected override Task HandleChallengeAsync(AuthenticationProperties properties)
        {
            Response.Headers.Append("WWW-Authenticate", Scheme.Name);
            return base.HandleChallengeAsync(properties);
        }
    }
}
