using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads Swagger 2.0 from its own nodes, and not from an upgraded copy, so that every problem keeps its line.</summary>
internal sealed class SwaggerDialect(Reading reading, SchemaReader schemas, ContentReader contents) : IDialect
{
    const string FormData = "multipart/form-data";
    const string UrlEncoded = "application/x-www-form-urlencoded";

    public string? Server(Node node)
    {
        var schemes = reading.Texts(node["schemes"]);
        var address =
            $"{(schemes.Contains("http") && !schemes.Contains("https") ? "http" : "https")}://{reading.Text(node["host"])}{reading.Text(node["basePath"])}";
        return node["host"] is not null && ApiReader.IsAbsolute(address) ? address : null;
    }

    public Parameter Parameter(Node node, string name, Location location) =>
        contents.Described(
            new(name, location, reading.Flag(node["required"]) == true, SchemaOf(node), Spelling(node, name, location), node.Position),
            node
        );

    public RequestBody? Body(Node operation, IReadOnlyList<Node> bodyParameters)
    {
        if (bodyParameters.Count == 0)
            return null;
        var consumes = MediaTypes("consumes", operation);
        if (bodyParameters.LastOrDefault(parameter => parameter["in"]!.Text == "body") is not { } body)
            return Form(bodyParameters, consumes, operation);
        foreach (var other in bodyParameters.Where(parameter => parameter != body))
            reading.Report(
                Problems.Ignored,
                other,
                "An operation has one body, so this parameter is ignored. Remove it, or the parameter in 'body'."
            );
        return new(reading.Flag(body["required"]) == true, ContentsOf(body["schema"], consumes, body), reading.Text(body["description"]));
    }

    public IReadOnlyList<Content> Contents(Node response, Node operation) =>
        response["schema"] is { } schema ? ContentsOf(schema, MediaTypes("produces", operation), response) : [];

    Schema SchemaOf(Node parameter)
    {
        if (parameter["type"] is not null)
            return schemas.Get(parameter, isParameter: true);
        return parameter["schema"] is { } schema ? schemas.Get(schema) : SchemaReader.Implied(parameter, JsonTypes.String);
    }

    List<string> MediaTypes(string key, Node operation) =>
        (operation[key] ?? reading.Root[key]) is { } list
            ? [.. reading.Texts(list).SelectMany(type => contents.MediaTypesIn(type, list)).Distinct()]
            : [];

    List<Content> ContentsOf(Node? schema, List<string> types, Node at) =>
        [
            .. types
                .DefaultIfEmpty(schema?["type"]?.Text == "file" ? "application/octet-stream" : "application/json")
                .Select(type => new Content(type, schema is null ? null : schemas.Get(schema), null, new("", at.Position), at.Position)),
        ];

    RequestBody Form(IReadOnlyList<Node> fields, List<string> consumes, Node operation)
    {
        var form = SchemaReader.Implied(operation, JsonTypes.Object);
        var parameters = fields.Select(field => Parameter(field, field["name"]!.Text, Location.Query)).ToList();
        form.Properties =
        [
            .. parameters.Select(field => new Property(
                field.Name,
                new(() => field.At)
                {
                    Ref = field.Schema,
                    Description = field.Description,
                    Extensions = field.Extensions,
                }
            )),
        ];
        form.Required = [.. parameters.Where(field => field.Required).Select(field => field.Name)];
        foreach (var field in parameters.Where(field => field.Schema.Role is null))
        {
            field.Schema.Parent = form;
            field.Schema.Role = field.Name;
        }

        var hasFiles = fields.Any(field => (field["items"] ?? field)["type"]?.Text == "file");
        var types = consumes.FindAll(type =>
            type.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase)
            || (!hasFiles && type.StartsWith(UrlEncoded, StringComparison.OrdinalIgnoreCase))
        );
        var encoding = new Encoding("", operation.Position)
        {
            Parts = [.. parameters.Where((_, index) => fields[index]["type"]?.Text == "array").Select(field => field.Encoding)],
        };
        return new(
            form.Required.Count > 0,
            [
                .. types
                    .DefaultIfEmpty(hasFiles ? FormData : UrlEncoded)
                    .Select(type => new Content(type, form, null, encoding, operation.Position)),
            ],
            null
        );
    }

    Encoding Spelling(Node node, string name, Location location)
    {
        var outer = Format(node, name, location);
        if (node["type"]?.Text != "array" || node["items"] is not { } items || items["type"]?.Text != "array")
            return outer;
        var inner = Format(items, name, location) with { Explode = false };
        if ((outer.Explode || outer.Style != inner.Style) && items["items"]?["type"]?.Text != "array")
            return outer with { Items = inner };
        reading.Report(
            Problems.Ambiguous,
            items,
            $"The arrays in '{name}' have no delimiter of their own, or are over two deep, so it is sent as JSON. Use two levels, each with another collectionFormat."
        );
        return outer;
    }

    Encoding Format(Node node, string name, Location location)
    {
        var format = reading.Text(node["collectionFormat"]) ?? "csv";
        if (format is not ("csv" or "ssv" or "tsv" or "pipes" or "multi"))
            reading.Ignore<string>(node["collectionFormat"]!, "csv, ssv, tsv, pipes or multi");
        var style = format switch
        {
            "ssv" => Style.SpaceDelimited,
            "tsv" => Style.TabDelimited,
            "pipes" => Style.PipeDelimited,
            _ => location == Location.Query ? Style.Form : Style.Simple,
        };
        return new(name, node.Position) { Style = style, Explode = format == "multi" && location == Location.Query };
    }
}
