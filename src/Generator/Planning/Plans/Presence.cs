namespace MultipartGen.Generator.Planning.Plans;

/// <summary>How a member's type shows that it has no value.</summary>
internal enum Presence
{
    /// <summary>It always has one.</summary>
    Always,

    /// <summary>By null.</summary>
    Nullable,

    /// <summary>Absent and null differ.</summary>
    Optional,

    /// <summary>It is the map of the members that no property names, and is empty.</summary>
    EmptyMap,
}
