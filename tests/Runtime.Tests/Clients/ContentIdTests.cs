namespace MultipartGen.Tests;

public sealed class ContentIdTests
{
    [Theory]
    [InlineData("X-Content-ID", "other", "<scan>")]
    [InlineData("X-Note", "Content-ID: other", "<scan>")]
    [InlineData("content-id", "<own>", "<own>")]
    public async Task Only_a_Content_ID_of_the_callers_replaces_the_parts_name(string header, string value, string id)
    {
        var file = FilePart.FromBytes(new byte[1], "a.png").WithHeader(header, value);
        using var form = new FormContent("multipart/related").Add("scan", file);
        var lines = (await form.ReadAsStringAsync()).Split("\r\n");
        Assert.EndsWith($": {id}", Assert.Single(lines, line => line.StartsWith("Content-ID:", StringComparison.OrdinalIgnoreCase)));
    }
}
