using MultipartGen.Tests.Shaped;

namespace MultipartGen.Tests;

public sealed class ShapedUploadTests
{
    [Fact]
    public async Task Client_writes_a_variant_and_an_object_so_that_their_file_can_stream()
    {
        await using var server = await Server.StartAsync(app => app.MapShapedApi(options => options.RequireFieldsFirst = true));
        var client = new ShapedClient(server.Http);
        var file = FilePart.FromBytes("abc"u8.ToArray(), "a.txt");
        await Seen.ArrivesAsync(client, new NestedRequest { Body = new() { Document = new() { Content = file, Title = "a", Pages = 2 } } });
        await Seen.ArrivesAsync(client, new InheritedRequest { Body = new Scan { Type = "Scan", File = file } });
    }
}
