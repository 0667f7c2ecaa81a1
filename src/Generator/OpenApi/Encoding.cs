using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>How a parameter or a part is spelled, or for a whole form, how its parts are.</summary>
internal sealed record Encoding(string Name, Position At)
{
    public Style Style { get; init; }
    public bool Explode { get; init; }
    public bool AllowReserved { get; init; }
    public IReadOnlyList<string> ContentTypes { get; init; } = [];
    public IReadOnlyList<Parameter> Headers { get; init; } = [];
    public IReadOnlyList<Encoding> Parts { get; init; } = [];
    public IReadOnlyList<Encoding> PrefixParts { get; init; } = [];
    public Encoding? Items { get; init; }

    public Encoding? Part(string name) => Parts.FirstOrDefault(part => part.Name == name);
}
