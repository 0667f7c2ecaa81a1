using System.Text.RegularExpressions;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>The stage's entry: reads a spec of any version into one model.</summary>
internal sealed class ApiReader
{
    static readonly HashSet<string> Methods = Words.Set("get put post delete options head patch trace query");
    static readonly HashSet<string> ItemKeys =
    [
        .. Methods,
        .. Words.Set("$ref summary description servers parameters additionalOperations"),
    ];
    static readonly HashSet<string> RootKeys = Words.Set(
        "openapi $self info jsonSchemaDialect servers paths webhooks components security tags externalDocs swagger host basePath schemes consumes produces definitions parameters responses securityDefinitions $schema"
    );

    readonly Reading reading;
    readonly OperationReader operationReader;
    readonly List<Operation> operations = [];
    readonly Queue<(Operation Owner, Node Node)> withCallbacks = [];

    ApiReader(Reading reading, OperationReader operationReader)
    {
        this.reading = reading;
        this.operationReader = operationReader;
    }

    /// <summary>Null when there is nothing to generate from, and the problems say why.</summary>
    public static Api? Read(DocumentSet documents, bool allowsFragment, ProblemList problems, CancellationToken cancellationToken)
    {
        documents.ReportSyntaxProblems(problems);
        var reading = new Reading(documents, problems, cancellationToken);
        if (documents.Main.Root is not { } root)
            return null;
        var isFragment = allowsFragment && root.Kind == NodeKind.Mapping && (root["openapi"] ?? root["swagger"]) is null;
        if (!isFragment && !CheckVersion(root, reading))
            return null;

        var schemas = new SchemaReader(reading);
        var contents = new ContentReader(reading, schemas);
        var security = new SecurityReader(reading);
        IDialect dialect = reading.IsSwagger ? new SwaggerDialect(reading, schemas, contents) : new OpenApi3Dialect(reading, contents);
        var defined = root["components"]?["schemas"] ?? root["definitions"] ?? root["$defs"] ?? (isFragment ? root : null);
        // A whole map of schemas, paths or webhooks is often kept in a file of its own.
        List<Schema> components =
        [
            .. reading.Entries(reading.Follow(defined, "a mapping of schemas")).Select(node => Component(schemas, node)),
        ];

        var reader = new ApiReader(reading, new(reading, dialect, contents, security));
        if (!isFragment)
            reader.ReadOperations(root);
        schemas.Finish();
        return new(
            root["info"] is { } info ? Reading.Prose(info) : null,
            dialect.Server(root),
            reader.operations,
            components,
            schemas.All,
            security.Schemes,
            [.. documents.All.Select(document => new SpecFile(NameOf(document, documents.Main), document.Text))]
        );
    }

    public static bool IsAbsolute(string? address) =>
        address?.IndexOf('{') < 0 && Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    static string NameOf(Document document, Document main) =>
        document == main ? Path.GetFileName(main.Path) : DocumentSet.RelativePath(main, document);

    static Schema Component(SchemaReader schemas, Node node)
    {
        var schema = schemas.Get(node);
        schema.ComponentName = node.Key;
        return schema;
    }

    static bool CheckVersion(Node root, Reading reading)
    {
        var version = root["openapi"] ?? root["swagger"];
        if (version is not null && Regex.IsMatch(version.Text, version.Key == "swagger" ? @"\A2(\.0)?\z" : @"\A3(\.[012](\..*)?)?\z"))
            return true;
        reading.Report(
            Problems.NotOpenApi,
            version ?? root,
            version is null
                ? "This file has no 'openapi' or 'swagger' version, so it is not a spec. If other specs only refer to it, give it Generate=\"None\"."
                : $"The version '{version.Text}' is not supported. Use OpenAPI 3.0, 3.1 or 3.2, or Swagger 2.0."
        );
        return false;
    }

    void ReadOperations(Node root)
    {
        reading.CheckKeys(root, "a spec", RootKeys);
        foreach (var entry in Entries(root["paths"]).Concat(Entries(root["x-ms-paths"])))
        {
            using var subject = reading.Problems.Subjects.Enter(entry);
            ReadItem(OperationKind.Path, PathOf(entry), entry, null);
        }

        foreach (var entry in Entries(root["webhooks"]))
            ReadItem(OperationKind.Webhook, "/" + Segment(entry.Key), entry, null);
        ReadCallbacks();
    }

    string PathOf(Node entry)
    {
        if (entry.Key.StartsWith("/", StringComparison.Ordinal))
            return entry.Key;
        reading.Report(Problems.Reinterpreted, entry, $"The path '{entry.Key}' is read as '/{entry.Key}'. Begin it with a slash.");
        return "/" + entry.Key;
    }

    void ReadCallbacks()
    {
        // A shared callback is generated once.
        var seen = new HashSet<Node>();
        while (withCallbacks.Count > 0)
        {
            var (owner, callbacks) = withCallbacks.Dequeue();
            foreach (var entry in Entries(callbacks))
            {
                if (reading.Follow(entry, "a callback") is { } callback && seen.Add(callback))
                    ReadCallback("/" + Segment(entry.Key), callback, owner);
            }
        }
    }

    void ReadCallback(string path, Node callback, Operation owner)
    {
        var addresses = Entries(callback).ToList();
        for (var index = 0; index < addresses.Count; index++)
            ReadItem(OperationKind.Callback, index == 0 ? path : $"{path}/{index + 1}", addresses[index], owner);
    }

    static string Segment(string name) => Regex.Replace(name.Trim('/'), @"[{}?#%\p{C}]", "-");

    IEnumerable<Node> Entries(Node? map) => reading.Entries(reading.Follow(map, "a mapping")).Where(entry => !Reading.IsExtension(entry));

    void ReadItem(OperationKind kind, string path, Node entry, Operation? owner)
    {
        var subjects = reading.Problems.Subjects;
        using var inItem = subjects.Enter(entry);
        // Operations beside a $ref add to those of the path that it names.
        foreach (var item in new[] { entry["$ref"] is null ? null : entry, reading.Follow(entry, "a path item") }.OfType<Node>())
        {
            reading.CheckKeys(item, "a path item", ItemKeys);
            foreach (var child in item.Children.Where(child => Methods.Contains(child.Key) && (item == entry || entry[child.Key] is null)))
                ReadOperation(child.Key.ToUpperInvariant(), child, item);
            foreach (var child in reading.Entries(item["additionalOperations"]))
                ReadOperation(child.Key, child, item);
        }

        void ReadOperation(string method, Node child, Node item)
        {
            var subject = new object();
            using var inOperation = subjects.Enter(subject);
            subjects.Use(entry);
            if (!IsMethod(method))
                reading.Report(Problems.Malformed, child, $"'{method}' is not an HTTP method. Write it as it is sent, such as PURGE.");
            else if (reading.Follow(child, "an operation") is { } node)
                Add(operationReader.Read(kind, method, path, node, item) with { Owner = owner, Subject = subject }, node);
        }
    }

    static bool IsMethod(string name) =>
        name.Length > 0 && name.All(letter => letter is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '_');

    void Add(Operation operation, Node node)
    {
        operations.Add(operation);
        if (node["callbacks"] is { } callbacks)
            withCallbacks.Enqueue((operation, callbacks));
    }
}
