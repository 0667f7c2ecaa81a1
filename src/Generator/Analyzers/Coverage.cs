namespace MultipartGen.Generator.Analyzers;

/// <summary>How many of a type's values a pattern matches, null aside. The order counts: "or" takes the greater, "and" the lesser.</summary>
internal enum Coverage
{
    None,
    Some,
    All,
}
