using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;

namespace MultipartGen.Endpoints;

/// <summary>Describes operations in the metadata that ASP.NET Core's API explorer reads of a minimal API.</summary>
sealed class Explorer
{
    // Document generators throw for any other.
    static readonly string[] KnownMethods = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

    readonly JsonSerializerOptions? serializer;

    Explorer(JsonSerializerOptions? serializer) => this.serializer = serializer;

    /// <summary>The explorer lists only endpoints that have a method. This one says nothing, and the other metadata says all.</summary>
    public static MethodInfo Method { get; } = new Action(static () => { }).Method;

    /// <summary>Null in an app that has no API explorer, which then pays nothing for it.</summary>
    public static Explorer? For(IServiceProvider services)
    {
        if (services.GetService<IServiceProviderIsService>()?.IsService(typeof(IApiDescriptionGroupCollectionProvider)) != true)
            return null;
        return new(services.GetService<IOptions<Microsoft.AspNetCore.Http.Json.JsonOptions>>()?.Value.SerializerOptions);
    }

    /// <summary>
    /// Routing turns away every media type that an endpoint is not said to accept, with a bare 415 and before security.
    /// So a second endpoint, which nothing lists or links to, takes those requests to the same operation.
    /// </summary>
    public static void MakeCatchAll(EndpointBuilder endpoint)
    {
        foreach (var item in endpoint.Metadata.Where(item => item is IAcceptsMetadata or IEndpointNameMetadata).ToList())
            endpoint.Metadata.Remove(item);
        endpoint.Metadata.Add(new ExcludeFromDescriptionAttribute());
        endpoint.Metadata.Add(new SuppressLinkGenerationMetadata());
    }

    /// <summary>Empty for an operation that would make a document generator fail.</summary>
    public List<object> Describe(Operation operation)
    {
        if (!KnownMethods.Contains(operation.Method.Method) || !HasSerializableTypes(operation))
            return [];
        List<object> metadata = [Method, .. Responses(operation)];
        var form = FormOf(operation);
        metadata.AddRange(DescribedParameter.Of(operation.Parameters, form));
        string[] types = [.. operation.Body.Select(media => media.ContentType).Where(IsMediaRange)];
        if (types.Length > 0)
            metadata.Add(new Accepts(types, TypeOf(operation.Body), !operation.BodyRequired));
        return metadata;
    }

    static bool IsMediaRange(string contentType) => MediaTypeSyntax.IsEssence(MediaTypes.Essence(contentType));

    /// <summary>The fields of a body that is nothing but a form. Listed one by one, they give an API page its inputs and file pickers.</summary>
    static Field[] FormOf(Operation operation)
    {
        var isForm = Array.TrueForAll(operation.Body, media => media.Format is BodyFormat.Multipart or BodyFormat.UrlEncoded);
        return isForm && operation.Body is [{ Value.Codec: ObjectCodec model }, ..] ? model.Schema.Fields.All : [];
    }

    /// <summary>The explorer has one type for all of a body's media types.</summary>
    static Type TypeOf(Media[] bodies)
    {
        var media = Array.Find(bodies, candidate => candidate.Format == BodyFormat.Json) ?? bodies.FirstOrDefault();
        if (media is null)
            return typeof(void);
        return media.Value.Codec is FileCodec or PartsCodec ? typeof(Stream) : media.Value.Codec.DescribedType;
    }

    static IEnumerable<object> Responses(Operation operation)
    {
        foreach (var cases in operation.Responses.GroupBy(response => response.Status))
        {
            Media[] bodies = [.. cases.Select(response => response.Media).OfType<Media>()];
            // The explorer has no ranges, so the first status of one stands for it.
            var status = cases.Key < 100 ? cases.Key * 100 : cases.Key;
            if (status == 0)
                yield return new ProducesDefaultResponseTypeAttribute(TypeOf(bodies));
            else if (status == cases.Key || !Array.Exists(operation.Responses, response => response.Status == status))
                yield return new Produces(status, TypeOf(bodies), [.. bodies.Select(media => media.ContentType)]);
        }
    }

    /// <summary>With no reflection, as under Native AOT, a schema can be made only of a type that the app's JSON context lists.</summary>
    bool HasSerializableTypes(Operation operation)
    {
        if (JsonSerializer.IsReflectionEnabledByDefault)
            return true;
        var bodies = operation.Body.Concat(operation.Responses.Select(response => response.Media).OfType<Media>());
        var fields = operation.Parameters.Concat(FormOf(operation)).Concat(bodies.Select(media => media.Value));
        return fields
            .Where(field => !field.IsFiles && field.Codec is not PartsCodec)
            .Select(field => field.Codec.DescribedType)
            .All(type => type.IsPrimitive || type == typeof(string) || serializer?.TryGetTypeInfo(type, out _) == true);
    }

    sealed record Accepts(IReadOnlyList<string> ContentTypes, Type? RequestType, bool IsOptional) : IAcceptsMetadata;

    // The platform's own refuses a range such as image/*.
    sealed record Produces(int StatusCode, Type? Type, IEnumerable<string> ContentTypes) : IProducesResponseTypeMetadata;
}
