using System.Reflection;
using System.Runtime.ExceptionServices;

namespace MultipartGen.Tests;

/// <summary>Implements any generated interface: by a test's handler for the request's type, else by answering with the request.</summary>
public class HandlerProxy : DispatchProxy
{
    IReadOnlyDictionary<Type, Delegate> handlers;

    public static object For(Type api, IReadOnlyDictionary<Type, Delegate> handlers)
    {
        var proxy = (HandlerProxy)Create(api, typeof(HandlerProxy));
        proxy.handlers = handlers;
        return proxy;
    }

    public static async Task<TResponse> EchoAsync<TResponse>(object request, CancellationToken _) =>
        (TResponse)Activator.CreateInstance(typeof(TResponse).GetNestedType("Ok"), (await Seen.OfAsync(request)).ToJsonString());

    protected override object Invoke(MethodInfo targetMethod, object[] args)
    {
        try
        {
            return handlers.TryGetValue(args[0].GetType(), out var handler)
                ? handler.DynamicInvoke(args)
                : typeof(HandlerProxy)
                    .GetMethod(nameof(EchoAsync))
                    .MakeGenericMethod(targetMethod.ReturnType.GenericTypeArguments)
                    .Invoke(null, args);
        }
        catch (TargetInvocationException exception)
        {
            ExceptionDispatchInfo.Throw(exception.InnerException);
            throw;
        }
    }
}
