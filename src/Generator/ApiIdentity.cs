namespace MultipartGen.Generator;

/// <summary>All that one spec learns of another.</summary>
internal sealed record ApiIdentity(string Path, string FullName);
