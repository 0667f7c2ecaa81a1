using System.Reflection;

namespace MultipartGen.Corpus;

/// <summary>Implements any generated interface with one function.</summary>
public class Handler : DispatchProxy
{
    public Func<MethodInfo, object, Task<object>> Answer { get; set; } = null!;

    public static async Task<T> TypedAsync<T>(Task<object> response) => (T)await response;

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        typeof(Handler)
            .GetMethod(nameof(TypedAsync))!
            .MakeGenericMethod(targetMethod!.ReturnType.GenericTypeArguments)
            .Invoke(null, [Answer(targetMethod, args![0]!)]);
}
