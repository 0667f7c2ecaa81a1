namespace MultipartGen.Tests;

public sealed class PatternCommasTests
{
    [Theory]
    [InlineData("^[A-Z]{2,3}$")]
    [InlineData(@"^\d+(\.\d+)?$")]
    [InlineData("^(?:a|b)$|^c$")]
    [InlineData("^[^,]+$")]
    [InlineData(@"^(?!.*--)[\w\]-]+$")]
    [InlineData(@"^\p{L}+$")]
    public void Pattern_leaves_no_room_for_a_comma(string pattern) => Assert.True(PatternCommas.AreExcluded(pattern));

    [Theory]
    [InlineData("[A-Z]{2}", "DE,")]
    [InlineData("^[A-Z]{2}", "DE,")]
    [InlineData("^a|b$", "a,")]
    [InlineData(@"^a\$", "a$,")]
    [InlineData("^.+$", ",")]
    [InlineData(@"^\S+$", ",")]
    [InlineData("^[+-.]$", ",")]
    [InlineData("^[^a]$", ",")]
    [InlineData(@"^\x2c$", ",")]
    [InlineData("^a{,}$", "a{,}")]
    [InlineData(@"^(?=(.))\1$", ",")]
    public void Pattern_that_matches_a_comma_is_not_taken_to_exclude_it(string pattern, string match)
    {
        Assert.Matches(pattern, match);
        Assert.False(PatternCommas.AreExcluded(pattern));
    }
}
