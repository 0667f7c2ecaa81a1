namespace MultipartGen.Generator.Planning.Types;

/// <summary>Groups of keywords, by which a planner says what its type leaves unchecked.</summary>
[Flags]
internal enum Keywords
{
    None = 0,
    Type = 1 << 0,
    Enum = 1 << 1,
    Bounds = 1 << 2,
    Sizes = 1 << 3,
    Pattern = 1 << 4,
    Items = 1 << 5,
    Members = 1 << 6,
    Additional = 1 << 7,
    OneOf = 1 << 8,
    AnyOf = 1 << 9,

    /// <summary>uniqueItems, contains and prefixItems.</summary>
    ArrayExtras = 1 << 10,

    /// <summary>patternProperties, propertyNames and the dependent keywords.</summary>
    ObjectExtras = 1 << 11,

    /// <summary>not and if.</summary>
    Logic = 1 << 12,

    Format = 1 << 13,
    Unevaluated = 1 << 14,

    Applicators = OneOf | AnyOf | Logic,

    /// <summary>Those that hold no other schema.</summary>
    Flat = Type | Enum | Bounds | Sizes | Pattern | Format,
    All = (1 << 15) - 1,
}
