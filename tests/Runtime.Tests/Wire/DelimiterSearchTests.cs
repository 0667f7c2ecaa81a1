using System.Text;

namespace MultipartGen.Tests;

public sealed class DelimiterSearchTests
{
    [Fact]
    public void Delimiter_of_any_length_is_found_at_every_offset_among_near_misses()
    {
        for (var length = 1; length <= 70; length++)
        {
            var text = "\n--" + string.Concat(Enumerable.Range(0, length).Select(index => (char)('a' + index % 26)));
            var delimiter = Encoding.ASCII.GetBytes(text);
            var noise = string.Concat(Enumerable.Range(0, text.Length).Select(wrong => text.Remove(wrong, 1).Insert(wrong, "!")));
            for (var offset = 0; offset < 100; offset++)
            {
                var before = new string('x', offset) + noise;
                foreach (var after in new[] { "", "--", "\r\n" + new string('x', 80) })
                    Assert.Equal(before.Length, DelimiterSearch.Find(Encoding.ASCII.GetBytes(before + text + after), 0, delimiter));
                Assert.Equal(before.Length, DelimiterSearch.Find(Encoding.ASCII.GetBytes(before + text[..^1]), 0, delimiter));
                Assert.Equal(-1, DelimiterSearch.Find(Encoding.ASCII.GetBytes(before + new string('x', 80)), 0, delimiter));
            }
        }
    }
}
