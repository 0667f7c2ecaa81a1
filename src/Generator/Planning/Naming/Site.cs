using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>Where a value stands, for naming a type that no single schema defines.</summary>
/// <param name="Name">What to call such a type.</param>
/// <param name="Within">A schema of the type that holds the value.</param>
internal readonly record struct Site(string Name, Schema? Within = null)
{
    /// <summary>Inside a body, the name without the word that says so.</summary>
    public string? Brief { get; init; }

    /// <summary>Whether the value is that of a union's case.</summary>
    public bool IsCase { get; init; }

    /// <summary>What the value is to its holder. The name ends with it.</summary>
    public string? LastWord { get; private init; }

    /// <summary>The name for when something else has the usual one: StatusOfPet for PetStatus.</summary>
    public string OtherName => LastWord is { Length: > 0 } word ? Identifiers.Of(word, Name[..^word.Length]) : Name + "Type";

    public static Site OfBody(string owner) => new Site(owner).Then("Body") with { Brief = owner };

    public Site Then(string word) => new(Name + word, Within) { Brief = Brief is null ? null : Brief + word, LastWord = word };

    /// <summary>The site of the members or cases of a type that stands here.</summary>
    public Site Inside(string typeName, Schema? within) => new(typeName, within) { Brief = Brief };
}
