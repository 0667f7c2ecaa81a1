using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the class that lets a handler take on the operations one at a time.</summary>
internal static class BaseClassEmitter
{
    public static void Write(SourceWriter source, ServicePlan service)
    {
        source.Gap();
        source.Summary($"Answers each operation of {service.Interface} with 501, until a subclass overrides it.");
        using var type = source.Block($"{source.Visibility} abstract partial class {service.BaseClass} : Api::{service.Interface}");
        foreach (var operation in service.Operations)
        {
            source.Gap();
            source.Line("/// <inheritdoc/>");
            source.Preface(new(null, operation.Preface.Obsolete));
            source.Line($"public virtual {OperationEmitter.Signature(operation)} =>");
            source.Line("    throw new Wire::UnhandledOperationException();");
        }
    }
}
