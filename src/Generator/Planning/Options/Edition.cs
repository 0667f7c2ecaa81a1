namespace MultipartGen.Generator.Planning.Options;

/// <summary>Which generated names and types a project has agreed to. An improvement that changes one waits for a later edition.</summary>
internal enum Edition
{
    First = 1,
    Second = 2,
}
