using System.Runtime.CompilerServices;

namespace MultipartGen.Generator.Tests;

/// <summary>Guards how the output reads.</summary>
public class SnapshotTests
{
    const string Reports = """
        openapi: 3.1.0
        info: {title: Reports, version: '1'}
        servers: [{url: 'https://reports.example.com/v1'}]
        security: [{apiKey: []}]
        paths:
          /companies/{id}/reports:
            post:
              operationId: uploadReport
              summary: Stores a report.
              tags: [reports]
              parameters:
                - {name: id, in: path, required: true, schema: {type: integer, minimum: 1}}
              requestBody:
                required: true
                content:
                  multipart/form-data:
                    schema:
                      required: [file, period]
                      properties:
                        file: {type: string, format: binary, description: The spreadsheet.}
                        period: {type: string, pattern: '^\d{4}-\d{2}$'}
                        force: {type: boolean, default: false}
                    encoding:
                      file: {contentType: 'text/csv, application/vnd.ms-excel'}
              responses:
                '201':
                  description: Stored.
                  headers: {Location: {schema: {type: string}}}
                  content: {application/json: {schema: {$ref: '#/components/schemas/Report'}}}
                4XX: {description: Refused.}
        components:
          securitySchemes: {apiKey: {type: apiKey, in: header, name: X-Api-Key}}
          schemas:
            Report:
              description: A stored report.
              required: [state]
              properties:
                state: {enum: [on-hold, done]}
                note: {type: [string, 'null'], deprecated: true}
                labels: {type: array, uniqueItems: true, items: {type: string}}
                owner: {oneOf: [{type: integer}, {type: string, format: uuid}]}
        """;

    [ModuleInitializer]
    internal static void UseGeneratorSnapshots() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Upload_reads_as_a_table_of_its_fields() =>
        Verify(Specs.Generate(Reports).Compiles().Driver).UseDirectory("Snapshots").UseFileName("Upload");

    [Fact]
    public Task Options_change_only_the_declarations() =>
        Verify(
                Specs
                    .Generate(Reports, ("Visibility", "Internal"), ("InterfacePerTag", "true"), ("Generate", "Server"))
                    .Compiles()
                    .Sources.Single(source => source.HintName.Contains("Operations"))
                    .SourceText.ToString()
            )
            .UseDirectory("Snapshots")
            .UseFileName("InternalPerTag");
}
