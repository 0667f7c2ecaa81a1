using System.Globalization;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class StreamedShapeTests
{
    const string Blob = "{type: string, format: binary}";
    const string Holder = "{properties: {file: " + Blob + "}}";

    [Theory]
    [InlineData("{properties: {a: " + Holder + "}}")]
    [InlineData("{oneOf: [" + Holder + ", {properties: {files: {type: array, items: " + Blob + "}}}]}")]
    public void One_file_in_a_shape_streams_in_the_second_edition_with_the_same_types(string schema)
    {
        var first = Streamed(schema, "1");
        Assert.Contains("Edition=\"2\"", Assert.Single(first.Problems).GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain("Streams = true", first.Text);

        var second = Streamed(schema, "2").Compiles();
        Assert.Contains("Streams = true", second.Text);
        Assert.DoesNotContain("StreamsFiles", second.Text);
    }

    [Theory]
    [InlineData("{properties: {a: " + Holder + ", b: " + Blob + "}}")]
    [InlineData("{properties: {a: {type: array, items: " + Holder + "}}}")]
    [InlineData("{properties: {a: {additionalProperties: " + Blob + "}}}")]
    [InlineData("{properties: {a: {$ref: '#/components/schemas/Tree'}}}")]
    public void Shape_with_room_for_several_files_is_buffered(string schema)
    {
        var generation = Streamed(schema, "2");
        Assert.Contains("several files", Assert.Single(generation.Problems).GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain("Streams = true", generation.Text);
    }

    static Generation Streamed(string schema, string edition) =>
        Generate(
            With(
                "Tree: {properties: {next: {$ref: '#/components/schemas/Tree'}, file: " + Blob + "}}",
                Post("multipart/form-data: {schema: " + schema + "}")
            ),
            ("Stream", "add"),
            ("Edition", edition)
        );
}
