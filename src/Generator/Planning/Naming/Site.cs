using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>Where a value stands, for naming a type that no single schema defines.</summary>
/// <param name="Name">What to call such a type.</param>
/// <param name="Within">A schema of the type that holds the value.</param>
internal readonly record struct Site(string Name, Schema? Within = null)
{
    /// <summary>Inside a body, the name without the word that says so.</summary>
    public string? Brief { get; init; }

    public static Site OfBody(string owner) => new(owner + "Body") { Brief = owner };

    public Site Then(string word) => this with { Name = Name + word, Brief = Brief is null ? null : Brief + word };
}
