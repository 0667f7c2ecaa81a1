using System.Buffers;
using System.IO.Pipelines;
using MultipartGen.Core;
using MultipartGen.Multipart;
using MultipartGen.Parts;

namespace MultipartGen.Tests;

public sealed class LastByteTests
{
    [Theory]
    [InlineData("abcdef", "\r\n")]
    [InlineData("ab\r\n-c\r", "\r\n")]
    [InlineData("--a\r\n--cux\n", "\r\n")]
    [InlineData("ab\n--c", "\n")]
    public async Task Last_byte_comes_after_the_end_wherever_the_blocks_are_cut(string file, string lineEnd)
    {
        var form = Form(file, lineEnd);
        for (var first = 1; first < form.Length; first++)
        {
            for (var second = first + 1; second < form.Length; second++)
            {
                var blocks = await ReadAsync(form[..first], form[first..second], form[second..]);

                Assert.Equal(file, string.Concat(blocks.Select(block => block.Text)));
                Assert.True(blocks[^1].IsAfterEnd, $"cut at {first} and {second}");
            }
        }
    }

    [Fact]
    public async Task Blocks_that_have_more_behind_them_are_not_split()
    {
        var form = Form("one|two|three", "\r\n");

        var blocks = await ReadAsync(form.Split('|'));

        Assert.Equal(["one", "two", "thre", "e"], blocks.Select(block => block.Text));
    }

    static string Form(string file, string lineEnd) => string.Join(lineEnd, "--cut", "A: b", "", file, "--cut--");

    static async Task<List<(string Text, bool IsAfterEnd)>> ReadAsync(params string[] pieces)
    {
        using var body = new IncomingBody(PipeReader.Create(Segment.Chain(pieces)), BodySettings.Default, long.MaxValue);
        await body.FillAsync(default);
        using var scanner = new MultipartScanner(body, "multipart/form-data; boundary=cut", BodySettings.Default);
        Assert.Equal(Pull.Data, scanner.TryReadHeaders(out _));
        var watch = new EndWatch(scanner);
        var content = new LastByteHeld(watch, length: null);
        List<(string, bool)> blocks = [];
        while (content.TryRead(out var block) == Pull.Data)
            blocks.Add((Encoding.ASCII.GetString(block.Span), watch.HasEnded));
        return blocks;
    }

    sealed class EndWatch(IBlockSource source) : IBlockSource
    {
        public bool HasEnded { get; private set; }

        public Pull TryRead(out ReadOnlyMemory<byte> block)
        {
            var pull = source.TryRead(out block);
            HasEnded = pull == Pull.End;
            return pull;
        }

        public byte? Peek() => source.Peek();
    }

    sealed class Segment : ReadOnlySequenceSegment<byte>
    {
        public static ReadOnlySequence<byte> Chain(string[] pieces)
        {
            var all = Array.ConvertAll(pieces, piece => new Segment { Memory = Encoding.ASCII.GetBytes(piece) });
            foreach (var (previous, next) in all.Zip(all.Skip(1)))
            {
                previous.Next = next;
                next.RunningIndex = previous.RunningIndex + previous.Memory.Length;
            }

            return new(all[0], 0, all[^1], all[^1].Memory.Length);
        }
    }
}
