using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>Writes the members with which a response says how its call went.</summary>
internal static class OutcomeEmitter
{
    /// <summary>Whether the response gets its status. One whose user has written such members keeps those alone.</summary>
    public static bool HasStatus(SourceWriter source, CasesPlan plan) =>
        plan.Outcome is not null && !source.UserDeclares(plan.Name, "StatusCode") && !source.UserDeclares(plan.Name, "IsSuccess");

    public static void Write(SourceWriter source, CasesPlan plan)
    {
        if (plan.Outcome is not { } outcome)
            return;
        var request = "Api::" + outcome.Request;
        if (HasStatus(source, plan))
        {
            source.Gap();
            source.Line("/// <inheritdoc/>");
            source.Line($"public int StatusCode => Wire::Outcomes.StatusOf<{request}>(this);");
            source.Line("/// <inheritdoc/>");
            source.Line("public bool IsSuccess => StatusCode / 100 == 2;");
        }

        if (source.UserDeclares(plan.Name, "OrThrow"))
            return;
        var call = $"Wire::Outcomes.BodyOrThrow<{request}>(this)";
        source.Gap();
        if (outcome.SuccessBody is { } body)
        {
            source.Summary("The body of a success. Any other case throws an ApiException that holds it.");
            source.Line($"public {TypeCode.Of(body)} OrThrow() => ({TypeCode.Of(body)}){call};");
        }
        else
        {
            source.Summary("This response, if it is a success. Any other case throws an ApiException that holds it.");
            source.Line($"public Api::{plan.Name} OrThrow() {{ {call}; return this; }}");
        }
    }
}
