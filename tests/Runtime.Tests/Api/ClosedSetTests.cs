using System.Text.Json;
using MultipartGen.Tests.Cases;
using static MultipartGen.Tests.Cases.GetMarkResponse;

namespace MultipartGen.Tests;

public sealed class ClosedSetTests
{
    static GetMarkResponse[] Distinct() =>
        [
            new Ok(true),
            new Ok(false),
            new Ok(Level.High),
            new Ok(Grade.Quotes),
            new Ok(true) { XLeft = 0 },
            new Ok(true) { XLevel = Level.Low },
            new Ok(true) { XUntil = new DateOnly(2030, 1, 2) },
            new Accepted(),
            new NoContent(),
            new Status4XX(404, 1.5m),
            new Status4XX(410, 1.5m),
        ];

    [Fact]
    public void Cases_are_equal_only_with_the_same_values_status_and_headers()
    {
        var (ones, others) = (Distinct(), Distinct());
        for (var one = 0; one < ones.Length; one++)
            for (var other = 0; other < others.Length; other++)
                Assert.Equal((one == other, one != other), (ones[one] == others[other], ones[one] != others[other]));
        Assert.Equal(ones.Length, ones.Union(others).Count());
    }

    [Fact]
    public void Header_that_is_left_out_differs_from_null_only_where_the_schema_allows_null()
    {
        Assert.Equal(new Ok(true), new Ok(true) { XLevel = null, XUntil = default });
        Assert.NotEqual(new Ok(true), new Ok(true) { XUntil = null });
        Assert.Equal((false, null, "mark"), (new Ok(true).XUntil.IsSet, new Ok(true).XLevel, new Ok(true).XKind));
    }

    [Fact]
    public void Case_can_be_matched_by_position_and_printed()
    {
        Assert.True(Distinct()[0] is Ok(Mark.Boolean(true)));
        Assert.True(Distinct()[^1] is Status4XX(410, 1.5m));
        Assert.Equal(["Ok(Level(High), mark)", "NoContent"], [Distinct()[2].ToString(), new NoContent().ToString()]);
    }

    [Fact]
    public async Task Every_case_arrives_as_it_was_sent()
    {
        await using var server = await Server.StartAsync(app => app.MapCasesApi());
        foreach (var sent in Distinct())
        {
            server.On<GetMarkRequest, GetMarkResponse>(_ => sent);
            Assert.Equal(sent, await new CasesClient(server.Http).GetMarkAsync(new()));
        }
    }

    [Theory]
    [InlineData(Grade.Quotes, "\"\"\"")]
    [InlineData(Grade.Accent, "né\u2028")]
    [InlineData(Grade.Blank, "")]
    public void Enum_keeps_any_text_as_its_wire_value(Grade grade, string wire)
    {
        Assert.Equal(wire, grade.ToWireValue());
        Assert.Equal(grade, JsonSerializer.Deserialize<Grade>(JsonSerializer.Serialize(wire)));
    }

    [Fact]
    public void Integer_enum_is_a_number_on_the_wire() =>
        Assert.Equal(("20", "20"), (Level.High.ToWireValue(), JsonSerializer.Serialize(Level.High)));

    [Fact]
    public void Unknown_value_read_through_another_specs_codec_keeps_its_text()
    {
        var elsewhere = CompilerServices.Codecs.Enum<Grade>(["a", "b", "c"]);
        Assert.Equal("new", CompilerServices.Codecs.Format(elsewhere, JsonSerializer.Deserialize<Grade>("\"new\"")));
    }
}
