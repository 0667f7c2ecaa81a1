using MimeKit;

namespace MultipartGen.Tests;

/// <summary>MimeKit, as a second opinion.</summary>
static class Mime
{
    public static MimeKit.Multipart Parse(Body body) => (MimeKit.Multipart)MimeEntity.Load(ContentType.Parse(body.Type), new MemoryStream(body.Bytes));

    public static string TextOf(MimeEntity part)
    {
        using var content = new MemoryStream();
        ((MimePart)part).Content?.DecodeTo(content);
        return Encoding.UTF8.GetString(content.ToArray());
    }
}
