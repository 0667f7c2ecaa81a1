namespace MultipartGen.Generator.OpenApi;

[Flags]
internal enum JsonTypes
{
    Unspecified = 0,
    Null = 1,
    Boolean = 2,
    Integer = 4,
    Number = 8,
    String = 16,
    Array = 32,
    Object = 64,
}
