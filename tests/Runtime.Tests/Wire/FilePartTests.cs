namespace MultipartGen.Tests;

public sealed class FilePartTests
{
    [Theory]
    [InlineData("../../etc/passwd", "passwd")]
    [InlineData(@"\\server\share\a.txt", "a.txt")]
    [InlineData("C:a.txt", "C_a.txt")]
    [InlineData("a.txt:stream", "a.txt_stream")]
    [InlineData("what?<a|b>*.png", "what__a_b__.png")]
    [InlineData("..", null)]
    [InlineData(".. ", null)]
    [InlineData(".\0.", null)]
    [InlineData("a/.", null)]
    [InlineData("folder/", null)]
    [InlineData("", null)]
    [InlineData(".profile", ".profile")]
    [InlineData("a.txt. .", "a.txt")]
    [InlineData("a\t\r\n\u007f\u0085b", "ab")]
    [InlineData("photo\u202Egpj.exe", "photogpj.exe")]
    [InlineData("nul", "_nul")]
    [InlineData("Com1.tar.gz", "_Com1.tar.gz")]
    [InlineData("CON .txt", "_CON .txt")]
    [InlineData("console.txt", "console.txt")]
    [InlineData("报告 😀.csv", "报告 😀.csv")]
    public void File_name_is_safe_to_join_to_a_folder(string sent, string safe)
    {
        var file = FilePart.FromBytes(default, sent);
        Assert.Equal((sent, safe), (file.RawFileName, file.FileName));
    }

    [Fact]
    public void Long_name_is_cut_between_characters_and_keeps_its_extension() =>
        Assert.Equal(
            string.Concat(Enumerable.Repeat("😀", 62)) + ".png",
            FilePart.FromBytes(default, string.Concat(Enumerable.Repeat("😀", 100)) + ".png").FileName
        );

    [Fact]
    public async Task File_from_a_path_has_its_name_type_and_length()
    {
        using var folder = new TempFolder();
        await FilePart.FromBytes("a;b"u8.ToArray(), null).SaveAsync(folder["q3.CSV"]);
        var file = FilePart.FromPath(folder["q3.CSV"]);
        Assert.Equal(
            ("q3.CSV", "text/csv", 3L, "a;b"),
            (file.FileName, file.ContentType, file.Length.Value, await file.ReadAllTextAsync())
        );
        Assert.Equal("text/plain", FilePart.FromPath(folder["q3.CSV"], "text/plain").ContentType);
        Assert.Throws<FileNotFoundException>(() => FilePart.FromPath(folder["none"]));
    }

    [Fact]
    public async Task Stream_that_can_seek_is_read_from_where_it_stood_again_and_again()
    {
        var stream = new MemoryStream("abcd"u8.ToArray()) { Position = 1 };
        using (var file = FilePart.FromStream(stream, null))
            Assert.Equal((3L, "bcd", "bcd"), (file.Length.Value, await file.ReadAllTextAsync(), await file.ReadAllTextAsync()));
        Assert.True(stream.CanRead);
    }

    [Fact]
    public async Task Failed_save_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder["a"], "old");
        await Assert.ThrowsAsync<InvalidOperationException>(() =>
            FilePart.FromStream(new PiecemealStream(new byte[100_000]), null, length: 100_001).SaveAsync(folder["a"])
        );
        Assert.Equal(["a"], folder.Names.Concat(folder.Handles));
        Assert.Equal("old", await File.ReadAllTextAsync(folder["a"]));
    }
}
