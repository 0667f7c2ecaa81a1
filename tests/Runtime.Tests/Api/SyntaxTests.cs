namespace MultipartGen.Tests;

public sealed class SyntaxTests
{
    [Theory]
    [InlineData("email", """a.b+c@x.org|"a b@"@x|a@[10.0.0.1]|a@[IPv6:::2]""", """a|@x|a@|a..b@x|a b@x|a@x_y|é@x|"a"b"@x|"a\"@x|a@[::2]""")]
    [InlineData("hostname", "a|3com.net|a--b.c", "|a.|.a|-a|a-|a_b|ü.de|a..b")]
    [InlineData("ipv4", "0.0.0.0|10.200.3.255", "1.2.3|1.2.3.4.5|1.2.3.256|01.2.3.4|0x1.2.3.4|1.2.3.4 |1.2.3.+4")]
    [InlineData("ipv6", "::|a::|1:2:3:4:5:6:7:8|1:2:3:4:5:6:7::|::1.2.3.4|1:2:3:4:5:6:1.2.3.4", ":::|1::2::3|1:2:3:4::5:6:7:8|1.2.3.4|1.2.3.4::|::fffff|::1%lo|:1::")]
    [InlineData("uri", "a:|https://u:p@h:80/a%20b?c=/?#d|ldap://[::1]|x://[v7.a]/", "/a|//h|1a:b|http://h:x|http://h/a b|http://h/%2|http://h/#a#b|http://h/é")]
    [InlineData("uri-reference", "|a/b:c|//h|?q|#f|x:y", "a b|:a|a\\b|//a@b@c|/[a]")]
    [InlineData("time", "00:00:00Z|23:59:59.5+01:00|00:59:60+01:00", "12:00:00|12:00Z|24:00:00Z|12:00:60Z|12:00:00.Z|12:00:00+1:00")]
    [InlineData("duration", "P3W|P1Y2M|PT5M6S|P1DT1H", "P|PT|P1DT|P1H|P1W2D|P1D1M|PT1.5S|-P1D|1D")]
    public void Format_tells_right_text_from_wrong(string format, string right, string wrong)
    {
        using var context = CodecContext.Rent(new(new() { CheckFormats = true }, Direction.Request, Strict: true, FillsDefaults: false));
        bool Fits(string text) => TextFormat.Find(format).Check(Encoding.UTF8.GetBytes(text), context);
        Assert.All(right.Split('|'), text => Assert.True(Fits(text), text));
        Assert.All(wrong.Split('|'), text => Assert.False(Fits(text), text));
    }

    [Theory]
    [InlineData("""{"a":[1,]}""", "a comma must not follow")]
    [InlineData("""{'a':1}""", "double quotes")]
    [InlineData("""{"a":'b'}""", "double quotes")]
    [InlineData("""{a:1}""", "name needs double quotes")]
    [InlineData("""{"a":1 /* b */}""", "no comments")]
    [InlineData("""{"a":1} // b""", "no comments")]
    [InlineData("""[1, NaN]""", "no NaN")]
    [InlineData("""{"a": -Infinity}""", "no -Infinity")]
    [InlineData("""{"a":True}""", "no True")]
    [InlineData("""{"a":1 "b":2}""", "expected a comma")]
    [InlineData("""{"a" 1}""", "expected a colon")]
    [InlineData("""{"a":}""", "has no value")]
    [InlineData("""[1}""", "closes what is not open")]
    [InlineData("""[01]""", "number is malformed")]
    [InlineData("""["C:\dir"]""", "begins no escape")]
    [InlineData("""["\u12""", "begins no escape")]
    [InlineData("[\"a\nb\"]", "line break")]
    [InlineData("""["a""", "no closing quote")]
    [InlineData("""{"a":[1""", "cut short")]
    [InlineData("""{"a":[]""", "ends too early")]
    [InlineData("""{}{}""", "more text follows")]
    public void Json_syntax_error_names_its_cause(string json, string says) =>
        Assert.Contains(says, JsonSyntax.WhyUnreadable(Encoding.UTF8.GetBytes(json), "a value", maxDepth: 64));
}
