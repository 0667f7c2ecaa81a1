using System.Xml.Linq;
using static MultipartGen.Tests.Cost;

namespace MultipartGen.Tests;

public sealed class BindingCostTests
{
    [Theory]
    [InlineData("stage", """{"open":true,"then":""", """{"open":true}""", "}")]
    [InlineData("fork", """{"open":true,"then":""", """{"open":true}""", "}")]
    [InlineData("sealed", """{"open":true,"then":""", """{"open":true}""", "}")]
    [InlineData("chore", """{"then":""", """{"kind":"wash"}""", ""","kind":"wash","room":"hall"}""")]
    [InlineData("nest", "[", "1", "]")]
    public void Recursive_schema_takes_steps_in_line_with_the_depth(string member, string opening, string core, string closing)
    {
        var shallow = OfJson($$"""{"{{member}}":{{Wrapped(6, opening, core, closing)}}}""");
        var deep = OfJson($$"""{"{{member}}":{{Wrapped(60, opening, core, closing)}}}""");
        Assert.Empty(deep.Faults);
        Assert.InRange(deep.Steps, shallow.Steps, shallow.Steps * 15);
    }

    [Fact]
    public void Fault_at_the_bottom_of_a_recursive_schema_is_found_at_its_path()
    {
        var cost = OfJson($$"""{"stage":{{Wrapped(40, """{"open":true,"then":""", "{}", "}")}}}""");
        Assert.Equal($"stage{Wrapped(40, ".then", "", "")}.reason: Required, but missing.", Assert.Single(cost.Faults.Distinct()));
        Assert.InRange(cost.Steps, 40, 2000);
    }

    [Fact]
    public void Faults_of_the_branch_that_was_meant_take_steps_in_line_with_the_depth()
    {
        Cost At(int depth) => OfJson($$"""{"chore":{{Wrapped(depth, """{"kind":"wash","then":""", """{"kind":"sweep"}""", "}")}}}""");
        var deep = At(60);
        Assert.StartsWith($"chore{Wrapped(60, ".then", "", "")}.room: Required", Assert.Single(deep.Faults));
        Assert.InRange(deep.Steps, 60, At(20).Steps * 4);
    }

    [Fact]
    public void Nested_unique_items_are_hashed_once()
    {
        var leaves = Many(5000, id => $$"""{"id":{{id}}}""");
        Cost At(int depth) => OfJson($$"""{"folder":{{Wrapped(depth, """{"inside":[{},""", leaves, "]}")}}}""");
        var shallow = At(1);
        var deep = At(25);
        Assert.Empty(deep.Faults);
        Assert.InRange(deep.AllocatedPerByte, 0, shallow.AllocatedPerByte * 1.5);
    }

    [Theory]
    [InlineData("""{"id":1,"a":[true,"é"]},{"a":[true,"\u00e9"],"id":1.0}""", false)]
    [InlineData("""{"id":100},{"id":1e2}""", false)]
    [InlineData("""{"a":[1,2]},{"a":[2,1]}""", true)]
    [InlineData("""{"a":1,"b":2},{"a":2,"b":1}""", true)]
    [InlineData("""{"a":"1"},{"a":1},{"a":[1]},{"a":null},{}""", true)]
    public void Unique_items_compare_by_value(string items, bool areUnique) =>
        Assert.Equal(areUnique, OfJson($$$"""{"folder":{"inside":[{{{items}}}]}}""").Faults is []);

    [Fact]
    public void Unknown_members_share_one_document()
    {
        var cost = OfJson($"{{{Many(100_000, index => $"\"k{index:000000}\":{index % 10}")}}}");
        Assert.Equal(7, cost.Value.AdditionalProperties["k099997"].GetInt32());
        Assert.InRange(cost.AllocatedPerByte, 0, 16);
    }

    [Fact]
    public void Untyped_items_share_one_document()
    {
        var cost = OfJson($$"""{"extras":[{{Many(100_000, index => $"{index}")}}]}""");
        Assert.Equal(Enumerable.Range(0, 100_000), cost.Value.Extras.Select(item => item.GetInt32()));
        Assert.InRange(cost.AllocatedPerByte, 0, 16);
    }

    [Fact]
    public void Long_array_is_copied_once()
    {
        var cost = OfJson($$"""{"amounts":[{{Many(300_000, index => $"{index % 10}")}}]}""");
        Assert.Equal(Enumerable.Range(0, 300_000).Select(index => index % 10L), cost.Value.Amounts);
        Assert.InRange(cost.AllocatedPerByte, 0, 9);
    }

    [Fact]
    public void Items_past_maxItems_are_counted_and_not_built()
    {
        var cost = OfJson($$"""{"top":[{{Many(500_000, _ => "{}")}}]}""");
        Assert.Equal(["top: Expected at most 3 items, but got 500000."], cost.Faults);
        Assert.InRange(cost.AllocatedPerByte, 0, 0.5);
    }

    [Fact]
    public void Members_past_maxProperties_are_counted_and_not_built()
    {
        var cost = OfJson($$$"""{"labels":{{{{Many(200_000, index => $"\"{index}\":\"\"")}}}}}""");
        Assert.Equal(["labels: Expected at most 3 members, but got 200000."], cost.Faults);
        Assert.InRange(cost.AllocatedPerByte, 0, 0.5);
    }

    [Theory]
    [InlineData("primes")]
    [InlineData("amounts")]
    public void Binding_stops_for_a_caller_who_is_gone(string member) =>
        Assert.Throws<OperationCanceledException>(() => OfJson($$"""{"{{member}}":[{{Many(20_000, _ => "3")}}]}""", new(canceled: true)));

    [Fact]
    public void Syntax_error_inside_a_rule_has_its_place_in_the_whole_text() =>
        Assert.Contains("line 3, byte 2", Assert.Single(OfJson("{\n\"stage\":{\"then\":{\"open\":true},\n !}}").Faults));

    [Fact]
    public void Names_in_XML_are_not_kept()
    {
        // LINQ to XML keeps every name of a namespace for as long as anyone holds that namespace.
        var instance = XNamespace.Get("http://www.w3.org/2001/XMLSchema-instance");
        Assert.Empty(OfXml($"""<ledger xmlns:i="{instance}"><memo i:unheard-of="1">a</memo></ledger>""").Faults);
        var name = string.Concat("unheard", "-of".AsSpan());
        Assert.Same(name, instance.GetName(name).LocalName);
    }

    [Fact]
    public void Element_with_too_many_attributes_is_refused_but_text_that_looks_like_one_is_not()
    {
        var tag = $"<memo {Many(10_001, index => $"a{index}='>'").Replace(',', ' ')}/>";
        var refusal = Assert.Throws<BindingException>(() => OfXml($"<ledger>{tag}</ledger>"));
        Assert.Equal((413, true), (refusal.StatusCode, refusal.Message.Contains("MaxParts")));
        Assert.Equal(tag, OfXml($"<ledger><!--{tag}--><?note {tag}?><memo><![CDATA[{tag}]]></memo></ledger>").Value.Memo);
    }

    [Fact]
    public void Repeated_part_header_is_joined_in_one_go()
    {
        var block = Encoding.ASCII.GetBytes(string.Join("\r\n", Enumerable.Repeat("a:b", 3000)));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(3000, PartHead.ToDictionary(block)["A"].Split(", ").Length);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, block.Length * 100);
    }
}
