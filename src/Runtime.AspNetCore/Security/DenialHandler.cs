using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace MultipartGen.Security;

/// <summary>
/// Gives the authorization middleware a guard's answer for one denied request. Left alone it would challenge the default scheme,
/// which may be a login page or none at all. It asks the request's services who answers, so this stands in for them until then.
/// </summary>
sealed class DenialHandler(IServiceProvider services, DenialWriter writer, Denial denial)
    : IKeyedServiceProvider,
        IAuthorizationMiddlewareResultHandler
{
    public static void Install(HttpContext context, DenialWriter writer, Denial denial) =>
        context.RequestServices = new DenialHandler(context.RequestServices, writer, denial);

    public object? GetService(Type serviceType) =>
        serviceType == typeof(IAuthorizationMiddlewareResultHandler) ? this : services.GetService(serviceType);

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        (services as IKeyedServiceProvider)?.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) => services.GetRequiredKeyedService(serviceType, serviceKey);

    public Task HandleAsync(RequestDelegate next, HttpContext context, AuthorizationPolicy policy, PolicyAuthorizationResult authorizeResult)
    {
        context.RequestServices = services;
        return writer.WriteAsync(context, denial);
    }
}
