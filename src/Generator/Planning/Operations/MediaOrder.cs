using MultipartGen.Generator.Planning.Analysis;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Says which of a body's media types gets the plain name, where names must not depend on the spec's order.</summary>
internal static class MediaOrder
{
    /// <summary>JSON sorts first, since that is what a program most often handles.</summary>
    public static string RankOf(string mediaType)
    {
        if (MediaKinds.Essence(mediaType) == "application/json")
            return "0" + mediaType;
        return (MediaKinds.Of(mediaType) == MediaKind.Json ? "1" : "2") + mediaType;
    }
}
