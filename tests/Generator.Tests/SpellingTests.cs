using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Tests;

public class SpellingTests
{
    [Theory]
    [InlineData("Adress", "Address")]
    [InlineData("PET", "Pet")]
    [InlineData("Pte", "Pet")]
    [InlineData("Order", null)]
    public void Only_a_near_name_is_suggested(string name, string? expected) =>
        Assert.Equal(expected, Spelling.Closest(name, ["Pets", "Pet", "Addresses", "Address"]));
}
