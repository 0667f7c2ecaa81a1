namespace MultipartGen.Shared;

/// <summary>The slots that follow a model's fields, counted from the first after them. Compiled code holds these numbers, so they never change.</summary>
static class ModelRow
{
    public const int Others = 0;
    public const int Files = 1;
    public const int Extra = 2;
}
