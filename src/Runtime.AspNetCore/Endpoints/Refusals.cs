using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen;

/// <summary>Answers a client's fault with an RFC 9457 problem.</summary>
static class Refusals
{
    public static async Task WriteAsync(HttpContext context, EndpointSettings settings, BindingException fault)
    {
        (context.Response.StatusCode, context.Response.ContentLength, context.Response.Headers.ContentDisposition) = (
            fault.StatusCode,
            null,
            default
        );
        if (settings.OnRefusal?.Invoke(new(context, settings.Info, fault)) is { } own)
            await own.ExecuteAsync(context).ConfigureAwait(false);
        else
            await WriteProblemAsync(context, fault.StatusCode, fault.Errors.Count == 0 ? fault.Message : null, fault.Errors)
                .ConfigureAwait(false);
    }

    public static async Task WriteProblemAsync(
        HttpContext context,
        int status,
        string? detail,
        IReadOnlyDictionary<string, string[]>? errors = null
    )
    {
        var problem = errors is { Count: > 0 }
            ? new HttpValidationProblemDetails(errors.ToDictionary())
            : new ProblemDetails { Title = ReasonPhrases.GetReasonPhrase(status) };
        (problem.Status, problem.Detail, context.Response.StatusCode) = (status, detail, status);
        if (
            context.RequestServices.GetService<IProblemDetailsService>() is { } service
            && await service.TryWriteAsync(new() { HttpContext = context, ProblemDetails = problem }).ConfigureAwait(false)
        )
        {
            return;
        }

        using var json = new ByteBuffer();
        using (
            var writer = new Utf8JsonWriter(json, new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping })
        )
            Write(writer, problem);
        (context.Response.ContentType, context.Response.ContentLength) = ("application/problem+json", json.Length);
        await context.Response.Body.WriteAsync(json.Memory).ConfigureAwait(false);
    }

    static void Write(Utf8JsonWriter writer, ProblemDetails problem)
    {
        writer.WriteStartObject();
        writer.WriteString("title", problem.Title);
        writer.WriteNumber("status", problem.Status!.Value);
        if (problem.Detail is not null)
            writer.WriteString("detail", problem.Detail);
        if (problem is HttpValidationProblemDetails validation)
        {
            writer.WriteStartObject("errors");
            foreach (var (path, messages) in validation.Errors)
            {
                writer.WriteStartArray(path);
                foreach (var message in messages)
                    writer.WriteStringValue(message);
                writer.WriteEndArray();
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }
}
