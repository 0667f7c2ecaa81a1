using System.IO.Compression;
using MultipartGen.Integrity;

namespace MultipartGen.Tests;

/// <summary>The files in Starts are the first 1,500 bytes of what ffmpeg and the archivers made of test patterns.</summary>
public sealed class SignatureTests
{
    const string Word = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    const string Excel = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    const string Odt = "application/vnd.oasis.opendocument.text";

    public static TheoryData<string> RealFiles => [.. Directory.GetFiles(Folder).Select(Path.GetFileName)];

    static string Folder => Path.Combine(AppContext.BaseDirectory, "Starts");

    public static byte[] StartOf(string name) => File.ReadAllBytes(Path.Combine(Folder, name));

    [Theory]
    [MemberData(nameof(RealFiles))]
    public void Real_file_fits_its_own_type_and_not_another(string name)
    {
        var type = FileTypes.Of(name) ?? Path.GetExtension(name) switch
        {
            ".flv" => "video/x-flv",
            ".m2t" => "video/mp2t",
            ".mp2" => "audio/mpeg",
            ".ogv" => "video/ogg",
            ".wma" => "audio/x-ms-wma",
            ".xz" => "application/x-xz",
            _ => throw new InvalidOperationException($"Give {name} a type."),
        };
        var start = StartOf(name);

        Assert.True(Signatures.Fits(type, start));
        Assert.False(Signatures.Fits(type, "<html><script>alert(1)</script>"u8));
        Assert.False(Signatures.Fits(type, []));
        Assert.False(Signatures.Fits("application/pdf", start));
        for (var length = 0; length < start.Length; length++)
            Assert.DoesNotContain("application/pdf", Signatures.Identify(start.AsSpan(0, length)));
    }

    [Theory]
    [InlineData("ffmpeg.avif", "image/avif", "video/mp4")]
    [InlineData("ffmpeg.mov", "video/quicktime", "video/mp4")]
    [InlineData("ffmpeg.mp4", "video/mp4", "image/heic")]
    [InlineData("ffmpeg.m4a", "audio/mp4", "video/quicktime")]
    [InlineData("ffmpeg.mkv", "video/x-matroska", "video/webm")]
    [InlineData("ffmpeg.wav", "audio/wav", "image/webp")]
    [InlineData("ffmpeg.aac", "audio/aac", "audio/mpeg")]
    [InlineData("zip.zip", "application/zip", Word)]
    public void Formats_that_share_a_container_are_told_apart(string name, string own, string other)
    {
        Assert.Equal(own, Signatures.Identify(StartOf(name))[0]);
        Assert.False(Signatures.Fits(other, StartOf(name)));
    }

    [Theory]
    [InlineData("[Content_Types].xml", "", Word, true)]
    [InlineData("_rels/.rels", "", Excel, true)]
    [InlineData("word/document.xml", "", Word, true)]
    [InlineData("word/document.xml", "", Excel, false)]
    [InlineData("word/document.xml", "", "application/zip", true)]
    [InlineData("mimetype", Odt, Odt, true)]
    [InlineData("mimetype", Odt, "application/epub+zip", false)]
    public void Package_is_known_by_its_first_entry(string entry, string content, string type, bool fits)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var stream = zip.CreateEntry(entry, CompressionLevel.NoCompression).Open())
            stream.Write(Encoding.ASCII.GetBytes(content));

        Assert.Equal(fits, Signatures.Fits(type, bytes.ToArray()));
    }

    [Theory]
    [InlineData("%PDF-1.7", "Application/PDF", true)]
    [InlineData("<html>%PDF-1.7", "application/pdf", false)]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1", "application/msword", true)]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0mif1heic", "image/heic", true)]
    [InlineData("Rar!\u001A\a\u0001\0", "application/vnd.rar", true)]
    [InlineData("\u00FF\u00FB\u0090\0 is one header, and no second", "audio/mpeg", false)]
    [InlineData("\u00FF\u00FEt\0e\0x\0t\0", "audio/mpeg", false)]
    [InlineData("anything", "text/plain", null)]
    public void Start_is_judged_by_its_type(string start, string type, bool? fits) =>
        Assert.Equal(fits, Signatures.Fits(type, Encoding.Latin1.GetBytes(start)));
}
