namespace MultipartGen.Shared;

/// <summary>The slots of a case. Only a response has more than its value. Compiled code holds these numbers, so they never change.</summary>
static class CaseRow
{
    public const int Value = 0;
    public const int Status = 1;
    public const int FirstHeader = 2;
}
