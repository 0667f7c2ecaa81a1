using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator;

/// <summary>
/// In a new compiler process, a quarter of a large spec's time would go to the JIT. So while the first real spec is parsed,
/// another core takes a small one through the later stages. Nothing is kept of it.
/// </summary>
internal static class WarmUp
{
    const string Spec = """
        {
          "openapi": "3.0.3",
          "paths": {
            "/things/{id}": {
              "post": {
                "operationId": "add", "tags": ["things"], "summary": "Adds <one>.", "security": [{ "key": [] }],
                "parameters": [
                  { "name": "id", "in": "path", "required": true, "schema": { "type": "integer", "minimum": 1 } },
                  { "name": "sort", "in": "query", "schema": { "type": "string", "enum": ["up", "down"], "default": "up" } }
                ],
                "requestBody": {
                  "content": {
                    "application/json": { "schema": { "$ref": "#/components/schemas/Thing" } },
                    "multipart/form-data": { "schema": { "properties": { "file": { "type": "string", "format": "binary" } } } }
                  }
                },
                "responses": {
                  "200": {
                    "headers": { "Link": { "schema": { "type": "string" } } },
                    "content": { "application/json": { "schema": { "type": "array", "items": { "$ref": "#/components/schemas/Thing" } } } }
                  }
                }
              }
            }
          },
          "components": {
            "securitySchemes": { "key": { "type": "http", "scheme": "bearer" } },
            "schemas": {
              "Thing": {
                "required": ["name"],
                "properties": {
                  "name": { "type": "string", "pattern": "^[a-z]+$", "nullable": true },
                  "owner": { "oneOf": [{ "type": "integer" }, { "allOf": [{ "$ref": "#/components/schemas/Thing" }] }] },
                  "labels": { "additionalProperties": { "type": "array", "uniqueItems": true } }
                }
              }
            }
          }
        }
        """;

    static int started;

    public static void StartOnce()
    {
        if (Interlocked.Exchange(ref started, 1) == 0)
            _ = Task.Run(Run);
    }

    public static EmittedSpec Run()
    {
        var document = new Document(Path.GetFullPath("/warm-up.json"), _ => Spec);
        var loaded = Stages.Load(new(document.Path, "", HasAspNetCore: true, []), new([document]), default);
        return Stages.Emit(Stages.Plan(loaded, isLanguageSupported: true, default), default);
    }
}
