using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen.Core;

/// <summary>Answers with an RFC 9457 problem, through the app's problem service if it has one.</summary>
static class Problems
{
    public const string MediaType = "application/problem+json";

    public static readonly JsonWriterOptions WriterOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static async Task WriteAsync(
        HttpContext context,
        int status,
        string? detail,
        IReadOnlyDictionary<string, string[]>? errors = null
    )
    {
        var problem = errors is { Count: > 0 }
            ? new HttpValidationProblemDetails(errors.ToDictionary())
            : new ProblemDetails { Title = ReasonPhrases.GetReasonPhrase(status) };
        problem.Status = status;
        problem.Detail = detail;
        context.Response.StatusCode = status;
        var service = context.RequestServices.GetService<IProblemDetailsService>();
        if (service is not null && await service.TryWriteAsync(new() { HttpContext = context, ProblemDetails = problem }).ConfigureAwait(false))
            return;

        using var json = new ByteBuffer();
        using (var writer = new Utf8JsonWriter(json, WriterOptions))
            Write(writer, problem);
        context.Response.ContentType = MediaType;
        context.Response.ContentLength = json.Length;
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
