using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads what OpenAPI 3's parameters, headers, bodies and responses have in common. Each of them can hold the others.</summary>
internal sealed class ContentReader(Reading reading, SchemaReader schemas)
{
    static readonly HashSet<string> ParameterKeys = Words.Set(
        "name in description required deprecated allowEmptyValue style explode allowReserved schema content example examples"
    );
    static readonly HashSet<string> MediaKeys = Words.Set(
        "schema itemSchema encoding prefixEncoding itemEncoding example examples description"
    );
    static readonly HashSet<string> EncodingKeys = Words.Set(
        "contentType headers style explode allowReserved encoding prefixEncoding itemEncoding"
    );

    int depth;

    public IReadOnlyList<Content> Contents(Node? content) =>
        [.. reading.Entries(content).SelectMany(entry => MediaTypesIn(entry.Key, entry).Select(type => Read(type, entry)))];

    /// <summary>The valid media types in some text, which specs often make a list.</summary>
    public List<string> MediaTypesIn(string text, Node at)
    {
        var types = new List<string>();
        foreach (var type in (text.Contains('"') ? [text] : text.Split(',')).Select(type => type.Trim()))
        {
            var isValid =
                type.Split(';')[0].Split('/') is [{ Length: > 0 }, { Length: > 0 }] && type.All(letter => letter is >= ' ' and <= '~');
            var meant = isValid
                ? type
                : type.ToLowerInvariant() switch
                {
                    "json" => "application/json",
                    "xml" => "application/xml",
                    _ => "*/*",
                };
            if (!isValid)
                reading.Report(
                    Problems.Reinterpreted,
                    at,
                    $"'{type}' is not a media type, and is read as '{meant}'. Write it as type/subtype."
                );
            if (!types.Contains(meant))
                types.Add(meant);
        }

        return types;
    }

    public Parameter Parameter(Node node, string name, Location location)
    {
        reading.CheckKeys(node, "a parameter or a header", ParameterKeys);
        var contents = Contents(node["content"]);
        if (contents.Count > 1)
            reading.Report(
                Problems.Ignored,
                node["content"]!,
                $"A parameter has one media type, so all but {contents[0].MediaType} are ignored."
            );
        var style = ReadStyle(node["style"], location) ?? (location is Location.Query or Location.Cookie ? Style.Form : Style.Simple);
        var encoding = contents is [var content, ..]
            ? content.Encoding with
            {
                ContentTypes = [content.MediaType],
            }
            : new(name, node.Position)
            {
                Style = style,
                Explode = reading.Flag(node["explode"]) ?? style is Style.Form or Style.Cookie,
                AllowReserved = reading.Flag(node["allowReserved"]) == true,
            };
        var schema = SchemaOf(node, contents);
        return Described(new(name, location, reading.Flag(node["required"]) == true, schema, encoding, node.Position), node);
    }

    public Parameter Described(Parameter parameter, Node node)
    {
        var extensions = ExtensionReader.Read(node, reading);
        // A Swagger 2.0 parameter has no schema of its own to carry a user's type.
        var schema = extensions.Type is null
            ? parameter.Schema
            : new(() => node.Position) { Ref = parameter.Schema, Extensions = extensions };
        return parameter with
        {
            Schema = schema,
            Description = reading.Text(node["description"]),
            Deprecated = reading.Flag(node["deprecated"]) == true,
            Extensions = extensions,
        };
    }

    public List<Parameter> Headers(Node? headers, Func<Node, string, Location, Parameter> read)
    {
        var found = new List<Parameter>();
        foreach (var entry in reading.Entries(headers))
        {
            if (reading.Follow(entry, "a header") is not { } node || !IsUsableHeader(entry.Key, entry))
                continue;
            // The length is the body's to give.
            var header = read(node, entry.Key, Location.Header);
            if (found.Exists(other => other.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase)))
                reading.Report(
                    Problems.Ignored,
                    entry,
                    $"The header '{entry.Key}' is already declared in another case, so this is ignored. Remove it."
                );
            else
                found.Add(
                    entry.Key.Equals("Content-Length", StringComparison.OrdinalIgnoreCase) ? header with { Required = false } : header
                );
        }

        return found;
    }

    public bool IsUsableHeader(string name, Node at)
    {
        var problem = HeaderFault(name);
        if (problem is not null)
            reading.Report(Problems.Ignored, at, $"The header '{name}' is ignored, because {problem}. Remove it.");
        return problem is null;
    }

    Schema SchemaOf(Node parameter, IReadOnlyList<Content> contents)
    {
        if (contents is [var content, ..])
            return content.Schema ?? SchemaReader.Implied(parameter, JsonTypes.Unspecified);
        return parameter["schema"] is { } given ? schemas.Get(given) : SchemaReader.Implied(parameter, JsonTypes.String);
    }

    static string? HeaderFault(string name)
    {
        if (name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase) || name.Equals("Accept", StringComparison.OrdinalIgnoreCase))
            return "the media types decide it";
        var isToken = name.Length > 0 && !name.Any(letter => letter is <= ' ' or > '~' || "\"(),/:;<=>?@[\\]{}".Contains(letter));
        return isToken ? null : "HTTP allows no such name";
    }

    Content Read(string mediaType, Node entry)
    {
        if (reading.Follow(entry, "a media type") is not { } node)
            return new(mediaType, null, null, new("", entry.Position), entry.Position);
        reading.CheckKeys(node, "a media type", MediaKeys);
        var item = node["itemSchema"] is { } itemNode ? schemas.Get(itemNode) : null;
        return new(
            mediaType,
            node["schema"] is { Kind: not NodeKind.Null } schema ? schemas.Get(schema) : null,
            item,
            WithParts(new("", entry.Position), node),
            entry.Position
        );
    }

    Encoding WithParts(Encoding encoding, Node node)
    {
        // A header can hold content that refers back to the header.
        if (++depth > 16)
            throw new InsufficientExecutionStackException();
        encoding = encoding with
        {
            Parts = [.. reading.Entries(node["encoding"]).Select(ReadEncoding)],
            PrefixParts = [.. reading.Items(node["prefixEncoding"]).Select(ReadEncoding)],
            Items = node["itemEncoding"] is { } items ? ReadEncoding(items) : null,
        };
        depth--;
        return encoding;
    }

    Encoding ReadEncoding(Node entry)
    {
        if (reading.Follow(entry, "an encoding") is not { } node)
            return new(entry.Key, entry.Position);
        reading.CheckKeys(node, "an encoding", EncodingKeys);
        var explode = reading.Flag(node["explode"]);
        var reserved = reading.Flag(node["allowReserved"]);
        var style = ReadStyle(node["style"], Location.Query) ?? (explode is null && reserved is null ? Style.None : Style.Form);
        return WithParts(
            new(entry.Key, entry.Position)
            {
                Style = style,
                Explode = explode ?? style == Style.Form,
                AllowReserved = reserved == true,
                ContentTypes = reading.Text(node["contentType"]) is { } types ? MediaTypesIn(types, node["contentType"]!) : [],
                Headers = Headers(node["headers"], Parameter),
            },
            node
        );
    }

    Style? ReadStyle(Node? node, Location location)
    {
        string[] allowed = location switch
        {
            Location.Path => ["simple", "label", "matrix"],
            Location.Header => ["simple"],
            Location.Cookie => ["form", "cookie"],
            _ => ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
        };
        if (reading.Text(node) is not { } name)
            return null;
        if (allowed.Contains(name))
            return (Style)Enum.Parse(typeof(Style), name, ignoreCase: true);
        reading.Ignore<string>(node!, string.Join(" or ", allowed));
        return null;
    }
}
